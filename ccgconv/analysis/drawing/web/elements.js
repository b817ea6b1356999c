// Makes elements and files. Text is only ever set as text, so a word cannot become markup.

const SVG = document.querySelector("svg").namespaceURI;

function add(parent, tag, className = "", text = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent: text }));
}

function addButton(parent, className, text, title, onclick) {
  return Object.assign(add(parent, "button", className, text), { type: "button", title, onclick });
}

function addShape(parent, tag, attributes) {
  const shape = parent.appendChild(document.createElementNS(SVG, tag));
  for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, value);
  return shape;
}

function flag(element, flags) {
  for (const [name, isSet] of Object.entries(flags)) element.classList.toggle(name, Boolean(isSet));
  return element;
}

// Looked up in the header, since a sentence's ID could be any of these names.
const control = id => document.querySelector(`header #${id}`);
const headerBottom = () => Math.max(document.querySelector("header").getBoundingClientRect().bottom, 0);
const counted = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

function download(name, type, text) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
