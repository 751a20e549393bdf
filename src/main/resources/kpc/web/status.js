// The lines under the editor: what the model is or what is wrong with it, and kpc's remarks.
import { byId, element, problem, sentence } from "./dom.js";

/** Shows what compiling said, and the statements that an infeasible answer blames. */
export function showStatus(editor, answer, conflict) {
  const errors = (answer.kind ? [] : answer.errors).map((error) => ({
    ...error,
    line: +error.line,
    column: +error.column,
    length: +error.length,
  }));
  const notes = answer.remarks || [];
  editor.mark([...errors, ...notes], conflict);
  const lines = errors.map((error) => {
    const line = element(error.line ? "button" : "div", "error", ...problem(error));
    if (error.line) {
      line.prepend(element("b", "", `Line ${error.line}: `));
      line.addEventListener("click", () => editor.goTo(error));
    }
    return line;
  });
  const summary = element("div", "summary", element("b", "", answer.kind), `: ${answer.sizes}`);
  const remarks = notes.map(({ line, message }) =>
    element("div", "remark", sentence(line ? `line ${line}: ${message}` : message)),
  );
  editor.keepingCursor(() =>
    byId("status").replaceChildren(...(answer.kind ? [summary, ...remarks] : lines)),
  );
}

/** Shows what there is to say about a table that was taken in, until it is dismissed. */
export function showImport(lines) {
  const close = element("button", "end", "Dismiss");
  close.addEventListener("click", () => showImport([]));
  const list = element("div", "", ...lines.map((line) => element("p", "", line)));
  byId("import").replaceChildren(...(lines.length ? [list, close] : []));
}
