/** The fields for what a machine has beside states and transitions, such as its first stack symbol. */
/** @import { Answer } from "./answer.js" */
/** @import { Setup, Sketch } from "./types.js" */
import { field, html, select, update } from "../dom.js";
import { say } from "../words.js";
import { formalismOf } from "./formalism.js";

/**
 * @param {Answer<Sketch>} answer
 * @param {Setup} setup
 */
export function settingsBar(answer, setup) {
  const bar = html("div", { class: "settings" });

  /**
   * @param {string} key
   * @param {[string, string][]} [options]
   */
  function setting(key, options) {
    const value = answer.model.settings[key] ?? "";
    /** @param {{target: HTMLInputElement}} event */
    const onchange = ({ target }) =>
      answer.edit((sketch) => {
        sketch.settings[key] =
          target.value.trim() || (key === "stack" ? setup.emptyWord : (setup.settings[key] ?? ""));
        // A change in the number of tapes lengthens or shortens every label.
        const { slots } = formalismOf(sketch, setup);
        for (const move of sketch.moves)
          move.fields = slots.map(
            (slot, index) => move.fields[index] ?? (slot.choices ? "S" : slot.fallback),
          );
      });
    return html(
      "label",
      {},
      say(`setting-${key}`),
      options
        ? select(options, value, { onchange })
        : field({ value, size: key === "alphabet" ? 10 : 3, onchange }),
    );
  }

  function show() {
    const { type, settings } = answer.model;
    const tapes = [...new Set(["1", "2", "3", settings.tapes ?? "1"])];
    update(
      bar,
      setup.alphabet.length === 0 && setting("alphabet"),
      type === "pda" && [
        setting("stack"),
        setting("by", [
          ["final-state", say("by-final-state")],
          ["empty-stack", say("by-empty-stack")],
        ]),
      ],
      (type === "tm" || type === "lba") && setting("blank"),
      type === "tm" &&
        setting(
          "tapes",
          tapes.map((count) => [count, count]),
        ),
    );
  }

  answer.addEventListener("change", show);
  show();
  return bar;
}
