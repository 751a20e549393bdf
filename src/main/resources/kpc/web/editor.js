// The Ace editor, with the colours of the .kp language and errors marked in place.
/* global ace */
import { complete } from "./completion.js";
import { outline } from "./outline.js";

/** A table with longer lines than this is scrolled, and not wrapped. */
const WIDE_TABLE = 56;

const KEYWORDS =
  "problem|maximi[sz]e|minimi[sz]e|then|satisfy|items|groups|by|offset|param|let|choose|exactly|at|most|least|one|any|from|take|up|to|number|knapsacks|requires|excludes|of|skip|where|per|and|or|not|in|has|table|end|sheet";
const WORD = "[A-Za-z_\\u00A1-\\u2211\\u2266-\\uFFFF][\\w.\\-\\u00A1-\\u2211\\u2266-\\uFFFF]*";

function language() {
  const plain = [
    { token: "comment", regex: "#.*" },
    { token: "string", regex: '"(?:\\\\.|[^"\\\\])*"' },
    { token: "constant.numeric", regex: "[-+]?\\.?\\d[\\w.{}+-]*" },
  ];
  const word = { token: "text", regex: WORD };
  const rules = {
    start: [
      {
        token: "keyword",
        regex: "^\\s*table(?=\\s*(?:#|$))",
        next: "table",
        caseInsensitive: true,
      },
      ...plain,
      { token: "keyword", regex: `(?:${KEYWORDS})(?![\\w.\\-\\u00A1-\\uFFFF])` },
      { token: "keyword.operator", regex: "<=|>=|[=|≤≥]" },
      { token: "variable", regex: WORD + "(?=\\s*(?:[:≤≥=]|[<>]=))" },
      word,
    ],
    table: [
      { token: "keyword", regex: "^\\s*end(?=\\s*(?:#|$))", next: "start", caseInsensitive: true },
      ...plain,
      word,
    ],
  };
  const mode = new (ace.require("ace/mode/text").Mode)();
  mode.lineCommentStart = "#";
  mode.HighlightRules = class extends (
    ace.require("ace/mode/text_highlight_rules").TextHighlightRules
  ) {
    constructor() {
      super();
      this.$rules = rules;
    }
  };
  return mode;
}

export class Editor {
  constructor(node, onEdit) {
    const isPhone = matchMedia("(max-width: 480px)").matches;
    this.isPhone = isPhone;
    this.markers = [];
    this.ace = ace.edit(node, {
      mode: language(),
      theme: { cssClass: "ace-kpc", cssText: " " },
      fontFamily: "var(--mono)",
      fontSize: isPhone ? 12 : 13,
      tabSize: 2,
      showPrintMargin: false,
      showFoldWidgets: false,
      useWorker: false,
      // Enter goes into the text and Escape leaves it, so Tab is no trap.
      enableKeyboardAccessibility: true,
    });
    this.ace.renderer.setScrollMargin(8, 8);
    complete(this.ace, KEYWORDS.replace(/\[sz\]/g, "z").split("|"));
    this.ace.on("change", () => this.loading || onEdit());
  }

  get text() {
    return this.ace.getValue();
  }

  /** Starts a new history, so that undo never carries one model's text into another's draft. */
  load(text) {
    this.loading = true;
    this.ace.session.setValue(text);
    this.loading = false;
    this.ace.session.setScrollTop(0);
    this.setWrapping();
  }

  /** Wrapping would tear a wide table apart, and on a phone every table is wide. */
  setWrapping() {
    const { first, last } = outline(this.text).table || { first: 0, last: 0 };
    const isWide = this.ace.session
      .getLines(first, last - 1)
      .some((line) => line.length > WIDE_TABLE);
    this.ace.setOption("wrap", !this.isPhone && !isWide);
  }

  showEnd() {
    this.ace.resize(true);
    this.ace.navigateFileEnd();
    this.ace.renderer.scrollCursorIntoView();
    this.ace.focus();
  }

  /** Runs a change of the page that may shrink the editor, without hiding the line being typed. */
  keepingCursor(change) {
    const wasSeen = this.ace.isRowFullyVisible(this.ace.getCursorPosition().row);
    change();
    this.ace.resize(true);
    if (wasSeen && this.ace.isFocused()) this.ace.renderer.scrollCursorIntoView();
    if (this.ace.completer?.popup?.isOpen)
      this.ace.renderer.once("afterRender", () => this.moveMenu());
  }

  moveMenu() {
    const menu = this.ace.completer;
    if (menu.popup.isOpen) menu.$updatePopupPosition();
  }

  get selectedLines() {
    const { start, end } = this.ace.getSelectionRange();
    return { first: start.row, last: end.row };
  }

  insert(text) {
    this.ace.insert(text);
  }

  /** Replaces the text as an edit, which can be undone. */
  replace(text) {
    this.ace.setValue(text);
    this.setWrapping();
  }

  /** Marks each error's place, and the whole line of each statement of a conflict. */
  mark(findings, conflict) {
    const session = this.ace.session;
    const located = findings.filter(({ line }) => line);
    const errors = located.filter(({ severity }) => severity !== "note");
    const blamed = conflict.filter(({ line }) => line).map(({ line }) => line - 1);
    const rows = [...new Set(blamed)];
    const whole = (row) => new ace.Range(row, 0, row, Infinity);
    this.markers.forEach((marker) => session.removeMarker(marker));
    this.markers = [
      ...errors.map((error) => session.addMarker(this.range(error), "mistake", "text")),
      ...rows.map((row) => session.addMarker(whole(row), "conflicting", "fullLine")),
    ];
    session.setAnnotations([
      ...located.map(({ line, message, severity }) => ({
        row: line - 1,
        text: message,
        type: severity === "note" ? "info" : "error",
      })),
      ...rows.map((row) => ({ row, text: "This is part of the conflict.", type: "warning" })),
    ]);
  }

  goTo(error) {
    const { row, column } = this.range(error).start;
    this.ace.gotoLine(row + 1, column);
    this.ace.focus();
  }

  /** kpc counts characters, and Ace counts UTF-16 units. */
  range({ line, column, length }) {
    const characters = Array.from(this.ace.session.getLine(line - 1));
    const units = (count) => characters.slice(0, count).join("").length;
    const start = units(column - 1);
    return new ace.Range(
      line - 1,
      start,
      line - 1,
      Math.max(start + 1, units(column - 1 + length)),
    );
  }
}
