"use strict";

const element = (id) => document.getElementById(id);
const { deltas, motions, reading, phaseStarts } = JSON.parse(element("run").textContent);
const parts = [...document.querySelectorAll("[data-part]")];
const last = deltas.frames.length - 1;

const CHECKPOINT_GAP = 32;

/** Each number is a token, except that `-count, start` copies tokens from the frame before. */
function applyChanges(tokens, before, changes) {
  const after = [];
  for (let k = 0; k < changes.length; k++) {
    if (changes[k] >= 0) {
      after.push(tokens[changes[k]]);
    } else {
      const count = -changes[k];
      const start = changes[++k];
      for (let at = start; at < start + count; at++) after.push(before[at]);
    }
  }
  return after;
}

/** Returns a function that gives the markup of any frame. */
function reader({ tokens: all, frames }) {
  const checkpoints = [applyChanges(all, [], frames[0] ?? [])];
  return (frame) => {
    const checkpoint = Math.min(Math.floor(frame / CHECKPOINT_GAP), checkpoints.length - 1);
    let tokens = checkpoints[checkpoint];
    for (let next = checkpoint * CHECKPOINT_GAP + 1; next <= frame; next++) {
      tokens = applyChanges(all, tokens, frames[next]);
      if (next % CHECKPOINT_GAP === 0) checkpoints.push(tokens);
    }
    return tokens.join("");
  };
}

