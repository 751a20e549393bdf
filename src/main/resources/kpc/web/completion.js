// Completes keywords, and the columns, params, items and categories of the model at hand.
/* global ace */
import { outline } from "./outline.js";

const RANKS = new Map([
  ["column", 4],
  ["param", 4],
  ["keyword", 3],
  ["item", 2],
]);

const BUILT_IN = ["count", "knapsack", "round", "total"];

export function complete(editor, keywords) {
  const completer = {
    identifierRegexps: [/[\p{L}\p{N}_"]/u],
    getCompletions(_editor, session, { row, column }, prefix, done) {
      const { names, table } = outline(session.getValue());
      const inData = table && row > table.first && row < table.last;
      const inComment = session.getTokenAt(row, column)?.type === "comment";
      if (inData || inComment || /^\d/.test(prefix)) return done(null, []);
      const all = [...[...keywords, ...BUILT_IN].map((word) => [word, "keyword"]), ...names];
      const typed = prefix.replace(/^"/, "").toLowerCase();
      const fitting = all.filter(([word]) =>
        word.replace(/^"/, "").toLowerCase().startsWith(typed),
      );
      done(
        null,
        fitting
          .filter(([word]) => word !== prefix)
          .map(([value, meta]) => ({ value, meta, score: RANKS.get(meta) || 1 })),
      );
    },
  };
  editor.setOptions({
    enableBasicAutocompletion: [completer],
    enableLiveAutocompletion: [completer],
    liveAutocompletionThreshold: 2,
  });
  // Enter takes only what was asked for or picked, so that after a finished line it starts a new one.
  const menu = ace.require("ace/autocomplete").Autocomplete.for(editor);
  menu.keyboardHandler.bindKey("Return", () => {
    if (!menu.autoShown || menu.popup.getRow() > 0) return menu.insertMatch();
    menu.detach();
    return false;
  });
}
