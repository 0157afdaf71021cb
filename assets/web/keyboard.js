// Which keys go to the program, and which stay with the browser or with the page around a frame.

import { hear, isEmbedded } from "./hearing.js";

// A frame that Tab has only passed through is one stop. A click or any other key makes it active.
let isActive = !isEmbedded();
let isAtEdge = false;

export function letTabLeave(isPastLastControl) {
  isAtEdge = isPastLastControl;
}

function onKey(event) {
  const isTab = event.key === "Tab";
  const hasCommand = event.ctrlKey || event.metaKey;
  if (event.key === "F1" || (hasCommand && /^[ek]$/i.test(event.key))) event.preventDefault();
  if (!isTab && event.key !== "Shift") isActive = true;
  if (isTab && (isAtEdge || !isActive)) {
    // The program never hears of it, so the browser moves the focus.
    event.stopImmediatePropagation();
    hear("tabbed out");
  }
}

export function shareKeyboard() {
  // The program's hidden text field is no stop of its own.
  document.querySelectorAll("input[type=text]").forEach((field) => (field.tabIndex = -1));
  addEventListener("keydown", onKey, { capture: true });
  addEventListener("pointerdown", () => (isActive = true), { capture: true });
  addEventListener("blur", () => (isActive = !isEmbedded()));
}
