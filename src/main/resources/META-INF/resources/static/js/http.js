/** Calls to our own server. */
import { say } from "./words.js";

const PATIENCE_MS = 60_000;
const LONGEST_WAIT_S = 30;

/** A call that failed, with a sentence for the student. */
export class Refused extends Error {
  /**
   * @param {number} status 0 if the server was not reached
   * @param {string} message
   * @param {number} retryAfter in seconds
   * @param {string} receipt shows, when an answer is sent again, that it has arrived before
   */
  constructor(status, message, retryAfter = 0, receipt = "") {
    super(message);
    this.status = status;
    this.retryAfter = retryAfter;
    this.receipt = receipt;
  }

  /** Whether the same call may well succeed later. */
  get passing() {
    return [0, 429, 502, 503, 504].includes(this.status);
  }
}

/** @param {Response} response */
async function refusal(response) {
  const problem = await response.json().catch(() => ({}));
  // The page's token is tied to its session, so a refused token means that the session has ended.
  if (response.status === 401 || problem.code === "csrf")
    return new Refused(401, say("signed-out"));
  return new Refused(
    response.status,
    problem.detail ?? say("failed", response.status),
    Number(response.headers.get("Retry-After")) || 0,
    problem.receipt,
  );
}

/**
 * Posts, and gives the text of the reply or throws {@link Refused}.
 * @param {string} path
 * @param {BodyInit} body
 * @param {Record<string, string>} headers
 */
export async function post(path, body, headers = {}) {
  const token = document.querySelector("[data-csrf]")?.getAttribute("value") ?? "";
  try {
    const response = await fetch(path, {
      method: "POST",
      body,
      headers: { Accept: "application/json, */*", "X-CSRF-TOKEN": token, ...headers },
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    if (!response.ok) throw await refusal(response);
    if (new URL(response.url).pathname === "/login") throw new Refused(401, say("signed-out"));
    return await response.text();
  } catch (error) {
    throw error instanceof Refused ? error : new Refused(0, say("offline"));
  }
}

/**
 * @param {string} path
 * @param {object} question
 * @returns {Promise<any>}
 */
export async function ask(path, question) {
  const reply = await post(path, JSON.stringify(question), { "Content-Type": "application/json" });
  return reply ? JSON.parse(reply) : null;
}

/**
 * Repeats a call while the server is busy or out of reach. The waits grow, and are spread at random
 * so that a whole class does not come back at once.
 * @template T
 * @param {() => Promise<T>} call
 * @param {number} tries
 * @param {(refused: Refused, seconds: number) => void} onWait
 * @returns {Promise<T>}
 */
export async function persist(call, tries, onWait = () => {}) {
  for (let tried = 1; ; tried++) {
    try {
      return await call();
    } catch (error) {
      if (!(error instanceof Refused) || !error.passing || tried >= tries) throw error;
      const seconds =
        (error.retryAfter || Math.min(LONGEST_WAIT_S, 2 ** (tried - 1))) * (1 + Math.random() / 2);
      onWait(error, Math.round(seconds));
      await new Promise((resume) => setTimeout(resume, seconds * 1000));
    }
  }
}

/**
 * The sentence for a failed call. Any other error is a fault of ours, and is thrown on.
 * @param {unknown} error
 */
export function reason(error) {
  if (error instanceof Refused) return error.message;
  throw error;
}
