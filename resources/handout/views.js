// Shows the state in the page. Text only ever goes in as text.
"use strict";

/** All that the reader has chosen. */
const state = {
  exhibit: handout.exhibits[0],
  /** An index into the exhibit's tours. */
  tour: 0,
  /** Null while the tour is on show.
   * @type {Topic | null} */
  topic: null,
  /** An index into the topic's slides. */
  slide: 0,
  /** Where the reader was before stepping into a subroutine.
   * @type {{topic: Topic, slide: number} | null} */
  outside: null,
  /** The share of the tour's time that has passed. Null until the thief sets out.
   * @type {number | null} */
  clock: null,
  playing: false,
  plot: "speed",
};

/** @type {Record<string, string>} */
const plotTitles = { speed: "Speed", load: "Load", f: "Slowdown f" };
const clockSlider = /** @type {HTMLInputElement} */ (byId("clock"));
const slideSlider = /** @type {HTMLInputElement} */ (byId("slide"));
const exhibitList = /** @type {HTMLSelectElement} */ (byId("exhibits"));

/** @param {number} index */
function tourAt(index) {
  return /** @type {Tour} */ (handout.entries[state.exhibit.tours[index]]);
}

function shownSites() {
  return /** @type {Sites} */ (handout.entries[state.exhibit.sites]);
}

/** The subroutine behind the step on show, if the handout holds it. */
function shownSubroutine() {
  const { exhibit, topic } = state;
  if (!exhibit.subroutines || !topic || topic.name !== "steps") return undefined;
  const step = /** @type {Slide} */ (handout.entries[topic.slides[state.slide]]);
  return exhibit.subroutines[step.number];
}

/** To about five digits, and all of a whole number.
 * @param {number} value */
function numberText(value) {
  return value.toLocaleString(
    "en-US", value >= 1e4 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 5 });
}

/** @param {string} tag
 * @param {string} text */
function textElement(tag, text) {
  const element = document.createElement(tag);
  element.textContent = text;
  return element;
}

/** Leaves the same text alone, or a screen reader would say it again.
 * @param {string} id
 * @param {string} text */
