// The clipboard. A browser may refuse it, as in a frame or on plain HTTP, and answers only later.

import { hear } from "./hearing.js";

// In a frame that is not allowed the clipboard, even asking would put an error in the console.
function clipboard(permission) {
  if (document.featurePolicy?.allowsFeature(permission) === false) throw new Error("not allowed");
  return navigator.clipboard;
}

export function copyText(text) {
  // The program is still drawing when it calls us, and cannot hear until it has finished.
  const write = async () => clipboard("clipboard-write").writeText(text);
  write().then(() => hear("copied"), () => hear("text refused", text));
}

export function copyPicture(width, rgba) {
  const height = rgba.length / 4 / width;
  const picture = Object.assign(document.createElement("canvas"), { width, height });
  picture.getContext("2d").putImageData(new ImageData(new Uint8ClampedArray(rgba), width), 0, 0);
  const png = new Promise((resolve) => picture.toBlob(resolve));
  const write = async () => clipboard("clipboard-write").write([new ClipboardItem({ "image/png": png })]);
  write().then(() => hear("copied"), () => hear("picture refused"));
}

export function askForPaste() {
  const read = async () => clipboard("clipboard-read").readText();
  read().then((text) => hear("pasted", text), () => hear("paste refused"));
}

export function showToCopy(text) {
  const dialog = document.createElement("dialog");
  dialog.style = `width: min(520px, 80vw); padding: 20px; border: 1px solid #8886; border-radius: 10px;
    font: 14px/1.4 system-ui, sans-serif; color-scheme: light dark`;
  dialog.innerHTML = `<form method="dialog">
    <h1 style="margin: 0; font-size: 19px; font-weight: normal">Copy it yourself</h1>
    <p>The browser did not let Hullscope use the clipboard. Copy the selected text.</p>
    <textarea readonly rows="4" aria-label="Text to copy" style="box-sizing: border-box; width: 100%;
      padding: 6px; border-radius: 6px; resize: none; word-break: break-all"></textarea>
    <p style="margin: 8px 0 0; text-align: right"><button style="font: inherit; padding: 4px 12px">Close</button></p>
  </form>`;
  dialog.addEventListener("close", () => {
    dialog.remove();
    document.getElementById("canvas").focus();
  });
  // The program would otherwise take Ctrl+C for itself.
  dialog.addEventListener("copy", (event) => event.stopPropagation());
  document.body.append(dialog);
  const field = Object.assign(dialog.querySelector("textarea"), { value: text });
  dialog.showModal();
  field.select();
}
