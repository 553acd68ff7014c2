/** Steps through a run of the student's own machine. The server makes the run. */
/** @import { Answer } from "../editor/answer.js" */
/** @import { Diagram } from "../editor/diagram.js" */
/** @import { Icon } from "../editor/icons.js" */
/** @import { Setup } from "../editor/types.js" */
/** @import { Run } from "./branches.js" */
import { announce, button, field, html, newId, rich, treeFigure, update } from "../dom.js";
import { iconButton } from "../editor/icons.js";
import { reason } from "../http.js";
import { say } from "../words.js";
import { branchList, outcomeBadge } from "./branches.js";
import { wordList } from "./word-list.js";

/**
 * @param {Answer<any>} answer
 * @param {Setup} setup
 * @param {Diagram} [diagram]
 */
export function simulatorView(answer, { emptyWord }, diagram) {
  const wordField = field({ id: newId(), placeholder: emptyWord, size: 14 });
  const controls = html("div", { class: "run-controls" });
  const display = html("div", { class: "run" });
  /** @type {Run | undefined} */
  let run;
  /** @type {string | undefined} the word that is being shown */
  let word;
  /** @type {string | undefined} what a counterexample should give */
  let expected;
  let step = 0;
  let asked = 0;

  const lastStep = () => Math.max(0, ...(run?.moments ?? []).map((moment) => moment.step));

  /** @param {string} rightly */
  const expectation = (rightly) =>
    ["accept", "reject", "no-halt"].includes(rightly)
      ? say(`should-${rightly}`)
      : say("should-write", rightly || emptyWord);

  function show() {
    const { moments = [] } = run ?? {};
    const now = moments.filter((moment) => moment.step === step);
    const arrows = now
      .filter(({ parent }) => parent >= 0)
      .map(({ parent, state }) => ({ from: moments[parent].state, to: state }));
    diagram?.light(
      now.map(({ state }) => state),
      arrows,
    );
    /** @type {(picture: Icon, to: number) => HTMLElement} */
    const stepper = (picture, to) =>
      iconButton(picture, say(`step-${picture}`), () => goTo(to), {
        "aria-disabled": to === step || to < 0 || to > lastStep(),
      });
    update(
      controls,
      run && outcomeBadge(run.trial, emptyWord),
      moments.length > 0 &&
        html(
          "span",
          { class: "stepper" },
          stepper("first", 0),
          stepper("back", step - 1),
          html("span", { class: "hint" }, say("step-of", step, lastStep())),
          stepper("forward", step + 1),
          stepper("last", lastStep()),
        ),
      run && iconButton("close", say("end-run"), stop),
    );
    update(
      display,
      run &&
        expected !== undefined &&
        html("p", { class: "hint expected" }, rich(expectation(expected))),
      run && now.length > 0 && branchList(run, now),
      run?.tree && treeFigure(run.tree),
      run?.strangers && html("p", { class: "hint" }, rich(say("strangers", run.strangers))),
      run?.complete === false &&
        html(
          "p",
          { class: "hint" },
          say("run-in-part"),
          run.trial.steps !== undefined && ` ${say("halts-after", run.trial.steps)}`,
        ),
    );
  }

  /** @param {number} to */
  function goTo(to) {
    step = Math.max(0, Math.min(lastStep(), to));
    show();
    announce(`${say("step-of", step, lastStep())}. ${display.innerText}`);
  }

  function stop() {
    asked++;
    run = word = undefined;
    show();
    wordField.focus();
  }

  async function fetchRun() {
    const turn = ++asked;
    try {
      const fetched = await answer.ask("run", { words: [word] });
      if (turn !== asked) return;
      run = fetched;
      step = Math.min(step, lastStep());
      show();
    } catch (error) {
      if (turn !== asked) return;
      run = undefined;
      show();
      update(display, html("p", { class: "fault" }, rich(reason(error))));
    }
  }

  /**
   * @param {string} chosen
   * @param {string} [rightly] `accept`, `reject` or an output, if it is known
   */
  async function replay(chosen, rightly) {
    expected = rightly;
    wordField.value = word = chosen;
    step = 0;
    await fetchRun();
    announce(`${chosen || emptyWord}: ${run ? controls.innerText : display.innerText}`);
    const forward = controls.querySelectorAll(/** @type {"button"} */ (".stepper button"))[2];
    (forward ?? wordField).focus({ preventScroll: true });
  }

  wordField.addEventListener(
    "keydown",
    (event) => event.key === "Enter" && (event.preventDefault(), replay(wordField.value)),
  );
  controls.addEventListener("keydown", ({ key }) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (by) goTo(step + by);
  });
  answer.addEventListener("read", () => word !== undefined && fetchRun());

  const element = html(
    "div",
    { class: "simulator", role: "group", "aria-label": say("simulator") },
    html(
      "div",
      { class: "spread" },
      html(
        "div",
        { class: "row" },
        html("label", { for: wordField.id }, say("try-word")),
        wordField,
        button(say("run"), () => replay(wordField.value)),
      ),
      controls,
    ),
    display,
    wordList(answer, emptyWord, replay),
  );
  return { element, replay };
}
