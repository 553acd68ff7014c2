/** The text view, which is all that a regular expression or a grammar needs. */
/** @import { Answer } from "./answer.js" */
/** @import { Setup } from "./types.js" */
import { VERBATIM, html, newId, rich } from "../dom.js";
import { say } from "../words.js";
import { withoutLayout } from "./answer.js";
import { symbolBar } from "./symbols.js";

/**
 * @param {Answer<any>} answer
 * @param {Setup} setup
 */
export function textView(answer, { type, emptyWord, union }) {
  const hintId = newId();
  const box = html("textarea", {
    class: "notation",
    ...VERBATIM,
    rows: type === "regex" ? 2 : type === "grammar" ? 7 : 14,
    "aria-label": say("answer-as-text"),
    "aria-describedby": hintId,
  });
  const signs =
    type === "regex"
      ? [emptyWord, "∅", union, "*", "(", ")"]
      : type === "grammar"
        ? ["→", "|", emptyWord, "∅"]
        : [emptyWord, "∅", "→"];
  let typing = false;
  box.addEventListener("input", () => {
    typing = true;
    answer.type(box.value);
    typing = false;
  });
  answer.addEventListener("change", () => {
    if (!typing && box.value !== answer.text) box.value = withoutLayout(answer.text);
  });
  answer.addEventListener("read", () =>
    box.setAttribute("aria-invalid", String(Boolean(answer.reading?.error))),
  );
  const fields = html("div", {}, box);
  return html(
    "div",
    { class: "text-view" },
    symbolBar(signs, fields),
    fields,
    html("p", { class: "hint", id: hintId }, rich(say(`hint-${type}`))),
  );
}
