/** The diagram with its toolbar and its help. */
/** @import { Diagram } from "./diagram.js" */
/** @import { Icon } from "./icons.js" */
import { button, html, rich, update } from "../dom.js";
import { say } from "../words.js";
import { icon, iconButton } from "./icons.js";
import { listenToKeys } from "./keys.js";
import { listenToPointer } from "./pointer.js";

/** @param {Diagram} diagram */
function tools(diagram) {
  const { selected, arrow, pending, answer, canvas } = diagram;
  const states = answer.model.states.filter(({ name }) => selected.includes(name));
  /** @param {"start" | "accept"} mark */
  const marked = (mark) => states.length > 0 && states.every((state) => state[mark]);
  /** @type {(picture: Icon, name: string, enabled: boolean, act: () => unknown, pressed?: boolean) => HTMLElement} */
  const tool = (picture, name, enabled, act, pressed) =>
    button(
      [icon(picture), html("span", {}, say(name))],
      () => {
        canvas.element.focus({ preventScroll: true });
        act();
      },
      { class: "small quiet", disabled: !enabled, "aria-pressed": pressed },
    );
  return [
    tool("state", "add-state", true, () => diagram.addState()),
    tool(
      "connect",
      "connect",
      states.length === 1,
      () => diagram.begin("connect"),
      pending?.verb === "connect",
    ),
    tool("start", "start", states.length > 0, () => diagram.toggle("start"), marked("start")),
    diagram.formalism.accepts &&
      tool(
        "accept",
        "accepting",
        states.length > 0,
        () => diagram.toggle("accept"),
        marked("accept"),
      ),
    tool("edit", "edit", states.length === 1 || Boolean(arrow), () => diagram.open()),
    tool("move", "move", states.length > 0, () => diagram.begin("move"), pending?.verb === "move"),
    tool("remove", "delete", states.length > 0 || Boolean(arrow), () => diagram.remove()),
  ];
}

/** @param {Diagram} diagram */
export function diagramView(diagram) {
  const { canvas, stage } = diagram;
  const toolbar = html("div", { class: "toolbar", role: "group", "aria-label": say("tools") });
  /** @param {string} name */
  const help = (name) =>
    html(
      "ul",
      {},
      say(name)
        .split("\n")
        .map((line) => html("li", {}, rich(line))),
    );
  diagram.addEventListener("select", () => update(toolbar, tools(diagram)));
  diagram.select([]);
  listenToPointer(diagram);
  listenToKeys(diagram);
  stage.append(
    html(
      "div",
      { class: "zoom" },
      button([icon("tidy"), say("tidy")], () => diagram.tidy(), { class: "small quiet" }),
      iconButton("minus", say("zoom-out"), () => canvas.zoomBy(1 / 1.2)),
      iconButton("fit", say("fit"), () => canvas.fit()),
      iconButton("plus", say("zoom-in"), () => canvas.zoomBy(1.2)),
    ),
  );
  return html(
    "div",
    {},
    toolbar,
    stage,
    html(
      "details",
      { class: "help" },
      html("summary", {}, say("help")),
      html(
        "div",
        { class: "grid" },
        help("help-pointer"),
        html("div", { id: diagram.helpId }, help("help-keys")),
      ),
    ),
  );
}
