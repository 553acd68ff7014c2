/** Builds and updates elements. Text only ever goes in as text, never as markup. */

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} Attributes */

const HANDLERS = ["onclick", "oninput", "onchange", "onkeydown", "onpointerdown"];

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
function fill(element, attributes, children) {
  element.append(...present(children.flat()));
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") Reflect.set(element, name, value);
    else if (value === undefined) continue;
    else if (typeof value !== "boolean" || name.startsWith("aria-"))
      element.setAttribute(name, String(value));
    else element.toggleAttribute(name, value);
  }
  return element;
}

/** @param {Child[]} children */
const present = (children) => /** @type {(Node | string)[]} */ (children.filter(Boolean));

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
export const html = (tag, attributes = {}, ...children) =>
  fill(document.createElement(tag), attributes, children);

/**
 * @template {keyof SVGElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/**
 * @param {Child | Child[]} label
 * @param {(event: MouseEvent) => unknown} onclick
 * @param {Attributes} attributes
 */
export const button = (label, onclick, attributes = {}) =>
  html("button", { type: "button", class: "small", onclick, ...attributes }, label);

/** The attributes that keep a browser from correcting notation. */
export const VERBATIM = {
  autocomplete: "off",
  autocapitalize: "none",
  autocorrect: "off",
  spellcheck: "false",
};

/**
 * A field for notation.
 * @param {Attributes} attributes
 */
export const field = (attributes) =>
  html("input", { type: "text", class: "notation", ...VERBATIM, ...attributes });

/**
 * @param {[value: string, label: string][]} options
 * @param {string} chosen
 * @param {Attributes} attributes
 */
export const select = (options, chosen, attributes) =>
  html(
    "select",
    attributes,
    options.map(([value, label]) => html("option", { value, selected: value === chosen }, label)),
  );

/**
 * A message in which `backticks` mark notation.
 * @param {string} message
 */
export const rich = (message) =>
  message.split(/`([^`]+)`/).map((piece, index) => (index % 2 ? html("code", {}, piece) : piece));

/** @param {Record<string, boolean | undefined>} flags */
export const classes = (flags) =>
  Object.keys(flags)
    .filter((name) => flags[name])
    .join(" ");

/**
 * The server's drawing of a tree, in which it has escaped all text.
 * @param {string} markup
 */
export const treeFigure = (markup) =>
  html(
    "div",
    { class: "tree-figure" },
    new DOMParser().parseFromString(markup, "text/html").body.firstElementChild,
  );

let lastId = 0;
export const newId = () => `part-${++lastId}`;

/**
 * The element that the page is sure to have.
 * @template {Element} E
 * @param {string} selector
 * @param {new () => E} type
 * @param {ParentNode} root
 */
export function find(selector, type, root = document) {
  const element = root.querySelector(selector);
  if (!(element instanceof type)) throw new Error(`no ${selector}`);
  return element;
}

/**
 * Gives an element these children, but keeps those that it has where they fit, so that focus, the
 * caret and a click in progress all survive.
 * @param {Element} parent
 * @param {(Child | Child[])[]} children
 */
export function update(parent, ...children) {
  const wanted = present(children.flat()).map((child) =>
    typeof child === "string" ? new Text(child) : child,
  );
  const old = [...parent.childNodes];
  for (const extra of old.slice(wanted.length)) extra.remove();
  wanted.forEach((next, index) => {
    const kept = old[index];
    if (!kept) parent.append(next);
    else if (kept === next) return;
    else if (kept.nodeName !== next.nodeName) kept.replaceWith(next);
    else if (kept instanceof Element && next instanceof Element) patch(kept, next);
    else if (kept.nodeValue !== next.nodeValue) kept.nodeValue = next.nodeValue;
  });
}

/**
 * @param {Element} kept
 * @param {Element} next
 */
function patch(kept, next) {
  const beingTyped =
    kept === document.activeElement && kept.getAttribute("value") === next.getAttribute("value");
  const chosen = next instanceof HTMLSelectElement ? next.value : "";
  for (const name of kept.getAttributeNames()) {
    if (!next.hasAttribute(name)) kept.removeAttribute(name);
  }
  for (const { name, value } of next.attributes) {
    if (kept.getAttribute(name) !== value) kept.setAttribute(name, value);
  }
  for (const name of HANDLERS) Reflect.set(kept, name, Reflect.get(next, name));
  update(kept, [...next.childNodes]);
  if (kept instanceof HTMLSelectElement) kept.value = chosen;
  if (kept instanceof HTMLInputElement && next instanceof HTMLInputElement) {
    kept.checked = next.checked;
    if (!beingTyped && kept.value !== next.value) kept.value = next.value;
  }
}

const announcer = html("div", { class: "visually-hidden", role: "status" });
document.body.append(announcer);

/**
 * Tells a screen reader what just happened.
 * @param {string} message
 */
export function announce(message) {
  announcer.replaceChildren(html("p", {}, rich(message)));
}
