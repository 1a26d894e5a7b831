// Turns clicks, touches and keys into changes of the state.
"use strict";

const secondsPerLeg = 1.2;
const shortestPlaySeconds = 6;
const longestPlaySeconds = 25;
/** How near to a location, in pixels, a pointer must be to ask about it. */
const siteReach = 24;

let playFrame = 0;
/** The link that took the reader away from the notes.
 * @type {HTMLElement | null} */
let followedLink = null;

/** The index of the tour or slide with this number or, if that was thinned out, of the nearest.
 * @param {number[]} entries
 * @param {number} number */
function indexNear(entries, number) {
  const gaps = entries.map(
    (entry) => Math.abs(/** @type {Tour | Slide} */ (handout.entries[entry]).number - number));
  return gaps.indexOf(Math.min(...gaps));
}

/** Also stops the playback.
 * @param {number | null} clock */
function setClock(clock) {
  cancelAnimationFrame(playFrame);
  state.playing = false;
  state.clock = clock;
}

/** @param {number} index */
function pickTour(index) {
  setClock(null);
  state.topic = state.outside = null;
  state.tour = Math.max(0, Math.min(index, state.exhibit.tours.length - 1));
}

/** @param {number} index */
function pickSlide(index) {
  if (state.topic) state.slide = Math.max(0, Math.min(index, state.topic.slides.length - 1));
}

/** @param {Exhibit} exhibit */
function pickExhibit(exhibit) {
  state.exhibit = exhibit;
  pickTour(indexNear(exhibit.tours, exhibit.opening));
}

/** @param {string} name empty for the tour
 * @param {number} [slide] */
function openTopic(name, slide) {
  const topic = state.exhibit.topics.find((other) => other.name === name) || null;
  if (topic === state.topic && slide === undefined) return;
  setClock(null);
  state.topic = topic;
  state.outside = null;
  if (topic) pickSlide(indexNear(topic.slides, slide === undefined ? topic.opening : slide));
}

function stepIntoOrOut() {
  const { topic, slide, outside } = state;
  const subroutine = shownSubroutine();
  if (outside) Object.assign(state, outside, { outside: null });
  else if (subroutine)
    Object.assign(state, { topic: subroutine, slide: 0, outside: { topic, slide } });
}

/** The thief moves by his own clock, so that he is seen to slow down. */
function play() {
  const journey = tourAt(state.tour).journey;
  if (!journey) return;
  const seconds = Math.max(
    shortestPlaySeconds, Math.min(secondsPerLeg * journey.legs.length, longestPlaySeconds));
  const from = (state.clock || 0) % 1;
  const began = performance.now();
  const advance = () => {
    state.clock = Math.min(from + (performance.now() - began) / (1000 * seconds), 1);
    state.playing = state.clock < 1;
    if (state.playing) playFrame = requestAnimationFrame(advance);
    render();
  };
  setClock(from);
  advance();
}

function playOrPause() {
  if (state.playing) setClock(state.clock);
  else play();
}

/** To the next slide or point of a front, or else to the thief's next stop. Infinity: to the end.
 * @param {number} steps
 * @param {boolean} alongTour */
function move(steps, alongTour) {
  const journey = tourAt(state.tour).journey;
  if (state.topic) pickSlide(state.slide + steps);
  else if (state.exhibit.front && !alongTour) pickTour(state.tour + steps);
  else if (journey && !Number.isFinite(steps)) setClock(steps > 0 ? 1 : 0);
  else if (journey) setClock(clockAtStop(journey, state.clock || 0, steps));
}

/** Brings what a link is about into view, and gives it the keys.
 * @param {string} command */
function reveal(command) {
  const viewer = byId("viewer");
  const isBelowNotes = getComputedStyle(viewer).position !== "sticky";
  byId("return").hidden = !isBelowNotes;
  (command === "runs" ? exhibitList : viewer).focus({ preventScroll: true });
  if (command === "items") {
    byId("items").setAttribute("open", "");
    byId("items").scrollIntoView({ block: "nearest" });
  } else if (isBelowNotes) {
    viewer.scrollIntoView();
  } else {
    viewer.scrollTop = 0;
  }
}

/** @param {Destination} link */
function followLink({ exhibit, point, topic, slide, command }) {
  if (exhibit !== undefined && handout.exhibits[exhibit] !== state.exhibit)
    pickExhibit(handout.exhibits[exhibit]);
  if (point !== undefined) pickTour(indexNear(state.exhibit.tours, point));
  openTopic(topic, slide);
  if (command.startsWith("plot-")) state.plot = command.slice("plot-".length);
  if (command.startsWith("play")) setClock(0);
  if (command === "play") play();
  render();
  reveal(command);
}

