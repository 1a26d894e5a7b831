// Draws the pictures that the program recorded, as SVG.
"use strict";

/** @type {Handout} */
const handout = JSON.parse(byId("data").textContent || "");
const darkScreen = matchMedia("(prefers-color-scheme: dark)");
const narrowScreen = matchMedia("(max-width: 640px)");

/** What each SVG element shows, so that it is drawn again only when that changes.
 * @type {Map<Element, {picture: Picture, theme: number, marks: Element}>} */
const drawn = new Map();

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} tag
 * @param {Record<string, string | number | undefined>} attributes */
function svgElement(tag, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) element.setAttribute(name, String(value));
  return element;
}

/** A text keeps the width that it was laid out in, whatever fonts the reader has.
 * @param {Shape} shape
 * @param {number} theme */
function shapeElement(shape, theme) {
  const style = handout.styles[shape[0]];
  const paint = {
    "fill": style.fill[theme],
    "fill-rule": style.holes ? "evenodd" : undefined,
    "stroke": style.stroke[theme],
    "stroke-width": style.width,
    "stroke-linecap": style.cap,
    "stroke-dasharray": style.dashes && style.dashes.join(" "),
  };
  if (shape.length === 2) return svgElement("path", { d: shape[1], ...paint });
  const [, x, y, extent] = shape;
  if (shape.length === 4) return svgElement("circle", { cx: x, cy: y, r: extent, ...paint });
  const text = svgElement("text", {
    x,
    y,
    "textLength": extent,
    "lengthAdjust": "spacingAndGlyphs",
    "fill": paint.fill,
    "font-size": style.size,
    "font-weight": style.bold ? "bold" : undefined,
    "font-style": style.italic ? "italic" : undefined,
    "transform": style.angle ? `rotate(${style.angle} ${x} ${y})` : undefined,
  });
  text.textContent = shape[4];
  return text;
}

/** @param {Picture} picture
 * @param {number} theme */
function pictureElement(picture, theme) {
  const whole = svgElement("g", {
    "font-family": `${JSON.stringify(handout.font)}, Verdana, sans-serif`,
    "stroke-linejoin": "round",
  });
  let group = whole;
  let groupClip = "";
  for (const number of picture.shapes) {
    const shape = handout.shapes[number];
    const clip = handout.styles[shape[0]].clip || [];
    if (clip.join(" ") !== groupClip) {
      groupClip = clip.join(" ");
      const [x, y, width, height] = clip;
      group = groupClip
        ? whole.appendChild(svgElement("svg", { x, y, width, height, viewBox: groupClip }))
        : whole;
    }
    group.append(shapeElement(shape, theme));
  }
  return whole;
}

/** Shows a picture, without any marks on it.
 * @param {Element} svg
 * @param {Layouts} layouts */
function drawPicture(svg, layouts) {
  const picture = /** @type {Picture} */ (handout.entries[layouts[narrowScreen.matches ? 1 : 0]]);
  const theme = darkScreen.matches ? 1 : 0;
  const before = drawn.get(svg);
  if (before && before.picture === picture && before.theme === theme) {
    before.marks.textContent = "";
    return;
  }
  const marks = svgElement("g", { "class": "marks", "pointer-events": "none" });
  svg.setAttribute("viewBox", `0 0 ${picture.size.join(" ")}`);
  svg.textContent = "";
  svg.append(pictureElement(picture, theme), marks);
  drawn.set(svg, { picture, theme, marks });
}

/** @param {Element} svg */
function axesOf(svg) {
  const shown = drawn.get(svg);
  return shown && shown.picture.axes;
}

/** Puts a mark on a map or a plot, at a place in the values of its axes.
 * @param {Element} svg
 * @param {Element} mark
 * @param {number} x
 * @param {number} y */
function markPicture(svg, mark, x, y) {
  const shown = drawn.get(svg);
  const axes = axesOf(svg);
  if (!shown || !axes) return;
  mark.setAttribute("transform", `translate(${axes[0] + x * axes[2]} ${axes[1] + y * axes[3]})`);
  shown.marks.append(mark);
}

function ringMark() {
  return svgElement("circle", { class: "ring", r: 65 });
}

/** The thief, as a sack that fills from the bottom.
 * @param {number} fullness */
function thiefMark(fullness) {
  const d = "M-.28-.7C-1.05-.15-1.3 1-.45 1H.45C1.3 1 1.05-.15 .28-.7ZM-.28-.7-.5-1.2H.5L.28-.7Z";
  const height = Math.max(1.7 * fullness, 0.001);
  const y = 1 - height;
  const loot = svgElement("svg", { x: -2, y, width: 4, height, viewBox: `-2 ${y} 4 ${height}` });
  loot.append(svgElement("path", { class: "sack loot", d }));
  const sack = svgElement("g", { transform: "scale(130)" });
  sack.append(
    svgElement("path", { class: "sack behind", d }),
    loot,
    svgElement("path", { class: "sack", d }));
  const thief = svgElement("g", { id: "thief" });
  thief.append(sack);
  return thief;
}

/** Where a pointer is, in the values of a picture's axes, and the screen pixels to one of each.
 * @param {Element} svg
 * @param {MouseEvent} event */
function pointerIn(svg, event) {
  const shown = drawn.get(svg);
  const axes = axesOf(svg);
  if (!shown || !axes) return null;
  const box = svg.getBoundingClientRect();
  const zoom = box.width / shown.picture.size[0];
  return {
    x: ((event.clientX - box.left) / zoom - axes[0]) / axes[2],
    y: ((event.clientY - box.top) / zoom - axes[1]) / axes[3],
    xPixels: zoom * axes[2],
    yPixels: zoom * axes[3],
  };
}

/** Which of some places is nearest to a pointer on the screen. −1 if none is within reach.
 * @param {Element} svg
 * @param {MouseEvent} event
 * @param {number[]} places x and y of each in turn
 * @param {number} reach in pixels */
function nearestPlace(svg, event, places, reach) {
  const pointer = pointerIn(svg, event);
  let nearest = -1;
  for (let index = 0, least = reach; pointer && 2 * index < places.length; ++index) {
    const away = Math.hypot(
      (places[2 * index] - pointer.x) * pointer.xPixels,
      (places[2 * index + 1] - pointer.y) * pointer.yPixels);
    if (away < least) [nearest, least] = [index, away];
  }
  return nearest;
}
