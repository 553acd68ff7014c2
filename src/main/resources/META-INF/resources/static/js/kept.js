/** What the browser keeps across a reload. Each value is an object whose `at` says when it was made. */

/**
 * Storage may be full, switched off, or hold something that is not ours.
 * @template T
 * @param {(storage: Storage) => T} use
 */
function stored(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** @param {string} prefix */
const keysWith = (prefix) => (stored(Object.keys) ?? []).filter((key) => key.startsWith(prefix));

/**
 * @param {string} key
 * @returns {any}
 */
export const recall = (key) =>
  stored((storage) => JSON.parse(storage.getItem(key) ?? "null")) ?? undefined;

/**
 * Oldest first.
 * @param {string} prefix
 */
export const recallAll = (prefix) =>
  keysWith(prefix)
    .flatMap((key) => recall(key) ?? [])
    .sort((one, other) => one.at - other.at);

/**
 * Says whether there was room.
 * @param {string} key
 * @param {{at: number}} value
 */
export const remember = (key, value) =>
  stored((storage) => (storage.setItem(key, JSON.stringify(value)), true)) ?? false;

/** @param {string} key */
export const forget = (key) => stored((storage) => storage.removeItem(key));

/**
 * @param {string} prefix
 * @param {number} keptMs
 */
export function forgetOld(prefix, keptMs) {
  for (const key of keysWith(prefix)) {
    if (Date.now() - (recall(key)?.at ?? 0) > keptMs) forget(key);
  }
}
