// Takes a table that is dropped, pasted or picked, and works it into the model.
import { byId, element, sentence, toast } from "./dom.js";
import { outline } from "./outline.js";
import { post } from "./server.js";

/** A line that only a model has. */
const STATEMENT =
  /^\s*(?:m(?:ax|in)imi[sz]e |choose |table\s*$|table from )|^[^,;\t]*(?::\s|[<>]=|[≤≥])/im;

export class Tables {
  /** `start` opens a text as a new draft, and `show` lists what there is to say about a table. */
  constructor(editor, start, show) {
    Object.assign(this, { editor, start, show });
    this.listen();
  }

  listen() {
    const hasFiles = (event) => event.dataTransfer.types.includes("Files");
    const hover = (isOver) => byId("model").classList.toggle("dropping", isOver);
    // These come before the editor's own, which would take a file's name for text.
    const on = (type, action) => addEventListener(type, action, { capture: true });
    const claim = (event) => {
      event.preventDefault();
      event.stopPropagation();
    };
    on("dragover", (event) => {
      if (!hasFiles(event)) return;
      claim(event);
      hover(true);
    });
    on("dragleave", (event) => event.relatedTarget || hover(false));
    on("drop", (event) => {
      if (!hasFiles(event)) return;
      claim(event);
      hover(false);
      const { files } = event.dataTransfer;
      if (files.length === 1) this.open(files[0]);
      else toast("Drop one file at a time.");
    });
    on("paste", (event) => {
      if (event.target.matches?.("input")) return;
      // A spreadsheet program offers its cells as a picture too.
      const text = event.clipboardData.getData("text/plain");
      const file = [...event.clipboardData.files].find(({ type }) => !type.startsWith("image/"));
      if (!file && !this.isTable(text)) return;
      claim(event);
      if (file) this.open(file);
      else this.take(new File([text], "pasted table"), {}, text);
    });
    byId("open").addEventListener("click", () => byId("file").click());
    byId("file").addEventListener("change", ({ target }) => {
      if (target.files.length) this.open(target.files[0]);
      target.value = "";
    });
  }

  /** Lines that are pasted into a table are more of that table, and stay as they are. */
  isTable(text) {
    const lines = text.split(/\r?\n/).filter((line) => line.trim());
    const { table } = outline(this.editor.text);
    const { first, last } = this.editor.selectedLines;
    const isDelimited = (mark) =>
      2 * lines.filter((line) => line.includes(mark)).length > lines.length;
    return (
      lines.length > 1 &&
      [..."\t,;|"].some(isDelimited) &&
      /\p{L}/u.test(lines[0]) &&
      !STATEMENT.test(text) &&
      !(table && first > table.first && last <= table.last)
    );
  }

  async open(file) {
    if (/\.kp$/i.test(file.name)) this.start(await file.text(), file.name);
    else await this.take(file, {});
  }

  /** Pasted text that turns out to be no table goes into the editor as it is. */
  async take(file, sheet, pasted) {
    const answer = await post("table", { name: file.name, ...sheet }, file);
    if (answer.errors && pasted !== undefined) this.editor.insert(pasted);
    if (answer.errors) {
      const { message, hint, line } = answer.errors[0];
      const place = line ? `, line ${line}` : "";
      this.show(
        [`No table was taken from ${file.name}${place}: ${message}`, hint || ""]
          .filter(Boolean)
          .map(sentence),
      );
      return;
    }
    this.adopt(answer, file.name);
    const others = answer.sheets.filter((name) => name !== answer.sheet);
    const buttons = others.map((name) => {
      const button = element("button", "", name);
      button.addEventListener("click", () => this.take(file, { sheet: name }));
      return button;
    });
    const choice = element(
      "span",
      "",
      `This is the sheet '${answer.sheet}'. Take instead: `,
      ...buttons,
    );
    this.show([...(others.length ? [choice] : []), ...answer.notes]);
    this.editor.showEnd();
  }

  /** The statements stay if the table can serve them. Otherwise they stay in their own draft. */
  adopt({ table, naming, statements }, name) {
    const text = this.editor.text;
    const old = outline(text);
    const columns = outline(table).table.header.map((column) => column.toLowerCase());
    const fits = old.table
      ? old.table.header.every((column) => columns.includes(column.toLowerCase()))
      : !old.isData;
    if (!fits) {
      this.start(`${table}${naming}\n${statements}`, name);
      toast("The table is a new draft. Your earlier model is in the menu.");
      return;
    }
    const lines = text.split("\n");
    const { first, last } = old.table || { first: 0, last: -1 };
    const named = /^\s*items\s+by\s/im.test(text) ? "" : naming;
    const before = lines
      .slice(0, first)
      .map((line) => `${line}\n`)
      .join("");
    const after = lines.slice(last + 1).join("\n");
    const goal = old.isGoal ? "" : `\n${statements}`;
    this.editor.replace(before + table + named + after + goal);
    toast("The table is now in the model. Ctrl+Z takes it out again.");
  }
}
