// What Hullscope asks of the page. src/platform/browser.rs declares these.

const MOST_BYTES = 20e6;
const given = new Map();
const tab = Math.floor(Math.random() * 1e9);
let hear = () => {};

export const tabNumber = () => tab;
export const address = () => location.href;
export const canvas = () => document.getElementById("canvas");
export const givenFile = (name) => given.get(name);
export const stored = (key) => localStorage.getItem(key) ?? undefined;
export const storedKeys = () => Object.keys(localStorage);

export function store(key, value) {
  if (value === undefined) localStorage.removeItem(key);
  else localStorage.setItem(key, value);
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

export function forgetFragment() {
  if (location.hash) history.replaceState(null, "", location.href.split("#")[0]);
}

export function announce(failure) {
  const message = document.getElementById("message");
  message.textContent = failure ?? "";
  message.hidden = failure === undefined;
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
  hear = listener;
  const picker = document.getElementById("picker");
  picker.addEventListener("change", () => {
    take([...picker.files]);
    // Otherwise picking the same file again would be no change.
    picker.value = "";
  });
  addEventListener("drop", (event) => take([...event.dataTransfer.files]), { capture: true });
  // These keys are ours here, and not the browser's.
  const isOurs = (event) =>
    ["F1", "F5"].includes(event.key) || ((event.ctrlKey || event.metaKey) && /^[ek]$/i.test(event.key));
  addEventListener("keydown", (event) => isOurs(event) && event.preventDefault(), { capture: true });
  addEventListener("fullscreenchange", () => document.fullscreenElement || hear("windowed", ""));
  addEventListener("hashchange", () => location.hash && hear("link", location.href));
  addEventListener("pagehide", () => hear("leaving", ""));
  document.addEventListener("visibilitychange", () => document.hidden && hear("leaving", ""));
}
