// Draws a solution: the chosen items among the others, and a bar for each row.
import { element, sentence } from "./dom.js";

/** Past so many items, only the chosen ones are drawn. */
const MOST_ITEMS = 300;

const HEADLINES = {
  optimal: "Optimal",
  feasible: "Not proven optimal",
  infeasible: "Infeasible",
  unknown: "No answer",
};

/** `goTo` shows a line in the editor. */
export function draw(result, goTo) {
  const solved = result.objective !== null;
  const headline = element(
    "div",
    "headline",
    element("span", `badge ${result.status}`, HEADLINES[result.status]),
    ...(solved ? objectives(result) : []),
  );
  const notes = result.notes.map((note) => element("p", "", sentence(note)));
  return element(
    "div",
    "solution",
    headline,
    ...notes,
    ...(solved ? [...items(result), ...rows(result)] : conflict(result, goTo)),
  );
}

function objectives(result) {
  return result.goals.flatMap((goal, index) => {
    const facts = [goal.replace(/^(\w+) (.*)/s, "$2, $1d")];
    if (index === 0 && result.offset !== "0") facts.push(`offset ${result.offset} included`);
    if (index === 0 && result.status === "feasible" && result.bound !== null) {
      facts.push(`bound ${result.bound}`);
    }
    return [
      element("strong", "objective", result.objectives[index]),
      element("span", "aside", facts.join("; ")),
    ];
  });
}

function conflict(result, goTo) {
  const lines = (result.conflict || []).map(({ line, text }) => {
    const place = line ? element("b", "", `Line ${line}: `) : "";
    const statement = element(line ? "button" : "div", "statement", place, text);
    if (line) statement.addEventListener("click", () => goTo(Number(line)));
    return statement;
  });
  return lines.length ? [element("h2", "", "These statements cannot hold together"), ...lines] : [];
}

function tile({ name, profit, quantity }, hasGoal) {
  const units = quantity && quantity !== "1" ? element("i", "quantity", `${quantity} × `) : "";
  return element(
    "li",
    quantity ? "item chosen" : "item",
    element("b", "", units, name),
    hasGoal ? element("span", "", profit) : "",
    quantity ? element("span", "unseen", " chosen") : "",
  );
}

/** The items stand by knapsack if there are several, and otherwise by group. */
function items({ items, offered, knapsacks, goals }) {
  const entries = new Map(items.map((item) => [item.index - 1, []]));
  items.forEach((item) => entries.get(item.index - 1).push(item));
  const shelves = new Map(knapsacks.map((name) => [name, []]));
  const byKnapsack = knapsacks.length > 0;
  // Where a sweep changes the items, none are offered, and only the chosen ones are known.
  const showsAll = offered.length > 0 && offered.length <= MOST_ITEMS;
  for (const entry of showsAll
    ? offered.flatMap((item, index) => entries.get(index) || [item])
    : items) {
    const shelf = byKnapsack ? (entry.knapsack ?? null) : entry.group;
    if (!shelves.has(shelf)) shelves.set(shelf, []);
    shelves.get(shelf).push(tile(entry, goals.length > 0));
  }
  const labelled = byKnapsack || [...offered, ...items].some((item) => item.group !== null);
  const lines = Array.from(shelves, ([shelf, tiles]) => [
    labelled ? element("span", "label", shelf ?? (byKnapsack ? "left out" : "no group")) : "",
    tiles.length ? element("ul", "", ...tiles) : element("span", "aside", "empty"),
  ]);
  const units = items.reduce((sum, item) => sum + BigInt(item.quantity), 0n);
  const among = offered.length ? ` of ${offered.length}` : "";
  const inAll = units > entries.size ? `, ${units} units in all` : "";
  return [
    element("h2", "", `${entries.size}${among} items chosen${inAll}`),
    element("div", labelled ? "groups" : "", ...lines.flat()),
  ];
}

function rows(result) {
  if (result.rows.length === 0) return [];
  const lines = result.rows.flatMap((row) => [
    element("span", "label", row.name),
    bar(row),
    element("span", "use", `${row.used} ${row.relation === "<=" ? "≤" : "≥"} ${row.bound}`),
  ]);
  return [element("h2", "", "Use of each row"), element("div", "rows", ...lines)];
}

/** The scale runs over zero, the use and the bound, any of which may be the least. */
function bar(row) {
  const [used, bound] = [Number(row.used), Number(row.bound)];
  const low = Math.min(0, used, bound);
  const span = Math.max(0, used, bound) - low || 1;
  const percent = (length) => `${(100 * length) / span}%`;
  const fill = element("span", "fill");
  fill.style.left = percent(Math.min(0, used) - low);
  fill.style.width = percent(Math.abs(used));
  const limit = element("span", "limit");
  limit.style.left = percent(bound - low);
  return element("span", row.relation === "<=" ? "track" : "track demand", fill, limit);
}
