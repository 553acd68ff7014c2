/** A sheet as a form. In a game, its parts open turn by turn, after the server's moves. */
/** @import { Answer } from "../editor/answer.js" */
/** @import { Entries, Part, Setup } from "../editor/types.js" */
import { announce, button, html, newId, rich, treeFigure, update } from "../dom.js";
import { symbolBar } from "../editor/symbols.js";
import { say } from "../words.js";
import { questionView } from "./parts.js";

/** The signs that get a button if the sheet's hints use them. */
const SIGNS = ["∅", "→", "⇒", "⊢", "≤", "≥", "≠", "∪", "•", "·", "$"];

/**
 * @param {Answer<Entries>} answer
 * @param {Setup} setup
 */
export function sheetView(answer, { parts, inTurns, emptyWord }) {
  const questions = html("div", { class: "questions" });
  const id = newId();
  let turnsShown = 1;
  let waiting = false;

  /** @param {Part} part */
  function question(part) {
    const tree = answer.reading?.trees?.[part.key];
    return questionView(
      {
        part,
        id: `${id}-${parts.indexOf(part)}`,
        rows: answer.model[part.key],
        edit: (change, burst) => answer.edit((entries) => change(entries[part.key]), burst),
      },
      tree && treeFigure(tree),
    );
  }

  async function play() {
    await answer.read();
    const next = answer.reading?.turns?.[turnsShown];
    waiting = !next;
    if (next) turnsShown++;
    show();
    announce(next ? next.says : say("fill-in-turn"));
    questions.querySelector(".turn:last-of-type")?.querySelector("input")?.focus();
  }

  function game() {
    const turns = (answer.reading?.turns ?? []).slice(0, turnsShown);
    const opened = turns.flatMap((turn) => turn.parts);
    const goesOn =
      turns.at(-1)?.parts.length !== 0 && parts.some(({ key }) => !opened.includes(key));
    return [
      ...turns.map((turn) =>
        html(
          "div",
          { class: "turn questions" },
          turn.says && html("p", { class: "notice" }, rich(turn.says)),
          parts.filter(({ key }) => turn.parts.includes(key)).map(question),
        ),
      ),
      goesOn &&
        html(
          "p",
          { class: "row" },
          button(say("play"), play, { class: "" }),
          waiting && html("span", { class: "hint" }, say("fill-in-turn")),
        ),
    ];
  }

  const show = () => update(questions, inTurns ? game() : parts.map(question));

  answer.addEventListener("change", show);
  answer.addEventListener("read", show);
  answer.addEventListener("load", () => {
    turnsShown = Math.max(1, answer.reading?.turns?.length ?? 0);
    show();
  });
  show();
  const hints = parts.map(({ hint }) => hint).join();
  const signs = parts.every(({ shape }) => shape === "choice")
    ? []
    : [emptyWord, ...SIGNS.filter((sign) => hints.includes(sign))];
  return html("div", { class: "stack" }, questions, symbolBar(signs, questions));
}
