/**
 * Answers that have been submitted and are not yet stored. Each is sent until the server takes or
 * refuses it for good, and is kept across a reload with the receipt that shows when it arrived.
 */
import { Refused, persist, post } from "./http.js";
import { forget, forgetOld, recallAll, remember } from "./kept.js";

const PREFIX = "nerode-unsent ";
const KEPT_MS = 7 * 24 * 60 * 60 * 1000;

/** @typedef {{answer: string, key: string, at: number, receipt: string}} Letter */

/**
 * @param {string} answer
 * @returns {Letter}
 */
export const newLetter = (answer) => ({
  answer,
  key: crypto.getRandomValues(new Uint32Array(4)).join("-"),
  at: Date.now(),
  receipt: "",
});

export class Outbox {
  /** @type {Map<string, Promise<string>>} by their answers, in the order in which they were sent */
  #underWay = new Map();
  #address;

  /** @param {string} address */
  constructor(address) {
    this.#address = address;
    forgetOld(PREFIX, KEPT_MS);
  }

  get isEmpty() {
    return this.#underWay.size === 0;
  }

  /** @param {string} answer */
  isSending(answer) {
    return this.#underWay.has(answer);
  }

  /** @returns {Letter[]} */
  unsent() {
    return recallAll(this.#name(""));
  }

  /**
   * Gives the page as it is once the answer is stored, or throws {@link Refused}.
   * @param {Letter} letter
   * @param {(refused: Refused, seconds: number) => void} onWait
   */
  async send(letter, onWait) {
    const earlier = Promise.allSettled(this.#underWay.values());
    const sending = persist(() => this.#try(letter, earlier), Infinity, onWait);
    this.#underWay.set(letter.answer, sending);
    remember(this.#name(letter.key), letter);
    try {
      const page = await sending;
      forget(this.#name(letter.key));
      return page;
    } catch (error) {
      // After a new sign-in, or a fault of the server's, it may yet be taken.
      if (error instanceof Refused && error.status !== 401 && error.status < 500)
        forget(this.#name(letter.key));
      throw error;
    } finally {
      this.#underWay.delete(letter.answer);
    }
  }

  /**
   * @param {Letter} letter
   * @param {Promise<unknown>} earlier
   */
  async #try(letter, earlier) {
    // Answers count in the order in which they came. Only one with a receipt can afford to wait.
    if (letter.receipt) await earlier;
    const { answer, key, receipt } = letter;
    try {
      const body = new URLSearchParams({ answer, receipt });
      return await post(this.#address, body, { "Idempotency-Key": key });
    } catch (error) {
      if (error instanceof Refused && error.receipt) {
        letter.receipt = error.receipt;
        remember(this.#name(key), letter);
      }
      throw error;
    }
  }

  /** @param {string} key */
  #name(key) {
    return `${PREFIX}${this.#address} ${key}`;
  }
}