/** @param {MouseEvent} event */
function pickOnFront(event) {
  const places = state.exhibit.tours.flatMap((_, at) => [tourAt(at).time, tourAt(at).profit]);
  pickTour(nearestPlace(byId("front"), event, places, Infinity));
}

/** @param {MouseEvent} event */
function pickOnPlot(event) {
  const journey = tourAt(state.tour).journey;
  const pointer = pointerIn(byId("plot"), event);
  if (journey && pointer) setClock(clockAt(journey, pointer.x));
}

/** Says what lies at the location under the pointer, on the other side of the map.
 * @param {MouseEvent} event */
function describeSite(event) {
  const { places, texts } = shownSites();
  const text = texts[nearestPlace(byId("large"), event, places, siteReach)];
  const box = byId("large").getBoundingClientRect();
  setText("site", text || "");
  byId("site").hidden = !text;
  byId("site").classList.toggle("right", event.clientX < box.left + box.width / 2);
}

/** @param {KeyboardEvent} event */
function pressKey(event) {
  const target = /** @type {HTMLElement} */ (event.target);
  if (event.altKey || event.ctrlKey || event.metaKey || target === exhibitList) return;
  /** @type {Record<string, number>} */
  const steps = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity };
  // Outside the viewer, these keys scroll the notes.
  const inViewer = byId("viewer").contains(target);
  if (event.key in steps && (inViewer || event.key.startsWith("Arrow")))
    move(steps[event.key], byId("playback").contains(target));
  else if (event.key !== " " || !inViewer || target.matches("button, summary")) return;
  else if (state.topic) move(1, false);
  else playOrPause();
  event.preventDefault();
  render();
}

/** Shows the state again after each such event.
 * @param {string} id
 * @param {"click" | "input" | "change"} type
 * @param {(target: HTMLButtonElement) => void} act */
function on(id, type, act) {
  byId(id).addEventListener(type, (event) => {
    if (event.target === event.currentTarget && event.target instanceof HTMLDivElement) return;
    act(/** @type {HTMLButtonElement} */ (event.target));
    render();
  });
}

/** A click or a tap picks, and so does a drag. A finger that scrolls the page does not.
 * @param {string} id
 * @param {(event: MouseEvent) => void} pick */
function onPicking(id, pick) {
  /** @param {MouseEvent} event */
  const act = (event) => {
    pick(event);
    render();
  };
  byId(id).addEventListener("click", act);
  byId(id).addEventListener("pointermove", (event) => {
    if (event.buttons === 1 && Math.abs(event.movementX) > Math.abs(event.movementY)) act(event);
  });
}

on("tabs", "click", (button) => openTopic(button.value));
on("plots", "click", (button) => (state.plot = button.value));
on("exhibits", "change", () => pickExhibit(handout.exhibits[exhibitList.selectedIndex]));
on("inside", "click", stepIntoOrOut);
on("play", "click", playOrPause);
on("clock", "input", () => setClock(clockSlider.valueAsNumber / Number(clockSlider.max)));
on("slide", "input", () => pickSlide(slideSlider.valueAsNumber));
for (const id of ["back", "faster"]) on(id, "click", () => move(-1, false));
for (const id of ["next", "richer"]) on(id, "click", () => move(1, false));
onPicking("front", pickOnFront);
onPicking("plot", pickOnPlot);
byId("large").addEventListener("mousemove", describeSite);
byId("large").addEventListener("click", describeSite);
byId("large").addEventListener("mouseleave", () => (byId("site").hidden = true));
document.addEventListener("keydown", pressKey);
for (const screen of [darkScreen, narrowScreen]) screen.onchange = render;

for (const anchor of byId("notes").querySelectorAll("a")) {
  anchor.addEventListener("click", (event) => {
    const link = handout.links[Number(anchor.dataset.link)];
    event.preventDefault();
    followedLink = anchor;
    if (link) followLink(link);
  });
}
byId("return").addEventListener("click", () => {
  byId("return").hidden = true;
  if (!followedLink) return;
  followedLink.scrollIntoView({ block: "center" });
  followedLink.focus({ preventScroll: true });
});

buildViewer();
pickExhibit(handout.exhibits[0]);
render();
