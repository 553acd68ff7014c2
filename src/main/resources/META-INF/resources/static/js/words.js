/** The editor's sentences, which the server sends from its bundles in the visitor's language. */

/** @type {Record<string, string>} */
const messages = {};

/** @param {Record<string, string>} bundle */
export function learn(bundle) {
  Object.assign(messages, bundle);
}

/**
 * @param {string} name a key of the bundle `editor`, without that prefix
 * @param {(string | number)[]} values
 */
export function say(name, ...values) {
  if (!(name in messages)) throw new Error(`no message editor.${name}`);
  return messages[name].replace(/\{(\d)\}/g, (_, index) => String(values[index]));
}
