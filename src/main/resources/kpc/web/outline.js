// What a model's text defines. It is found without kpc, since a text being typed is seldom valid.

const WORDS = /"(?:\\.|[^"\\])*"|#.*|[^\s"#]+/g;
const NAME = '("(?:\\\\.|[^"\\\\])*"|[\\p{L}_][\\p{L}\\p{N}_.\'-]*)';
const VECTOR = new RegExp(`^(?:m(?:ax|in)imi[sz]e\\s+)?${NAME}\\s*:(.*)`, "iu");
const DEFINITION = new RegExp(`^(param|let)\\s+${NAME}\\s*=\\s*(.*)`, "iu");
const LISTS = { items: "item", groups: "group", knapsacks: "knapsack" };

export const wordsOf = (line) => (line.match(WORDS) || []).filter((word) => word[0] !== "#");

/** A word that may stand for something, which no number and no dash does. */
const isName = (word) => /^(?:"[^"]|[\p{L}_])/u.test(word);

/**
 * Returns the `names` with what each is, the `params` with their values, whether there `isData`
 * and an objective (`isGoal`), and the `table` with its `first` and `last` line and its `header`.
 */
export function outline(text) {
  const found = { names: new Map(), params: new Map(), isData: false, isGoal: false };
  const lines = text.split("\n").map(wordsOf);
  const itemsBy = /^\s*items\s+by\s+("[^"]*"|[^\s;#]+)/im.exec(text);
  let list;
  for (let row = 0; row < lines.length; row++) {
    if (isOnly(lines[row], "table")) {
      row = readTable(lines, row, itemsBy ? itemsBy[1] : "item", found);
    } else if (/^table from /i.test(lines[row].join(" "))) {
      found.table = { first: row, last: row, header: [] };
    } else if (
      list &&
      !/[:=<>≤≥]|^(?:m(?:ax|in)imi[sz]e|choose|take) /i.test(lines[row].join(" "))
    ) {
      add(lines[row], list, found);
    } else {
      for (const statement of lines[row].join(" ").split(";")) list = read(statement.trim(), found);
    }
  }
  return found;
}

const isOnly = (words, keyword) => words.length === 1 && words[0].toLowerCase() === keyword;

function add(words, kind, found) {
  for (const word of words) {
    const name = word.replace(/[,;|]+$/, "");
    if (isName(name) && !found.names.has(name)) found.names.set(name, kind);
  }
}

/** Returns what the statement lists, if it starts a list that may go on in the next line. */
function read(statement, found) {
  found.isGoal = found.isGoal || /^(?:m(?:ax|in)imi[sz]e|satisfy)\b/i.test(statement);
  const [, keyword, defined, value] = DEFINITION.exec(statement) || [];
  const isParam = keyword?.toLowerCase() === "param";
  if (defined) found.names.set(defined, isParam ? "param" : "column");
  if (isParam) found.params.set(defined, value);
  const [, name, rest] = VECTOR.exec(statement) || [];
  if (!name) return undefined;
  const list = Object.hasOwn(LISTS, name.toLowerCase()) ? LISTS[name.toLowerCase()] : undefined;
  found.isData = found.isData || list !== "knapsack";
  add(list ? wordsOf(rest) : [name], list || "column", found);
  return list;
}

/** Returns the table's last line. */
function readTable(lines, first, naming, found) {
  const end = lines.findIndex((words, row) => row > first && isOnly(words, "end"));
  const last = end < 0 ? lines.length - 1 : end;
  const [header = [], ...items] = lines.slice(first + 1, last).filter((words) => words.length);
  add(header, "column", found);
  header.forEach((column, index) => {
    const cells = items.map((words) => words[index] || "");
    add(cells, column.toLowerCase() === naming.toLowerCase() ? "item" : column, found);
  });
  found.table = { first, last, header };
  found.isData = true;
  return last;
}
