/** Opens a file that is chosen or dropped on the page, and saves the answer as one. */
/** @import { Answer } from "./answer.js" */
import { announce, button, html } from "../dom.js";
import { reason } from "../http.js";
import { say } from "../words.js";

/**
 * @param {File} file
 * @returns {Promise<string>} in base 64, since the server tells its encoding
 */
const bytesOf = (file) =>
  new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve(String(reader.result ?? "").replace(/^[^,]*,?/, ""));
    reader.readAsDataURL(file);
  });

/**
 * @param {Answer<any>} answer
 * @param {number} mostBytes
 * @param {HTMLElement} editor takes the files that are dropped on it; the only one takes them all
 * @param {(tone: string, messages: string[]) => void} tell
 */
export function fileOpener(answer, mostBytes, editor, tell) {
  /** @param {File | undefined} file */
  async function open(file) {
    if (!file) return;
    if (file.size > mostBytes) return tell("bad", [say("file-too-large", file.name)]);
    try {
      /** @type {{text: string, notices: string[]}} */
      const opened = await answer.ask("open", { text: "", file: await bytesOf(file) });
      await answer.load(opened.text);
      tell("", [say("opened", file.name), ...opened.notices]);
    } catch (error) {
      tell("bad", [say("not-opened", file.name), reason(error)]);
    }
  }

  const chooser = html("input", { type: "file", hidden: true });
  chooser.addEventListener("change", async () => {
    await open(chooser.files?.[0]);
    chooser.value = "";
  });
  const zone =
    document.querySelectorAll("[data-editor]").length > 1 ? editor : document.documentElement;
  zone.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    editor.classList.add("dropping");
  });
  zone.addEventListener("dragleave", () => editor.classList.remove("dropping"));
  zone.addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    editor.classList.remove("dropping");
    open(event.dataTransfer.files[0]);
  });
  return [button(say("open-file"), () => chooser.click(), { class: "small quiet" }), chooser];
}

/**
 * @param {Answer<any>} answer
 * @param {string[]} formats
 * @param {(tone: string, messages: string[]) => void} tell
 */
export function exportMenu(answer, formats, tell) {
  const summary = html("summary", { class: "button small quiet" }, say("export"));

  /** @param {string} format */
  async function save(format) {
    menu.open = false;
    summary.focus();
    try {
      /** @type {{name: string, content: string}} */
      const file = await answer.ask("export", { format });
      const address = URL.createObjectURL(new Blob([file.content]));
      html("a", { href: address, download: file.name }).click();
      setTimeout(() => URL.revokeObjectURL(address), 60_000);
      announce(say("exported", file.name));
    } catch (error) {
      tell("bad", [reason(error)]);
    }
  }

  const menu = html(
    "details",
    { class: "menu" },
    summary,
    html(
      "div",
      {},
      formats.map((format) => button(say(`format-${format}`), () => save(format), { class: "" })),
    ),
  );
  return menu;
}
