/** What the server and the editor say to each other; see `dev.nerode.web.editor`. */

/**
 * @typedef {object} Setup
 * @property {string} task names the problem, or the bare formalism, to the server
 * @property {string} type the formalism, such as `dfa`, or `sheet`
 * @property {string[]} alphabet empty if the author is free to choose it
 * @property {string} emptyWord
 * @property {string} union
 * @property {Record<string, string>} settings the headers that a new machine starts with
 * @property {{label: string, text: string}[]} starters given machines that may be copied in
 * @property {string[]} formats in which the answer can be saved
 * @property {Part[]} parts of a sheet
 * @property {boolean} inTurns
 * @property {number} mostBytes of a file
 * @property {Record<string, string>} messages
 */

/**
 * @typedef {object} Part
 * @property {"line" | "choice" | "steps" | "grid" | "tree"} shape
 * @property {string} key
 * @property {string} label
 * @property {string} hint
 * @property {{value: string, label: string}[]} options
 * @property {boolean} several
 * @property {string[]} header
 * @property {string[]} rowNames
 * @property {boolean} triangular
 */

/** @typedef {{x: number, y: number}} Point */
/** @typedef {Point & {name: string, start: boolean, accept: boolean, output: string}} State */
/** @typedef {{from: string, to: string, fields: string[]}} Move */

/**
 * A machine as it is drawn. It may be unfinished; only the server says what it means.
 * @typedef {object} Sketch
 * @property {string} type
 * @property {Record<string, string>} settings headers of the text form, such as `stack`
 * @property {State[]} states
 * @property {Move[]} moves
 * @property {boolean} arranged whether a person chose the positions
 */

/** @typedef {Record<string, string[][]>} Entries the rows of each part of a sheet */

/**
 * What the server made of a text.
 * @typedef {object} Reading
 * @property {{message: string, placed: string}} [error]
 * @property {string} [readAs]
 * @property {string[]} faults
 * @property {string[]} notices
 * @property {Sketch} [sketch]
 * @property {Entries} [entries]
 * @property {Record<string, string>} [trees] a drawing, as SVG, by part
 * @property {{says: string, parts: string[]}[]} [turns]
 */

export {};
