/** @import { Attributes } from "../dom.js" */
import { button, svg } from "../dom.js";

/** Strokes on a square of 20. */
const ICONS = {
  state: "M10 3a7 7 0 1 0 0 14a7 7 0 0 0 0-14M10 7v6M7 10h6",
  connect: "M3 15Q8 4 17 7M13.5 3.5L17 7l-4.5 2",
  start: "M1 10h7M5 7l3 3l-3 3M14 5.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9",
  accept: "M10 2.5a7.5 7.5 0 1 0 0 15a7.5 7.5 0 0 0 0-15M10 6a4 4 0 1 0 0 8a4 4 0 0 0 0-8",
  edit: "M3 17l1-4L14 3l3 3L7 16zM12 5l3 3",
  move: "M10 2v16M2 10h16M8 4l2-2l2 2M8 16l2 2l2-2M4 8l-2 2l2 2M16 8l2 2l-2 2",
  remove: "M3 5h14M8 5V3h4v2M5 5l1 12h8l1-12",
  close: "M5 5l10 10M15 5L5 15",
  undo: "M7 4L3 8l4 4M3 8h9a4 4 0 0 1 0 8H9",
  redo: "M13 4l4 4l-4 4M17 8H8a4 4 0 0 0 0 8h3",
  plus: "M10 4v12M4 10h12",
  minus: "M4 10h12",
  fit: "M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4",
  tidy: "M2 8h4v4H2zM14 3h4v4h-4zM14 13h4v4h-4zM6 10h4M14 5h-4v10h4",
  first: "M5 4v12M15 4l-6 6l6 6",
  back: "M13 4l-6 6l6 6",
  forward: "M7 4l6 6l-6 6",
  last: "M15 4v12M5 4l6 6l-6 6",
};

/** @typedef {keyof typeof ICONS} Icon */

/** @param {Icon} name */
export const icon = (name) =>
  svg(
    "svg",
    { class: "icon", viewBox: "0 0 20 20", "aria-hidden": true },
    svg("path", { d: ICONS[name] }),
  );

/**
 * A button that shows only its icon.
 * @param {Icon} name
 * @param {string} label
 * @param {(event: MouseEvent) => unknown} onclick
 * @param {Attributes} attributes
 */
export const iconButton = (name, label, onclick, attributes = {}) =>
  button(icon(name), onclick, {
    class: "small quiet icon-only",
    "aria-label": label,
    title: label,
    ...attributes,
  });
