// Building elements. Strings become text nodes, never markup: this keeps users' names harmless.

export const find = (selector) => document.querySelector(selector);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child) => child !== null));
  return made;
}

export function swatch(colour) {
  const made = element("i", { className: "swatch" });
  made.style.background = `rgb(${colour})`;
  return made;
}
