/** The configurations of one step of a run: a line for each branch, with its stack or tapes. */
import { classes, html } from "../dom.js";
import { say } from "../words.js";

/**
 * @typedef {object} Moment one configuration
 * @property {number} step
 * @property {number} parent an index among the run's moments, or -1
 * @property {string} state
 * @property {number} position
 * @property {string[]} stack top first
 * @property {{cells: string[], head: number}[]} tapes
 * @property {string} output
 * @property {"running" | "accepting" | "stuck" | "repeated" | "unexplored"} status
 */

/** @typedef {{word: string, outcome: string, output?: string, steps?: number, result?: string}} Trial */
/** @typedef {{trial: Trial, type: string, moments: Moment[], complete: boolean, tree?: string, strangers: string}} Run */

const MOST_BRANCHES = 12;
const LONGEST_TRAIL = 6;

/**
 * @param {string} title
 * @param {string[]} cells
 * @param {number} marked the cell under the head, or on top
 * @param {boolean} spent whether the cells before it are used up
 */
const strip = (title, cells, marked, spent = false) =>
  html(
    "span",
    { class: "strip" },
    html("span", { class: "hint" }, `${title} `),
    html(
      "span",
      { class: "strip-cells" },
      cells.length === 0 && html("span", { class: "hint" }, say("empty")),
      cells.map((cell, index) =>
        html(
          "span",
          {
            class: classes({
              cell: true,
              marked: index === marked,
              spent: spent && index < marked,
            }),
          },
          index === marked && html("span", { class: "visually-hidden" }, ` ${say("here")} `),
          cell,
        ),
      ),
    ),
  );

/**
 * The last few states that led here.
 * @param {Run} run
 * @param {Moment} moment
 */
function trail({ moments }, moment) {
  const states = [];
  let at = moment;
  for (; at.parent >= 0 && states.length < LONGEST_TRAIL; at = moments[at.parent])
    states.unshift(moments[at.parent].state);
  return [...(at.parent >= 0 ? ["…"] : []), ...states].map((state) => `${state} → `).join("");
}

/**
 * @param {Run} run
 * @param {Moment} moment
 */
function ending({ type, trial }, { status, position }) {
  if (status === "running") return undefined;
  const readAll = !["tm", "lba"].includes(type) && position === trial.word.length;
  const name =
    trial.output !== undefined && readAll
      ? "finished"
      : status === "stuck" && readAll
        ? "not-accepting"
        : status;
  return html(
    "span",
    {
      class: classes({
        badge: true,
        good: name === "accepting",
        bad: status === "stuck" && name !== "finished",
      }),
    },
    say(`status-${name}`),
  );
}

/**
 * @param {Run} run
 * @param {Moment[]} moments
 */
export function branchList(run, moments) {
  const { word, output } = run.trial;
  /** @param {Moment} moment */
  const line = (moment) =>
    html(
      "li",
      {},
      html(
        "span",
        { class: "trail" },
        moments.length > 1 && html("span", { class: "muted" }, trail(run, moment)),
        html("strong", {}, moment.state),
      ),
      moment.tapes.length === 0 && strip(say("input"), word.split(""), moment.position, true),
      run.type === "pda" && strip(say("stack"), moment.stack, 0),
      moment.tapes.map(({ cells, head }, index) =>
        strip(moment.tapes.length > 1 ? `${say("tape")} ${index + 1}` : say("tape"), cells, head),
      ),
      output !== undefined && strip(say("output"), [...moment.output], -1),
      ending(run, moment),
    );
  const shown = moments
    .toSorted((a, b) => Number(b.status === "accepting") - Number(a.status === "accepting"))
    .slice(0, MOST_BRANCHES);
  return html(
    "ul",
    { class: "plain branches" },
    shown.map(line),
    moments.length > shown.length &&
      html("li", { class: "hint" }, say("more-branches", moments.length - shown.length)),
  );
}

/**
 * How a word fared.
 * @param {Trial} trial
 * @param {string} emptyWord
 */
export function outcomeBadge({ outcome, output, result }, emptyWord) {
  if (result !== undefined && outcome === "accept")
    return html("span", { class: "badge" }, say("wrote", result || emptyWord));
  if (output !== undefined)
    return html(
      "span",
      { class: outcome === "accept" ? "badge" : "badge bad" },
      say(outcome === "accept" ? "wrote" : "wrote-and-stuck", output || emptyWord),
    );
  return html(
    "span",
    { class: `badge ${{ accept: "good", reject: "bad" }[outcome] ?? "warn"}` },
    say(`outcome-${outcome}`),
  );
}
