import { button, html, newId } from "../dom.js";

/**
 * Views of which one shows at a time, after the ARIA pattern for tabs.
 * @param {string} label
 * @param {{name: string, title: string, content: HTMLElement}[]} views
 * @param {(name: string) => void} onShow
 */
export function tabs(label, views, onShow) {
  const id = newId();
  const list = html("div", { class: "tabs", role: "tablist", "aria-label": label });
  const heads = views.map(({ name, title }) =>
    button(title, () => show(name), {
      class: "",
      role: "tab",
      id: `${id}-${name}`,
      "aria-controls": `${id}-${name}-panel`,
    }),
  );
  const panels = views.map(({ name, content }) =>
    html(
      "div",
      { role: "tabpanel", id: `${id}-${name}-panel`, "aria-labelledby": `${id}-${name}` },
      content,
    ),
  );

  /** @param {string} name */
  function show(name) {
    views.forEach((view, index) => {
      heads[index].setAttribute("aria-selected", String(view.name === name));
      heads[index].tabIndex = view.name === name ? 0 : -1;
      panels[index].hidden = view.name !== name;
    });
    onShow(name);
  }

  list.append(...heads);
  list.addEventListener("keydown", (event) => {
    const here = heads.findIndex((head) => head === event.target);
    const next = { ArrowLeft: here - 1, ArrowRight: here + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    heads.at(next % heads.length)?.focus();
    heads.at(next % heads.length)?.click();
  });
  return { list, panels, show };
}
