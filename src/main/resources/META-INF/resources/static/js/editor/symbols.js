import { button, html } from "../dom.js";
import { say } from "../words.js";

/**
 * Buttons that type signs which a keyboard lacks, into the field that last had the focus.
 * @param {string[]} signs
 * @param {HTMLElement} fields holds the fields
 * @param {string} separator goes between a sign and what stands before it
 */
export function symbolBar(signs, fields, separator = "") {
  const typeable = /** @type {"input"} */ ("input[type=text], textarea");
  /** @type {HTMLInputElement | null} */
  let last = null;
  fields.addEventListener("focusin", ({ target }) => {
    last = /** @type {Element} */ (target).closest(typeable) ?? last;
  });

  /** @param {string} sign */
  function insert(sign) {
    const target = last?.isConnected ? last : fields.querySelector(typeable);
    if (!target) return;
    const [start, end] = [target.selectionStart ?? 0, target.selectionEnd ?? 0];
    target.setRangeText(
      /[^\s,]$/.test(target.value.slice(0, start)) ? separator + sign : sign,
      start,
      end,
      "end",
    );
    target.focus();
    target.dispatchEvent(new Event("input", { bubbles: true }));
  }

  return html(
    "div",
    { class: "symbols", role: "group", "aria-label": say("signs"), hidden: signs.length === 0 },
    html("span", { class: "hint", "aria-hidden": true }, say("insert", "")),
    // The field keeps the focus, so that a phone's keyboard stays open.
    signs.map((sign) =>
      button(sign, () => insert(sign), {
        "aria-label": say("insert", sign),
        onpointerdown: (event) => event.preventDefault(),
      }),
    ),
  );
}
