/** Matches names and titles as the server's `Names` does. */

/**
 * Letters that Unicode does not take apart into a plain one and an accent.
 * @type {Record<string, string>}
 */
const PLAIN_LETTERS = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  þ: "th",
  ı: "i",
  ς: "σ",
};

/** @param {string} text */
const plain = (text) =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}\p{Cf}'’ʼ]/gu, "")
    .replace(/\p{L}/gu, (letter) => PLAIN_LETTERS[letter] ?? letter);

/**
 * Finds the texts that hold every word of a query, in any order.
 * @param {string} query
 * @returns {(text: string) => boolean}
 */
export function matching(query) {
  const words = plain(query).split(/\s+/);
  return (text) => {
    const searched = plain(text);
    return words.every((word) => searched.includes(word));
  };
}
