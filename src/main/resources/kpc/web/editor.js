// The Ace editor, with the colours of the .kp language and errors marked in place.
/* global ace */

const KEYWORDS =
  "problem|maximi[sz]e|minimi[sz]e|items|groups|by|offset|param|choose|exactly|at|most|one|from|table|end|sheet";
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
    this.markers = [];
    this.ace = ace.edit(node, {
      mode: language(),
      theme: { cssClass: "ace-kpc", cssText: " " },
      fontFamily: "var(--mono)",
      fontSize: isPhone ? 12 : 13,
      // On a phone, wrapping would tear every table apart.
      wrap: !isPhone,
      tabSize: 2,
      showPrintMargin: false,
      showFoldWidgets: false,
      useWorker: false,
      // Enter goes into the text and Escape leaves it, so Tab is no trap.
      enableKeyboardAccessibility: true,
    });
    this.ace.renderer.setScrollMargin(8, 8);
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
  }

  mark(errors) {
    const session = this.ace.session;
    const located = errors.filter((error) => error.line);
    this.markers.forEach((marker) => session.removeMarker(marker));
    this.markers = located.map((error) => session.addMarker(this.range(error), "mistake", "text"));
    session.setAnnotations(
      located.map((error) => ({ row: error.line - 1, text: error.message, type: "error" })),
    );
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
