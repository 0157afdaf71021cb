// What Hullscope asks of the page. src/platform/browser.rs declares these.

import { hear, isEmbedded, setListener } from "./hearing.js";
import { shareKeyboard } from "./keyboard.js";

export { askForPaste, copyPicture, copyText, showToCopy } from "./clipboard.js";
export { isEmbedded };
export { letTabLeave } from "./keyboard.js";

const MOST_BYTES = 20e6;
const given = new Map();
const tab = Math.floor(Math.random() * 1e9);
let mustAsk = false;

// The program takes the keyboard as it starts. In a frame, that would take it from the host page.
document.body.inert = isEmbedded();

const spoken = Object.assign(document.createElement("div"), { id: "spoken", role: "status" });
spoken.style = "position: fixed; top: 0; width: 1px; height: 1px; overflow: hidden; opacity: 0";
document.body.append(spoken);

export const tabNumber = () => tab;
export const address = () => location.href;
export const canvas = () => document.getElementById("canvas");
export const givenFile = (name) => given.get(name);
export const stored = (key) => localStorage.getItem(key) ?? undefined;
export const storedKeys = () => Object.keys(localStorage);
export const keptVisit = () => history.state?.visit;

export function store(key, value) {
  try {
    if (value === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, value);
  } catch (error) {
    throw error.name;
  }
}

export function keepVisit(visit, fragment) {
  try {
    history.replaceState({ visit }, "", location.href.split("#")[0] + fragment);
  } catch {
    // Safari limits how often this may be done. Unsaved points have their copy in any case.
  }
}

export function askBeforeLeaving(isNeeded) {
  mustAsk = isNeeded;
}

export function say(text) {
  spoken.textContent = text;
}

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

export function prefersReducedMotion() {
  return reducedMotion.matches;
}

export function setTitle(title) {
  document.title = title;
}

export function fillScreen(isFull) {
  // An iframe may not be allowed to, and the presentation then fills the frame.
  if (isFull) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen();
}

export function announce(failure) {
  const message = document.getElementById("message");
  message.textContent = failure ?? "";
  message.hidden = failure === undefined;
  document.body.inert = false;
}

export function download(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // The browser may still be asking where to put it.
  setTimeout(() => URL.revokeObjectURL(href), 600e3);
}

export function pickFile() {
  document.getElementById("picker").click();
}

// The first file is opened. Any others may be needed by it, as a .poly needs its .node.
async function take(files) {
  if (files.length === 0) return;
  try {
    for (const file of files) {
      if (file.size > MOST_BYTES) return hear("too large", file.name);
      given.set(file.name, new Uint8Array(await file.arrayBuffer()));
    }
    hear("file", files[0].name);
  } catch {
    hear("unreadable", files[0].name);
  }
}

export function listen(listener) {
  setListener(listener);
  const picker = document.getElementById("picker");
  picker.addEventListener("change", () => {
    take([...picker.files]);
    // Otherwise picking the same file again would be no change.
    picker.value = "";
  });
  addEventListener("drop", (event) => take([...event.dataTransfer.files]), { capture: true });
  shareKeyboard();
  addEventListener("fullscreenchange", () => document.fullscreenElement || hear("windowed"));
  // This comes for Back and Forward, and also for a link that changes only the fragment.
  addEventListener("popstate", () => hear("moved"));
  addEventListener("pagehide", () => hear("leaving"));
  document.addEventListener("visibilitychange", () => document.hidden && hear("leaving"));
  addEventListener("beforeunload", (event) => {
    hear("leaving");
    if (mustAsk) event.preventDefault();
  });
  canvas().addEventListener("webglcontextlost", (event) => {
    // This tells the browser that we want the context back.
    event.preventDefault();
    hear("leaving");
    announce("The browser has stopped Hullscope's drawing. Reload the page to go on from where you were.");
  });
  // All that the old context held is gone, and a reload comes back to the same moment.
  canvas().addEventListener("webglcontextrestored", () => location.reload());
}