const stepMarkup = reader(deltas);
const movingMarkup = reader(motions.deltas);
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** The markup a share `t` of the way between two frames, if only their numbers differ. */
function blend(from, to, t) {
  // Colours and text are matched whole, so that their digits are not taken for numbers.
  const [a, b] = [from, to].map((markup) => markup.split(/(#\w+|>[^<]+<|-?\d*\.?\d+)/));
  const isAlike = (piece, k) => piece === b[k] || (k % 2 === 1 && !isNaN(piece - b[k]));
  if (a.length !== b.length || !a.every(isAlike)) return t < 0.5 ? from : to;
  return a.map((piece, k) => (piece === b[k] ? piece : piece * (1 - t) + b[k] * t)).join("");
}

let current = 0;
let shown = [];
let timer = null;
let comeToRest = () => {};

/** Scrolls the listing alone. `scrollIntoView` would move a phone's whole page. */
function revealCurrentLine() {
  const code = element("code");
  const line = code.querySelector("[aria-current]");
  if (!line) return;
  const least = line.offsetTop + line.offsetHeight - code.clientHeight;
  code.scrollTop = Math.min(line.offsetTop, Math.max(least, code.scrollTop));
}

function show(frame) {
  comeToRest();
  current = Math.max(0, Math.min(last, frame));
  const markup = stepMarkup(current).split("<hr>");
  parts.forEach((part, k) => {
    if (markup[k] !== shown[k]) part.innerHTML = markup[k];
  });
  shown = markup;
  revealCurrentLine();
  element("scrubber").value = current;
  element("scrubber").setAttribute("aria-valuetext", element("place").textContent);
  for (const id of ["earlier", "back"]) element(id).setAttribute("aria-disabled", current === 0);
  for (const id of ["forward", "later"]) element(id).setAttribute("aria-disabled", current === last);
}

/** The cell in a slot of a panel, if it is on show. */
function cellAt([panel, place]) {
  const cells = element("panels").children[panel]?.querySelector(".cells");
  return cells?.children[place - cells.dataset.first];
}

/** Shows the next step or the one before, with things moving. Returns how long they move. */
function travel(frame, speed) {
  comeToRest();
  const isBack = frame < current;
  const motion = frame >= 0 && motions.steps[Math.max(frame, current)];
  if (!motion || reducedMotion.matches || speed > 5) return show(frame), 0;

  const cells = motion.cells.map((ends) => (isBack ? [ends[1], ends[0]] : ends));
  const starts = cells.map(([from]) => cellAt(from)?.getBoundingClientRect());
  const before = shown[0];
  show(frame);
  const [first, count] = motion.frames;
  const between = Array.from({ length: count }, (_, k) => movingMarkup(first + k));
  const frames = [before, ...(isBack ? between.reverse() : between), shown[0]];
  const duration = (1000 * motion.seconds) / speed;

  // A verdict waits until things are at rest. Any other sentence says what is moving.
  const appears = isBack || motion.verdict ? 0.85 : 0;
  const fading = { opacity: [0, 0, 1, 1], offset: [0, appears, appears + 0.15, 1] };
  const animations = [element("sentence").animate(fading, duration)];
  cells.forEach(([, to], k) => {
    const [cell, start] = [cellAt(to), starts[k]];
    if (!cell || !start) return;
    const end = cell.getBoundingClientRect();
    const translate = [`${start.x - end.x}px ${start.y - end.y}px`, "0 0"];
    animations.push(cell.animate({ translate }, { duration, easing: "ease-in-out" }));
  });

  const began = performance.now();
  let request;
  const draw = () => {
    const place = ((performance.now() - began) / duration) * (frames.length - 1);
    if (place >= frames.length - 1) return comeToRest();
    parts[0].innerHTML = blend(frames[Math.floor(place)], frames[Math.floor(place) + 1], place % 1);
    request = requestAnimationFrame(draw);
  };
  comeToRest = () => {
    comeToRest = () => {};
    cancelAnimationFrame(request);
    animations.forEach((animation) => animation.cancel());
    parts[0].innerHTML = shown[0];
  };
  draw();
  return duration;
}

/** While playing, the next step comes when this one has moved for `delay` and has been read. */
function setPlaying(isPlaying, delay = 0) {
  clearTimeout(timer);
  timer = isPlaying ? setTimeout(playOn, delay + reading[current] / element("speed").value) : null;
  element("play").setAttribute("aria-pressed", isPlaying);
}

function playOn() {
  const delay = travel(current + 1, Number(element("speed").value));
  setPlaying(current < last, delay);
}

function pauseAt(frame) {
  setPlaying(false);
  show(frame);
}

function stepTo(frame) {
  setPlaying(false);
  travel(frame, 1);
}

function changeSpeed(by) {
  const speed = element("speed");
  speed.selectedIndex = Math.max(0, Math.min(speed.length - 1, speed.selectedIndex + by));
  setPlaying(timer !== null);
}

const actions = {
  first: () => pauseAt(0),
  earlier: () => pauseAt(phaseStarts.findLast((start) => start < current) ?? 0),
  back: () => stepTo(current - 1),
  forward: () => stepTo(current + 1),
  later: () => pauseAt(phaseStarts.find((start) => start > current) ?? last),
  last: () => pauseAt(last),
  play() {
    if (timer !== null) return setPlaying(false);
    if (current === last) show(0);
    playOn();
  },
};

const KEYS = {
  Home: actions.first,
  End: actions.last,
  ArrowLeft: actions.back,
  ArrowRight: actions.forward,
  PageUp: actions.back,
  PageDown: actions.forward,
  " ": actions.play,
  "[": () => changeSpeed(-1),
  "]": () => changeSpeed(1),
};
const SHIFTED_KEYS = { ArrowLeft: actions.earlier, ArrowRight: actions.later };

document.addEventListener("keydown", (event) => {
  const action = (event.shiftKey ? SHIFTED_KEYS : KEYS)[event.key];
  // Shortcuts are the browser's, and Space presses a control that the keyboard has reached.
  const isTaken = event.key === " " && event.target.matches("button, select");
  if (!action || isTaken || event.ctrlKey || event.altKey || event.metaKey) return;
  event.preventDefault();
  action();
});

for (const button of document.querySelectorAll("button")) {
  button.addEventListener("click", actions[button.id]);
  // A click leaves the focus alone, so that Space still plays afterwards.
  button.addEventListener("mousedown", (event) => event.preventDefault());
}
element("scrubber").max = last;
element("scrubber").addEventListener("input", (event) => pauseAt(Number(event.target.value)));
element("speed").addEventListener("change", () => setPlaying(timer !== null));
show(0);
