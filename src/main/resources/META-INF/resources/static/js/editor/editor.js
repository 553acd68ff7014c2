/**
 * Turns the text box of the `editor` template tag into an editor. The box stays, hidden, and always
 * holds the answer's text, so the form round it works as it does without a script.
 */
/** @import { Setup, Sketch } from "./types.js" */
import { button, find, html, rich, update } from "../dom.js";
import { sheetForm } from "../sheet/entries.js";
import { sheetView } from "../sheet/sheet-view.js";
import { simulatorView } from "../simulator/simulator.js";
import { learn, say } from "../words.js";
import { Answer } from "./answer.js";
import { diagramView } from "./diagram-view.js";
import { Diagram } from "./diagram.js";
import { exportMenu, fileOpener } from "./files.js";

import { iconButton } from "./icons.js";
import { remarksView } from "./remarks.js";
import { settingsBar } from "./settings.js";
import { keepingPlaces } from "./sketch.js";
import { tableView } from "./table-view.js";
import { tabs } from "./tabs.js";
import { textView } from "./text-view.js";
import { writeSketch } from "./writing.js";

/**
 * @typedef {object} Views
 * @property {Answer<any>} answer
 * @property {{name: string, content: HTMLElement}[]} views those beside the text
 * @property {Diagram} [diagram]
 */

/**
 * @param {Setup} setup
 * @returns {Views}
 */
function viewsFor(setup) {
  const { task, type } = setup;
  if (type === "sheet") {
    const answer = new Answer(task, sheetForm(setup));
    return { answer, views: [{ name: "sheet", content: sheetView(answer, setup) }] };
  }
  if (type === "regex" || type === "grammar") {
    return {
      answer: new Answer(task, { blank: () => ({}), write: () => "", take: () => ({}) }),
      views: [],
    };
  }
  /** @type {Answer<Sketch>} */
  const answer = new Answer(task, {
    blank: () =>
      /** @type {Sketch} */ ({
        type,
        settings: { ...setup.settings },
        states: [],
        moves: [],
        arranged: false,
      }),
    write: (sketch) => writeSketch(sketch, setup),
    take: ({ sketch }, before) => sketch && keepingPlaces(sketch, before),
  });
  const diagram = new Diagram(answer, setup);
  return {
    answer,
    diagram,
    views: [
      { name: "diagram", content: diagramView(diagram) },
      { name: "table", content: tableView(answer, setup) },
    ],
  };
}

/**
 * @param {HTMLElement} root
 * @param {Answer<any>} answer
 */
function historyButtons(root, answer) {
  const buttons = html("span", { class: "history" });
  const show = () =>
    update(
      buttons,
      iconButton("undo", say("undo"), () => answer.undo(), { "aria-disabled": !answer.canUndo }),
      iconButton("redo", say("redo"), () => answer.redo(), { "aria-disabled": !answer.canRedo }),
    );
  root.addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    const inText =
      event.target instanceof Element && event.target.matches("textarea, input[type=text]");
    if (inText || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) answer.redo();
    else answer.undo();
  });
  answer.addEventListener("change", show);
  show();
  return buttons;
}

/** @param {HTMLElement} root */
export function mountEditor(root) {
  /** @type {Setup} */
  const setup = JSON.parse(root.dataset.editor ?? "");
  learn(setup.messages);
  const box = find("textarea", HTMLTextAreaElement, root);
  const { answer, views, diagram } = viewsFor(setup);
  const isMachine = setup.type !== "sheet";
  let shown = "";

  const news = html("div", { role: "status" });
  /** @type {(tone: string, messages: string[]) => void} */
  const tell = (tone, messages) =>
    update(
      news,
      html(
        "div",
        { class: `notice ${tone}` },
        messages.map((message) => html("p", {}, rich(message))),
      ),
    );
  const remarks = remarksView(answer, () => shown === "text");
  const simulator = isMachine ? simulatorView(answer, setup, diagram) : undefined;
  const all = [...views, { name: "text", content: textView(answer, setup) }].map((view) => ({
    ...view,
    title: say(view.name),
  }));
  const { list, panels, show } = tabs(say("views"), all, (name) => {
    shown = name;
    remarks.show();
  });

  const starters = setup.starters.map(({ label, text }) =>
    button(label, () => answer.load(text), { class: "small quiet" }),
  );
  const actions = html(
    "div",
    { class: "row" },
    starters,
    fileOpener(answer, setup.mostBytes, root, tell),
    isMachine && exportMenu(answer, setup.formats, tell),
    historyButtons(root, answer),
  );
  find(".without-script", HTMLElement, root).hidden = true;
  root.append(html("div", { class: "editor-head" }, list, actions), news, ...panels);
  if (diagram) root.append(settingsBar(answer, setup));
  root.append(remarks.element, simulator?.element ?? "");
  show(all[0].name);

  // Enter in a cell must not submit the form, which may cost an attempt.
  root.addEventListener("keydown", (event) => {
    if (
      event.key !== "Enter" ||
      !(event.target instanceof HTMLInputElement) ||
      event.defaultPrevented
    )
      return;
    event.preventDefault();
    if (event.target.type === "text") event.target.dispatchEvent(new Event("change"));
  });
  answer.addEventListener("change", () => {
    box.value = answer.text;
    update(news);
  });
  answer.addEventListener("load", () => answer.inStep || show("text"));
  return { answer, box, simulator, setup };
}
