/** Tests many words at once, and again whenever the machine changes. */
/** @import { Answer } from "../editor/answer.js" */
/** @import { Trial } from "./branches.js" */
import { VERBATIM, button, html, rich, update } from "../dom.js";
import { reason } from "../http.js";
import { say } from "../words.js";
import { outcomeBadge } from "./branches.js";

/**
 * @param {Answer<any>} answer
 * @param {string} emptyWord
 * @param {(word: string) => unknown} replay
 */
export function wordList(answer, emptyWord, replay) {
  const box = html("textarea", { class: "notation", rows: 4, ...VERBATIM });
  const results = html("div", { "aria-live": "polite" });
  let asked = 0;

  /** @param {Trial} trial */
  const line = (trial) =>
    html(
      "li",
      {},
      button(trial.word || emptyWord, () => replay(trial.word), {
        class: "small quiet notation",
        title: say("run"),
      }),
      outcomeBadge(trial, emptyWord),
    );

  async function test() {
    const words = box.value.split("\n").filter((word) => word.trim());
    const turn = ++asked;
    try {
      /** @type {Trial[]} */
      const trials = words.length ? await answer.ask("test", { words }) : [];
      if (turn === asked) update(results, html("ul", { class: "plain trials" }, trials.map(line)));
    } catch (error) {
      if (turn === asked) update(results, html("p", { class: "fault" }, rich(reason(error))));
    }
  }

  answer.addEventListener("read", () => asked > 0 && test());
  return html(
    "details",
    { class: "word-list" },
    html("summary", {}, say("test-list")),
    html(
      "div",
      { class: "stack" },
      html(
        "label",
        { class: "field" },
        html("span", { class: "hint" }, say("one-a-line", emptyWord)),
        box,
      ),
      html("p", {}, button(say("test"), test)),
      results,
    ),
  );
}
