/** The LMS's page keeps a value for us where the browser keeps no cookie (LTI platform storage). */

const ASK_EVERY_MS = 300;
const PATIENCE_MS = 3000;

/** Older platforms know the subjects only with a prefix. */
const PREFIXES = ["", "org.imsglobal."];

/**
 * @param {Window} lms
 * @param {string} name
 * @returns {Window | undefined}
 */
function frameNamed(lms, name) {
  try {
    return name === "_parent" ? lms : Reflect.get(lms.frames, name);
  } catch {
    // Another site's page throws when it is asked for a frame that it lacks.
    return undefined;
  }
}

/**
 * Gives the platform's reply, or nothing if it has no storage or refuses. A message to a frame that
 * is still loading is lost, so it is sent until there is an answer.
 * @param {HTMLElement} launch has the storage's frame and origin, and the launch's state
 * @param {"put_data" | "get_data"} action
 * @param {() => void} onSilence is called once, if the answer is long in coming
 * @param {string} [value]
 * @returns {Promise<{value?: string} | undefined>}
 */
export async function ask(launch, action, onSilence, value) {
  const { frame = "", origin = "", state } = launch.dataset;
  const lms = window.parent === window ? window.opener : window.parent;
  if (!lms || !frame) return undefined;
  const id = `nerode-${action}-${state}`;
  const subjects = new Set(PREFIXES.map((prefix) => `${prefix}lti.${action}`));

  function send() {
    for (const subject of subjects) {
      const message = { subject, message_id: id, key: `nerode-${state}`, value };
      frameNamed(lms, frame)?.postMessage(message, origin);
    }
  }

  const asking = setInterval(send, ASK_EVERY_MS);
  const patience = setTimeout(onSilence, PATIENCE_MS);
  const reply = await new Promise((resolve) => {
    addEventListener("message", ({ origin: sender, data }) => {
      const subject = [...subjects].find((one) => data?.subject === `${one}.response`);
      if (sender !== origin || !subject || data.message_id !== id) return;
      subjects.delete(subject);
      if (!data.error) resolve(data);
      else if (subjects.size === 0) resolve(undefined);
    });
    send();
  });
  clearInterval(asking);
  clearTimeout(patience);
  return reply;
}
