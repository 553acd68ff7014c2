/**
 * Keeps unfinished work. Each change goes to the browser's storage at once and to the server soon
 * after; once the server has it, the browser forgets it, since the computer may be shared.
 */
/** @import { Answer } from "./editor/answer.js" */
import { html, update } from "./dom.js";
import { Refused, ask } from "./http.js";
import { forget, forgetOld, recall, remember } from "./kept.js";
import { say } from "./words.js";

const SAVE_DELAY_MS = 1500;
const RETRY_MS = 15_000;
const KEPT_MS = 60 * 24 * 60 * 60 * 1000;
const PREFIX = "nerode-draft ";

/** @typedef {{answer: string, model: string, at: number}} Draft the model is JSON, or empty */

/** A link to the sign-in page, which leads back here. */
export const signInLink = () =>
  html("a", { href: `/login?next=${encodeURIComponent(location.pathname)}` }, say("sign-in-again"));

/**
 * Opens the newest draft, and saves every change from then on.
 * @param {Answer<any>} answer
 * @param {string} name tells this work from all other
 * @param {Draft} ofServer
 * @param {string | undefined} address where the server takes drafts; none in practice
 * @param {HTMLElement} status
 */
export async function keepDrafts(answer, name, ofServer, address, status) {
  const key = PREFIX + name;
  /** @type {Draft | undefined} */
  const local = recall(key);
  let latest = local && local.at > ofServer.at ? local : ofServer;
  let saved = ofServer;
  let isLocal = latest === local;
  let sending = false;
  let timer = 0;

  /** @param {number} delay */
  function sendIn(delay) {
    clearTimeout(timer);
    timer = setTimeout(send, delay);
  }

  async function send() {
    if (!address || latest === saved) return;
    if (sending) return sendIn(SAVE_DELAY_MS);
    const draft = latest;
    sending = true;
    try {
      await ask(address, draft);
      saved = draft;
      if (draft !== latest) return;
      forget(key);
      update(status, say("saved"));
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      update(
        status,
        say(isLocal ? "saved-here" : "not-saved"),
        error.status === 401 && [" ", signInLink()],
      );
      sendIn(RETRY_MS);
    } finally {
      sending = false;
    }
  }

  function keep() {
    // The clock may be behind that of the device which wrote the draft before.
    latest = {
      answer: answer.text,
      model: answer.inStep ? JSON.stringify(answer.model) : "",
      at: Math.max(Date.now(), latest.at + 1),
    };
    isLocal = remember(key, latest);
    update(status, say(address ? "saving" : isLocal ? "saved-here" : "not-saved"));
    sendIn(SAVE_DELAY_MS);
  }

  forgetOld(PREFIX, KEPT_MS);
  const opened = { text: latest.answer, untouched: true };
  const loading = answer.load(latest.answer, latest.model ? JSON.parse(latest.model) : undefined);
  answer.addEventListener("change", () => {
    opened.untouched &&= answer.text === opened.text;
    if (!opened.untouched) keep();
  });
  addEventListener("online", send);
  document.addEventListener("visibilitychange", send);
  addEventListener(
    "beforeunload",
    (event) => latest !== saved && !isLocal && event.preventDefault(),
  );
  send();
  await loading;
}
