// Where the thief is at a time, from the legs that the program evaluated.
"use strict";

/** The share of the tour's time that has passed at the start of each leg, and then 1.
 * @param {Journey} journey */
function legStarts(journey) {
  const starts = [0];
  for (const [distance, slowdown] of journey.legs)
    starts.push(starts[starts.length - 1] + distance * slowdown);
  const whole = starts[starts.length - 1];
  return starts.map((time) => time / whole);
}

/** @param {Journey} journey
 * @param {number} clock the share of the tour's time that has passed */
function momentAt(journey, clock) {
  const starts = legStarts(journey);
  let leg = 0;
  let distance = 0;
  while (leg + 1 < journey.legs.length && starts[leg + 1] <= clock)
    distance += journey.legs[leg++][0];
  const [length, slowdown, load, profit] = journey.legs[leg];
  const duration = starts[leg + 1] - starts[leg];
  const share = duration > 0 ? (clock - starts[leg]) / duration : 1;
  return { leg, share, distance: distance + share * length, slowdown, load, profit };
}

/** The clock at which the thief has come this far.
 * @param {Journey} journey
 * @param {number} distance */
function clockAt(journey, distance) {
  const starts = legStarts(journey);
  let left = Math.max(distance, 0);
  for (const [leg, [length]] of journey.legs.entries()) {
    if (left < length) return starts[leg] + (starts[leg + 1] - starts[leg]) * left / length;
    left -= length;
  }
  return 1;
}

/** The clock at the next stop, or at the one before.
 * @param {Journey} journey
 * @param {number} clock
 * @param {number} direction 1 or −1 */
function clockAtStop(journey, clock, direction) {
  const starts = legStarts(journey);
  return direction > 0
    ? starts.find((start) => start > clock) || 1
    : starts.reverse().find((start) => start < clock) || 0;
}

/** The place on the map that lies a share of the way along a leg.
 * @param {Journey} journey
 * @param {number[]} places
 * @param {number} leg
 * @param {number} share */
function placeOnLeg(journey, places, leg, share) {
  let begins = 0;
  let place = null;
  for (const [of, from, to, ends] of journey.stretches) {
    if (of > leg && place) break;
    // A leg that goes nowhere has no stretch, and lies where its neighbours meet.
    const within = ends > begins ? Math.min((share - begins) / (ends - begins), 1) : 1;
    const along = of === leg ? within : Number(of < leg);
    place = [0, 1].map(
      (axis) => places[2 * from + axis] * (1 - along) + places[2 * to + axis] * along);
    if (of === leg && share <= ends) break;
    begins = of === leg ? ends : 0;
  }
  return place;
}
