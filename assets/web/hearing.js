// The way from the page to the program, which src/app/web_page.rs listens to.

let listener = () => {};

export const isEmbedded = () => window.parent !== window;

export function setListener(newListener) {
  listener = newListener;
}

export function hear(kind, text = "") {
  listener(kind, text);
}
