/** What the server says of an answer while it is being written. None of it costs an attempt. */
/** @import { Answer } from "./answer.js" */
import { html, rich, update } from "../dom.js";
import { say } from "../words.js";

/**
 * @param {Answer<any>} answer
 * @param {() => boolean} typed whether the text view is showing, so that line numbers mean something
 */
export function remarksView(answer, typed) {
  const list = html("ul", { class: "plain remarks" });
  const readAs = html("div", { class: "read-as" });
  /** @type {(tone: string, message: string) => HTMLElement} */
  const item = (tone, message) => html("li", { class: tone }, html("span", {}, rich(message)));

  function show() {
    const { reading, trouble, text, inStep } = answer;
    if (trouble || !reading || !text.trim()) {
      update(readAs);
      return update(list, trouble && item("warn", trouble));
    }
    const { error, faults, notices } = reading;
    update(
      list,
      error && item("bad", typed() || !inStep ? error.placed : error.message),
      !typed() && !inStep && item("warn", say("out-of-step")),
      faults.map((fault) => item("warn", fault)),
      notices.map((notice) => item("note", notice)),
      Boolean(reading.readAs) &&
        faults.length + notices.length === 0 &&
        item("good", say("well-formed")),
    );
    update(
      readAs,
      typed() &&
        reading.readAs && [
          html("p", { class: "hint" }, say("read-as")),
          html("pre", {}, reading.readAs),
        ],
    );
  }

  answer.addEventListener("read", show);
  return {
    element: html(
      "div",
      { class: "reading" },
      html("div", { "aria-live": "polite" }, list),
      readAs,
    ),
    show,
  };
}
