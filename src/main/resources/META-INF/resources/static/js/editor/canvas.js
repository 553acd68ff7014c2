/** @import { Arrow, Shape } from "./geometry.js" */
/** @import { Point } from "./types.js" */
import { html, svg, update } from "../dom.js";
import { say } from "../words.js";
import { boundsOf } from "./geometry.js";

const LEAST_ZOOM = 0.3;
const MOST_ZOOM = 2.5;
const LEAST_LEGIBLE_ZOOM = 0.6;

/** A drawing surface that zooms, and that scrolls once the drawing outgrows it. */
export class Canvas {
  #layer = svg("g");
  #picture = svg("svg", { role: "none" }, this.#layer);
  #zoom = 1;
  /** The point of the drawing that is at the top left. */
  #origin = { x: 0, y: 0 };
  /** @type {ReturnType<typeof boundsOf> | undefined} */
  #bounds;

  /** @param {string} helpId */
  constructor(helpId) {
    this.element = html(
      "div",
      {
        class: "canvas",
        tabindex: 0,
        role: "application",
        "aria-label": say("diagram"),
        "aria-describedby": helpId,
      },
      this.#picture,
    );
    this.element.addEventListener(
      "wheel",
      (event) => {
        if (!event.ctrlKey && !event.metaKey) return;
        event.preventDefault();
        this.zoomBy(Math.exp(-Math.max(-40, Math.min(40, event.deltaY)) / 200));
      },
      { passive: false },
    );
    let width = 0;
    new ResizeObserver(() => {
      if (this.element.offsetWidth !== width) this.fit();
      width = this.element.offsetWidth;
    }).observe(this.element);
  }

  /** @param {SVGElement[]} parts */
  paint(parts) {
    update(this.#layer, parts);
  }

  /**
   * Makes room for all of the drawing.
   * @param {Shape[]} shapes
   * @param {Arrow[]} arrows
   */
  hold(shapes, arrows) {
    this.#bounds = shapes.length ? boundsOf(shapes, arrows) : undefined;
    this.#resize();
  }

  /** @param {number} factor */
  zoomBy(factor) {
    const { clientWidth, clientHeight, scrollLeft, scrollTop } = this.element;
    const middle = {
      x: this.#origin.x + (scrollLeft + clientWidth / 2) / this.#zoom,
      y: this.#origin.y + (scrollTop + clientHeight / 2) / this.#zoom,
    };
    this.#centre(middle, Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, this.#zoom * factor)));
  }

  /** Centres the drawing, as large as fits. */
  fit() {
    const { offsetWidth, offsetHeight } = this.element;
    if (!this.#bounds || offsetWidth === 0) return;
    const { left, right, top, bottom } = this.#bounds;
    const zoom = Math.min(
      1,
      (offsetWidth - 4) / (right - left),
      (offsetHeight - 4) / (bottom - top),
    );
    this.#centre(
      { x: (left + right) / 2, y: (top + bottom) / 2 },
      Math.max(LEAST_LEGIBLE_ZOOM, zoom),
    );
    this.element.scrollLeft = 0;
  }

  /**
   * The point of the drawing under the pointer.
   * @param {MouseEvent} event
   * @returns {Point}
   */
  pointOf(event) {
    const { left, top } = this.#picture.getBoundingClientRect();
    return {
      x: Math.round(this.#origin.x + (event.clientX - left) / this.#zoom),
      y: Math.round(this.#origin.y + (event.clientY - top) / this.#zoom),
    };
  }

  /**
   * Where a point of the drawing shows, from the canvas's top left.
   * @param {Point} point
   * @returns {Point}
   */
  placeOf({ x, y }) {
    return {
      x: (x - this.#origin.x) * this.#zoom - this.element.scrollLeft,
      y: (y - this.#origin.y) * this.#zoom - this.element.scrollTop,
    };
  }

  /**
   * Scrolls the canvas, and not the page, until the point shows.
   * @param {Point} point
   */
  reveal(point) {
    const { x, y } = this.placeOf(point);
    /** @type {(at: number, size: number) => number} */
    const beyond = (at, size) => Math.min(0, at - 50) + Math.max(0, at + 50 - size);
    this.element.scrollBy(
      beyond(x, this.element.clientWidth),
      beyond(y, this.element.clientHeight),
    );
  }

  /**
   * @param {Point} middle
   * @param {number} zoom
   */
  #centre(middle, zoom) {
    const corner = {
      x: middle.x - (this.element.offsetWidth - 2) / 2 / zoom,
      y: middle.y - (this.element.offsetHeight - 2) / 2 / zoom,
    };
    this.#zoom = zoom;
    this.#origin = { ...corner };
    this.#resize();
    this.element.scrollTo((corner.x - this.#origin.x) * zoom, (corner.y - this.#origin.y) * zoom);
  }

  #resize() {
    const { left, top, right, bottom } = this.#bounds ?? { left: 0, top: 0, right: 0, bottom: 0 };
    const x = (this.#origin.x = Math.min(this.#origin.x, left));
    const y = (this.#origin.y = Math.min(this.#origin.y, top));
    this.#layer.setAttribute("transform", `scale(${this.#zoom}) translate(${-x} ${-y})`);
    this.#picture.setAttribute("width", String(Math.floor((right - x) * this.#zoom)));
    this.#picture.setAttribute("height", String(Math.floor((bottom - y) * this.#zoom)));
  }
}
