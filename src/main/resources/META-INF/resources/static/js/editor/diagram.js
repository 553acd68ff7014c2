/** @import { Answer } from "./answer.js" */
/** @import { Arrow, Shape } from "./geometry.js" */
/** @import { Point, Reading, Setup, Sketch } from "./types.js" */
import { announce, html, newId, rich, update } from "../dom.js";
import { Refused, reason } from "../http.js";
import { say } from "../words.js";
import { withoutLayout } from "./answer.js";
import { Canvas } from "./canvas.js";
import { bundlesOf, describeState, drawArrow, drawState } from "./drawing.js";
import { formalismOf } from "./formalism.js";
import { shapesOf } from "./geometry.js";
import { editArrow, editState } from "./popovers.js";
import { arrowsOf } from "./routing.js";
import * as sketches from "./sketch.js";

/** @typedef {{from: string, to: string}} Pair */

/** The diagram view: what is selected, and the commands that pointer, keys and toolbar share. */
export class Diagram extends EventTarget {
  /** @type {string[]} the names of the selected states */
  selected = [];
  /** @type {Pair | undefined} the selected arrow */
  arrow;
  /** @type {{verb: "connect" | "move", names: string[]} | undefined} a command that awaits a place */
  pending;
  /** @type {Shape[]} */
  shapes = [];
  /** @type {Arrow[]} */
  arrows = [];
  /** @type {{states: string[], arrows: Pair[]}} what the simulator lights */
  #lit = { states: [], arrows: [] };
  #id = newId();
  #prompt = html("p", { class: "prompt" });

  /**
   * @param {Answer<Sketch>} answer
   * @param {Setup} setup
   */
  constructor(answer, setup) {
    super();
    this.answer = answer;
    this.setup = setup;
    this.helpId = newId();
    this.canvas = new Canvas(this.helpId);
    this.stage = html("div", { class: "stage" }, this.canvas.element, this.#prompt);
    answer.addEventListener("change", () => {
      const { model } = answer;
      this.pending = undefined;
      this.select(
        this.selected.filter((name) => sketches.stateNamed(model, name)),
        this.arrow && sketches.movesBetween(model, this.arrow.from, this.arrow.to).length
          ? this.arrow
          : undefined,
      );
    });
    for (const type of ["load", "take"]) answer.addEventListener(type, () => this.canvas.fit());
  }

  get formalism() {
    return formalismOf(this.answer.model, this.setup);
  }

  /**
   * @param {string[]} names
   * @param {Pair} [arrow]
   */
  select(names, arrow) {
    this.selected = names;
    this.arrow = arrow;
    this.draw();
    this.canvas.hold(this.shapes, this.arrows);
    this.dispatchEvent(new Event("select"));
  }

  /**
   * @param {string[]} states
   * @param {Pair[]} arrows
   */
  light(states, arrows) {
    this.#lit = { states, arrows };
    this.draw();
    const first = sketches.stateNamed(this.answer.model, states[0]);
    if (first) this.canvas.reveal(first);
  }

  /**
   * @param {Sketch} sketch the answer's, or one that a drag would lead to
   * @param {SVGElement[]} overlay
   */
  draw(sketch = this.answer.model, overlay = []) {
    this.shapes = shapesOf(sketch);
    this.arrows = arrowsOf(this.shapes, bundlesOf(sketch, this.formalism));
    /** @type {(a: Pair, b: Pair | undefined) => boolean} */
    const same = (a, b) => a.from === b?.from && a.to === b.to;
    const parts = [
      ...this.arrows.map((arrow, index) =>
        drawArrow(arrow, {
          id: `${this.#id}-a${index}`,
          selected: same(arrow, this.arrow),
          lit: this.#lit.arrows.some((lit) => same(arrow, lit)),
        }),
      ),
      ...this.shapes.map((shape, index) =>
        drawState(shape, {
          id: `${this.#id}-s${index}`,
          selected: this.selected.includes(shape.state.name),
          lit: this.#lit.states.includes(shape.state.name),
        }),
      ),
    ];
    const active = parts.findLast((part) => part.classList.contains("selected"));
    this.canvas.paint([...parts, ...overlay]);
    if (active) this.canvas.element.setAttribute("aria-activedescendant", active.id);
    else this.canvas.element.removeAttribute("aria-activedescendant");
    this.#prompt.classList.toggle("first", sketch.states.length === 0);
    update(this.#prompt, rich(this.#promptFor(sketch)));
  }

  /**
   * @param {Point} [at]
   * @returns {string} its name
   */
  addState(at) {
    const name = sketches.freshName(this.answer.model);
    this.answer.edit((sketch) => sketches.addState(sketch, name, at));
    announce(say("added", name));
    if (!at) this.goTo(name);
    return name;
  }

  /** @param {string} name */
  goTo(name) {
    this.select([name]);
    const state = sketches.stateNamed(this.answer.model, name);
    if (state) this.canvas.reveal(state);
  }

  /** @param {"start" | "accept"} mark */
  toggle(mark) {
    if (mark === "accept" && !this.formalism.accepts) return;
    this.answer.edit((sketch) => sketches.toggle(sketch, this.selected, mark));
    announce(
      this.answer.model.states
        .filter(({ name }) => this.selected.includes(name))
        .map(describeState)
        .join(". "),
    );
  }

  /** @param {Point} by */
  shift(by) {
    this.answer.edit((sketch) => sketches.shift(sketch, this.selected, by), "shift");
  }

  /**
   * Begins a command that the next click, or Enter, completes.
   * @param {"connect" | "move"} verb
   */
  begin(verb) {
    if (this.selected.length === 0) return;
    this.pending = { verb, names: this.selected };
    this.select(this.selected);
    announce(this.#promptFor(this.answer.model));
  }

  cancel() {
    this.pending = undefined;
    this.select([]);
  }

  /**
   * Asks for the label of a new transition.
   * @param {string} from
   * @param {string} to
   */
  connect(from, to) {
    this.pending = undefined;
    this.select([to]);
    editArrow(this, { from, to }, true);
  }

  /** Opens the selected state's name, or the selected arrow's label. */
  open() {
    if (this.arrow) editArrow(this, this.arrow, false);
    else if (this.selected.length === 1) editState(this, this.selected[0]);
  }

  remove() {
    const { selected, arrow } = this;
    if (!arrow && selected.length === 0) return;
    this.answer.edit((sketch) =>
      arrow
        ? sketches.setMoves(sketch, arrow.from, arrow.to, [])
        : sketches.removeStates(sketch, selected),
    );
    announce(say("deleted"));
  }

  /** Lets the server lay the states out. */
  async tidy() {
    if (this.answer.model.states.length === 0) return;
    try {
      /** @type {Reading} */
      const { sketch: laidOut, error } = await this.answer.ask("read", {
        text: withoutLayout(this.answer.text),
        sketch: true,
        tidy: true,
      });
      if (error) throw new Refused(400, error.message);
      this.answer.edit((sketch) => {
        for (const { name, x, y } of laidOut?.states ?? [])
          Object.assign(sketches.stateNamed(sketch, name) ?? {}, { x, y });
        sketch.arranged = true;
      });
      this.canvas.fit();
    } catch (error) {
      update(this.#prompt, rich(reason(error)));
      announce(reason(error));
    }
  }

  /** @param {Sketch} sketch */
  #promptFor(sketch) {
    if (this.pending) return say(`prompt-${this.pending.verb}`, this.pending.names[0]);
    if (sketch.states.length === 0) return say("prompt-state");
    return sketch.moves.length === 0 ? say("prompt-arrow") : "";
  }
}
