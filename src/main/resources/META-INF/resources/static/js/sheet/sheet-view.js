/** A sheet as a form. In a game, its parts open turn by turn, after the server's moves. */
/** @import { Answer } from "../editor/answer.js" */
/** @import { Entries, Part, Reading, Setup } from "../editor/types.js" */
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
  const questions = html("div", { class: "questions", tabindex: -1 });
  const id = newId();
  let turnsShown = 1;
  let waiting = false;
  /** @type {NonNullable<Reading["turns"]>} */
  let played = [];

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
    turnsShown = Math.min(turnsShown, played.length) || 1;
    const next = played[turnsShown];
    const refusal = answer.reading?.faults[0];
    waiting = !next && !refusal;
    if (next) turnsShown++;
    show();
    announce(next?.says ?? refusal ?? say("fill-in-turn"));
    if (!next) return;
    const turn = questions.querySelector(".turn:last-of-type");
    (turn?.querySelector("input") ?? questions).focus();
  }

  function game() {
    // While a move cannot be read, the turns before it stay on the page.
    if (answer.reading?.turns?.length) played = answer.reading.turns;
    const turns = played.slice(0, turnsShown);
    const goesOn = Boolean(turns.at(-1)?.parts.length);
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

  function showAllTurns() {
    turnsShown = Math.max(1, answer.reading?.turns?.length ?? 0);
    show();
  }

  questions.addEventListener("keydown", ({ key, target }) => {
    if (inTurns && key === "Enter" && target instanceof HTMLInputElement) play();
  });
  answer.addEventListener("change", show);
  answer.addEventListener("read", show);
  answer.addEventListener("load", showAllTurns);
  // The result asks for the next move, so its fields must be there.
  if (inTurns) answer.addEventListener("submitted", () => answer.read().then(showAllTurns));
  show();
  const hints = parts.map(({ hint }) => hint).join();
  const signs = parts.every(({ shape }) => shape === "choice")
    ? []
    : [emptyWord, ...SIGNS.filter((sign) => hints.includes(sign))];
  return html("div", { class: "sheet stack" }, questions, symbolBar(signs, questions));
}
