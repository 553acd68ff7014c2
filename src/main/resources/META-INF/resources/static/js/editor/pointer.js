/** Drawing by mouse, pen or finger. */
/** @import { Diagram } from "./diagram.js" */
/** @import { Point } from "./types.js" */
import { HALO, drawLasso, drawLead } from "./drawing.js";
import { outside, shapesOf } from "./geometry.js";
import { shift } from "./sketch.js";

const LEAST_DRAG = 5;
const DOUBLE_CLICK_MS = 400;
const ALIGN_WITHIN = 8;

/** @typedef {{drag?: (to: Point) => void, drop?: (at: Point) => void, click: () => void}} Gesture */

/** @param {Diagram} diagram */
export function listenToPointer(diagram) {
  const { canvas, answer } = diagram;
  /** @type {(Gesture & {from: Point, dragged: boolean}) | undefined} */
  let gesture;
  let lastClick = { name: "", at: 0 };

  /**
   * The nearest state that is within reach of the point.
   * @param {Point} point
   */
  const shapeAt = (point, reach = HALO) =>
    shapesOf(answer.model)
      .filter((shape) => outside(shape, point) <= reach)
      .sort((a, b) => outside(a, point) - outside(b, point))[0];

  /**
   * The point, drawn into line with any other state that it is almost in line with.
   * @param {Point} point
   * @param {string[]} moving
   */
  function aligned({ x, y }, moving = []) {
    const others = answer.model.states.filter(({ name }) => !moving.includes(name));
    return {
      x: others.find((state) => Math.abs(state.x - x) <= ALIGN_WITHIN)?.x ?? x,
      y: others.find((state) => Math.abs(state.y - y) <= ALIGN_WITHIN)?.y ?? y,
    };
  }

  /**
   * @param {string} name
   * @param {boolean} adding
   */
  function clickState(name, adding) {
    const twice = name === lastClick.name && Date.now() - lastClick.at < DOUBLE_CLICK_MS;
    lastClick = { name: twice ? "" : name, at: Date.now() };
    const others = diagram.selected.filter((other) => other !== name);
    if (adding)
      return diagram.select(others.length < diagram.selected.length ? others : [...others, name]);
    diagram.select([name]);
    if (twice) diagram.toggle("accept");
  }

  /**
   * A state's body moves it, with the rest of the selection. Dropped on another, it connects.
   * @param {Point & {name: string}} state
   * @param {Point} from
   * @returns {Omit<Gesture, "click">}
   */
  function moving(state, from) {
    const names = diagram.selected.includes(state.name) ? diagram.selected : [state.name];
    /** @param {Point} to */
    const offset = (to) => {
      const place = aligned({ x: state.x + to.x - from.x, y: state.y + to.y - from.y }, names);
      return { x: place.x - state.x, y: place.y - state.y };
    };
    /** @param {Point} to */
    const target = (to) =>
      [shapeAt(to, 0)?.state].find((other) => other && !names.includes(other.name));
    return {
      drag(to) {
        if (target(to)) return diagram.draw(answer.model, [drawLead(state, to)]);
        const preview = structuredClone(answer.model);
        shift(preview, names, offset(to));
        diagram.draw(preview);
      },
      drop(at) {
        const other = target(at);
        if (other) return diagram.connect(state.name, other.name);
        diagram.select(names);
        diagram.shift(offset(at));
      },
    };
  }

  /**
   * A state's ring draws an arrow: to a state, back to itself, or to a new state.
   * @param {Point & {name: string}} state
   * @param {Point} from
   * @returns {Omit<Gesture, "click">}
   */
  const connecting = (state, from) => ({
    drag: (to) => diagram.draw(answer.model, [drawLead(from, to)]),
    drop: (at) =>
      diagram.connect(state.name, shapeAt(at)?.state.name ?? diagram.addState(aligned(at))),
  });

  /**
   * @param {Point} from
   * @returns {Gesture}
   */
  const onGround = (from) => ({
    drag: (to) => diagram.draw(answer.model, [drawLasso(from, to)]),
    drop: (to) =>
      diagram.select(
        answer.model.states
          .filter(({ x, y }) => (x - from.x) * (x - to.x) <= 0 && (y - from.y) * (y - to.y) <= 0)
          .map(({ name }) => name),
      ),
    click: () =>
      diagram.selected.length > 1
        ? diagram.cancel()
        : (diagram.addState(aligned(from)), diagram.cancel()),
  });

  /**
   * Completes the command that waits for a place.
   * @param {Point} at
   */
  function complete(at) {
    const { verb, names = [] } = diagram.pending ?? {};
    const first = answer.model.states.find(({ name }) => name === names[0]);
    const target = shapeAt(at);
    if (first && verb === "move") diagram.shift({ x: at.x - first.x, y: at.y - first.y });
    else if (first && target) diagram.connect(first.name, target.state.name);
    else diagram.cancel();
  }

  /**
   * @param {PointerEvent} event
   * @param {Point} from
   * @returns {Gesture}
   */
  function gestureFor(event, from) {
    if (diagram.pending) return { click: () => complete(from) };
    const shape = shapeAt(from);
    if (shape) {
      const { state } = shape;
      const dragging = outside(shape, from) <= -2 ? moving(state, from) : connecting(state, from);
      return {
        ...dragging,
        click: () => clickState(state.name, event.shiftKey || event.ctrlKey || event.metaKey),
      };
    }
    const arrow = event.target instanceof Element && event.target.closest(".arrow");
    if (!(arrow instanceof SVGElement)) return onGround(from);
    return {
      click() {
        diagram.select([], { from: arrow.dataset.from ?? "", to: arrow.dataset.to ?? "" });
        diagram.open();
      },
    };
  }

  canvas.element.addEventListener("pointerdown", (event) => {
    const onScrollbar = event.target === canvas.element;
    // A press that closes a popover does nothing more on empty ground.
    const closing = event.defaultPrevented;
    if (event.button !== 0 || !event.isPrimary || onScrollbar) return;
    const from = canvas.pointOf(event);
    if (closing && !shapeAt(from)) return;
    gesture = { ...gestureFor(event, from), from, dragged: false };
    canvas.element.setPointerCapture(event.pointerId);
  });

  canvas.element.addEventListener("pointermove", (event) => {
    if (!gesture || !event.isPrimary) return;
    const to = canvas.pointOf(event);
    gesture.dragged ||= Math.hypot(to.x - gesture.from.x, to.y - gesture.from.y) > LEAST_DRAG;
    if (gesture.dragged) gesture.drag?.(to);
  });

  canvas.element.addEventListener("pointerup", (event) => {
    const ended = gesture;
    gesture = undefined;
    if (ended?.dragged && ended.drop) ended.drop(canvas.pointOf(event));
    else ended?.click();
  });

  canvas.element.addEventListener("pointercancel", () => {
    gesture = undefined;
    diagram.draw();
  });

  // A finger on empty ground scrolls; on a state or an arrow it draws.
  canvas.element.addEventListener(
    "touchstart",
    (event) => {
      if (event.target instanceof Element && event.target.closest(".state, .arrow"))
        event.preventDefault();
    },
    { passive: false },
  );
}
