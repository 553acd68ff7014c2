/** @import { Reading } from "./types.js" */
import { Refused, ask, persist, reason } from "../http.js";

const READ_DELAY_MS = 300;
const READ_AGAIN_MS = 5000;
const PAUSE_MS = 1000;
const MOST_UNDOS = 200;

/**
 * How an answer's model and its text stand to each other.
 * @template Model
 * @typedef {object} Form
 * @property {() => Model} blank
 * @property {(model: Model) => string} write
 * @property {(reading: Reading, before: Model) => Model | undefined} take
 */

/**
 * The text without the positions of its states, which do not bear on its meaning.
 * @param {string} text
 */
export const withoutLayout = (text) => text.replace(/^layout:.*\n?/m, "");

/**
 * One answer, as text and as a model (a sketch, or a sheet's entries), with its history. A change
 * of the model is written as text at once, so nothing waits for the network; the server reads each
 * text, and a typed one becomes the model. Sends `change` for each, `read` after a reading, `take` when
 * a text has become the model, and `load` when a whole answer has been put in.
 * @template Model
 */
export class Answer extends EventTarget {
  text = "";
  /** Whether the model shows the present text. */
  inStep = true;
  /** @type {Reading | undefined} the latest, which may be of an earlier text */
  reading;
  /** Why the server gave no reading. */
  trouble = "";

  /** @typedef {{text: string, model: Model, inStep: boolean}} Snapshot */
  /** @type {Snapshot[]} */
  #past = [];
  /** @type {Snapshot[]} */
  #future = [];
  #burst = { name: "", at: 0 };
  #timer = 0;
  #task;
  #form;

  /**
   * @param {string} task
   * @param {Form<Model>} form
   */
  constructor(task, form) {
    super();
    this.#task = task;
    this.#form = form;
    this.model = form.blank();
    addEventListener("online", () => this.trouble && this.read());
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /**
   * Changes a copy of the model.
   * @param {(model: Model) => unknown} change
   * @param {string} burst quick changes of one name are undone together
   */
  edit(change, burst = "") {
    const model = structuredClone(this.model);
    change(model);
    if (JSON.stringify(model) === JSON.stringify(this.model)) return;
    this.#remember(burst);
    this.#become({ text: this.#form.write(model), model, inStep: true });
  }

  /** @param {string} text */
  type(text) {
    this.#remember("text");
    this.#become({ text, model: this.model, inStep: false });
  }

  /**
   * Puts another answer in the place of this one, which undo brings back.
   * @param {string} text
   * @param {Model} [model] if it is known
   */
  async load(text, model) {
    if (this.text) this.#remember("");
    this.#become({ text, model: model ?? this.#form.blank(), inStep: model !== undefined });
    await this.read();
    this.dispatchEvent(new Event("load"));
  }

  undo() {
    this.#travel(this.#past, this.#future);
  }

  redo() {
    this.#travel(this.#future, this.#past);
  }

  /**
   * Asks the server about the present text.
   * @param {string} action
   * @param {object} more
   */
  ask(action, more = {}) {
    return persist(
      () => ask(`/editor/${action}`, { task: this.#task, text: this.text, ...more }),
      3,
    );
  }

  async read() {
    clearTimeout(this.#timer);
    const asked = this.text;
    const outdated = () => withoutLayout(asked) !== withoutLayout(this.text);
    try {
      /** @type {Reading} */
      const reading = await this.ask("read", { sketch: !this.inStep });
      if (outdated()) return;
      this.reading = reading;
      this.trouble = "";
      const model = this.inStep
        ? undefined
        : asked.trim()
          ? this.#form.take(reading, this.model)
          : this.#form.blank();
      if (model) {
        this.#become({ text: this.text, model, inStep: true });
        this.dispatchEvent(new Event("take"));
      }
    } catch (error) {
      if (outdated()) return;
      this.trouble = reason(error);
      if (error instanceof Refused && error.passing)
        this.#timer = setTimeout(() => this.read(), READ_AGAIN_MS * (1 + Math.random()));
    }
    this.dispatchEvent(new Event("read"));
  }

  /** @param {string} name */
  #remember(name) {
    const goesOn = name && name === this.#burst.name && Date.now() - this.#burst.at < PAUSE_MS;
    this.#burst = { name, at: Date.now() };
    this.#future = [];
    if (!goesOn) this.#past = [...this.#past.slice(1 - MOST_UNDOS), this.#snapshot()];
  }

  /**
   * @param {Snapshot[]} from
   * @param {Snapshot[]} to
   */
  #travel(from, to) {
    const snapshot = from.pop();
    if (!snapshot) return;
    to.push(this.#snapshot());
    this.#burst.name = "";
    this.#become(snapshot);
  }

  #snapshot() {
    return { text: this.text, model: this.model, inStep: this.inStep };
  }

  /** @param {Snapshot} snapshot */
  #become(snapshot) {
    if (!snapshot.inStep || withoutLayout(snapshot.text) !== withoutLayout(this.text)) {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.read(), READ_DELAY_MS);
    }
    Object.assign(this, snapshot);
    this.dispatchEvent(new Event("change"));
  }
}