function setText(id, text) {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

/** @param {string} id
 * @param {Element[]} children */
function setChildren(id, children) {
  byId(id).textContent = "";
  byId(id).append(...children);
}

/** A row of buttons, of which one is pressed. They stay while the choices do, to keep the focus.
 * @param {string} id
 * @param {[name: string, title: string][]} choices
 * @param {string} chosen */
function showChoices(id, choices, chosen) {
  const row = byId(id);
  if (row.dataset.choices !== choices.join()) {
    row.dataset.choices = choices.join();
    setChildren(id, choices.map(([value, title]) =>
      Object.assign(textElement("button", title), { type: "button", value })));
  }
  row.hidden = choices.length < 2;
  for (const button of row.querySelectorAll("button"))
    button.setAttribute("aria-pressed", String(button.value === chosen));
}

/** A button at an end is not disabled outright, for it would lose the focus.
 * @param {string} back
 * @param {string} next
 * @param {number} index
 * @param {number} count */
function showEnds(back, next, index, count) {
  byId(back).setAttribute("aria-disabled", String(index === 0));
  byId(next).setAttribute("aria-disabled", String(index === count - 1));
}

/** @param {string} title
 * @param {string} caption
 * @param {Value[]} values */
function showStory(title, caption, values) {
  setText("title", title);
  setText("caption", caption);
  setChildren(state.topic ? "workings" : "values", values.map(([name, value, formula]) => {
    const figure = textElement("dd", value);
    if (formula) figure.append(textElement("small", formula));
    const pair = document.createElement("div");
    pair.append(textElement("dt", name), figure);
    return pair;
  }));
}

/** @param {string} id
 * @param {Layouts} layouts
 * @param {string} description */
function showPicture(id, layouts, description) {
  drawPicture(byId(id), layouts);
  byId(id).setAttribute("aria-label", description);
}

/** @param {Tour} tour
 * @param {Journey} journey
 * @param {number} clock */
function showThief(tour, journey, clock) {
  const { leg, share, distance, slowdown, load, profit } = momentAt(journey, clock);
  const home = clock >= 1;
  const place = placeOnLeg(journey, shownSites().places, leg, share);
  const fullness = (home ? journey.load : load) / Math.max(journey.capacity, 1);
  if (place) markPicture(byId("large"), thiefMark(fullness), place[0], place[1]);
  const height = state.plot === "speed" ? 1 / slowdown : state.plot === "f" ? slowdown : load;
  markPicture(byId("plot"), ringMark(), distance, height);
  if (home) return showStory(journey.destination, journey.arrival, tour.values);
  showStory(
    `Leg ${numberText(leg + 1)} of ${numberText(journey.legs.length)}`,
    journey.captions[leg] || "",
    [["profit", numberText(profit), ""],
      ["load", `${numberText(load)} of ${numberText(journey.capacity)}`, ""],
      ["speed", numberText(1 / slowdown), ""]]);
}

/** @param {Tour} tour */
function showTour(tour) {
  const { exhibit, clock } = state;
  showPicture("large", tour.map, tour.journey ? "Map of the tour" : "Map");
  if (exhibit.front) {
    drawPicture(byId("front"), exhibit.front);
    for (let at = 0; exhibit.tours.length !== exhibit.points && at < exhibit.tours.length; ++at) {
      const { time, profit } = tourAt(at);
      markPicture(byId("front"), svgElement("circle", { class: "held", r: 32 }), time, profit);
    }
    markPicture(byId("front"), ringMark(), tour.time, tour.profit);
    setText("point-text", `Point ${tour.number + 1} of ${exhibit.points}`);
    showEnds("faster", "richer", state.tour, exhibit.tours.length);
  }
  const plots = tour.plots;
  if (plots) {
    showPicture("plot", plots[state.plot], `${plotTitles[state.plot]} along the tour`);
    const titles = Object.entries(plotTitles).filter(([name]) => name in plots);
    showChoices("plots", titles, state.plot);
  }
  const timeText = `time ${numberText((clock || 0) * tour.time)}`;
  clockSlider.valueAsNumber = (clock || 0) * Number(clockSlider.max);
  clockSlider.setAttribute("aria-valuetext", timeText);
  setText("clock-text", timeText);
  setText("play", state.playing ? "Pause" : "Play");
  byId("play").setAttribute("aria-disabled", String(!tour.journey));
  clockSlider.disabled = !tour.journey;
  if (tour.journey && clock !== null) showThief(tour, tour.journey, clock);
  else showStory("", tour.caption || "", tour.values);
}

/** @param {Topic} topic
 * @param {Slide} slide */
function showSlide(topic, slide) {
  const map = /** @type {const} */ ([slide.map, `Map: ${slide.title}`]);
  const figure = slide.figure && /** @type {const} */ ([slide.figure, `Figure: ${slide.title}`]);
  const [large, small] = figure && slide.figureLeads ? [figure, map] : [map, figure];
  showPicture("large", large[0], large[1]);
  if (small) showPicture("small", small[0], small[1]);
  showStory(slide.title, slide.caption, slide.values);
  const lines = /** @type {CodeLine[]} */ (
    slide.code === undefined ? [] : handout.entries[slide.code]);
  setChildren("code", lines.map(([indent, text, symbols], index) => {
    const line = textElement("li", text);
    line.append(textElement("small", symbols));
    line.classList.toggle("inner", indent > 0);
    if (index === slide.line) line.setAttribute("aria-current", "step");
    return line;
  }));
  const place = `${numberText(slide.number + 1)} of ${numberText(topic.count)}`;
  slideSlider.max = String(topic.slides.length - 1);
  slideSlider.valueAsNumber = state.slide;
  slideSlider.setAttribute("aria-valuetext", place);
  setText("slide-text", place);
  showEnds("back", "next", state.slide, topic.slides.length);
}

/** What the handout lacks of what is on show. */
function thinnedText() {
  const { exhibit, topic } = state;
  const [held, all, what] = topic
    ? [topic.slides.length, topic.count, "slides"]
    : [exhibit.tours.length, exhibit.points || 1, "tours on this front: the hollow points"];
  const lacks = exhibit.missing.slice();
  if (handout.leftOut > 0) lacks.push(`${handout.leftOut} more of the tours`);
  const sample = `${held} of the ${numberText(all)} ${what}`;
  return [
    held < all ? `To stay small, this handout holds ${sample}.` : "",
    lacks.length > 0 && !topic ? `Only in TTP Studio: ${lacks.join(", ")}.` : "",
  ].join(" ").trim();
}

function render() {
  const { exhibit, topic, clock } = state;
  const tour = tourAt(state.tour);
  const slide = topic && /** @type {Slide} */ (handout.entries[topic.slides[state.slide]]);
  const subroutine = shownSubroutine();
  const visible = {
    "playback": !slide && (tour.journey || exhibit.front),
    "front-card": !slide && exhibit.front,
    "plot-card": !slide && tour.plots,
    "claim": !slide && (clock === null || clock >= 1),
    "values": !slide,
    "slowdown": !slide,
    "workings": slide,
    "stepper": slide,
    "small-card": slide && slide.figure,
    "code": slide && slide.code !== undefined,
    "inside": subroutine || state.outside,
    "site": false,
  };
  for (const [id, shown] of Object.entries(visible)) byId(id).hidden = !shown;
  /** @type {[string, string][]} */
  const topics = exhibit.topics.map(({ name, title }) => [name, title]);
  const tab = state.outside ? state.outside.topic : topic;
  showChoices("tabs", [["", exhibit.front ? "Front" : "Tour"], ...topics], tab ? tab.name : "");
  setText("inside", subroutine ? `Step into ${subroutine.title}` : "Step out");
  exhibitList.selectedIndex = handout.exhibits.indexOf(exhibit);
  byId("story").setAttribute("aria-live", state.playing ? "off" : "polite");
  setText("slowdown", exhibit.slowdown);
  setText("claim", tour.claim);
  byId("claim").classList.toggle("proven", tour.proven);
  setText("thinned", thinnedText());
  if (topic && slide) showSlide(topic, slide);
  else showTour(tour);
}

/** Fills in what never changes. */
function buildViewer() {
  setChildren("exhibits", handout.exhibits.map(({ label }) => textElement("option", label)));
  byId("choice").hidden = handout.exhibits.length < 2;
  setChildren("item-rows", handout.items.map((cells) => {
    const row = document.createElement("tr");
    row.append(...cells.map((cell) => textElement("td", cell)));
    return row;
  }));
  byId("items").hidden = handout.items.length === 0;
  byId("viewer").hidden = false;
}
