/** The LMS's page keeps a value for us where the browser keeps no cookie (LTI platform storage). */

const PATIENCE_MS = 3000;

/** Older platforms know the subjects only with a prefix. */
const PREFIXES = ["", "org.imsglobal."];

/** @param {string} name */
function frameNamed(name) {
  const lms = window.parent === window ? window.opener : window.parent;
  try {
    return name === "_parent" ? lms : lms.frames[name];
  } catch {
    // Another site's page throws when it is asked for a frame that it lacks.
    return undefined;
  }
}

/**
 * Gives the platform's reply, or nothing if it has no storage.
 * @param {HTMLElement} launch has the storage's frame and origin, and the launch's state
 * @param {"put_data" | "get_data"} action
 * @param {string} [value]
 * @returns {Promise<{value?: string} | undefined>}
 */
export function ask(launch, action, value) {
  const { frame = "", origin = "", state } = launch.dataset;
  const target = frameNamed(frame);
  if (!target) return Promise.resolve(undefined);
  const id = `nerode-${action}-${state}`;
  const subjects = PREFIXES.map((prefix) => `${prefix}lti.${action}`);
  return new Promise((resolve) => {
    addEventListener("message", ({ origin: sender, data }) => {
      const answers = subjects.some((subject) => data?.subject === `${subject}.response`);
      if (sender === origin && answers && data.message_id === id && !data.error) resolve(data);
    });
    setTimeout(resolve, PATIENCE_MS, undefined);
    for (const subject of subjects) {
      target.postMessage({ subject, message_id: id, key: `nerode-${state}`, value }, origin);
    }
  });
}
