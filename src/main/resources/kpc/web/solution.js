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

export function draw(result) {
  const solved = result.objective !== null;
  const facts = [result.goal.replace(/^(\w+) (.*)/s, "$2, $1d")];
  if (result.offset !== "0") facts.push(`offset ${result.offset} included`);
  if (result.status === "feasible" && result.bound !== null) facts.push(`bound ${result.bound}`);
  const headline = element(
    "div",
    "headline",
    element("span", `badge ${result.status}`, HEADLINES[result.status]),
    solved ? element("strong", "objective", result.objective) : "",
    solved ? element("span", "aside", facts.join("; ")) : "",
  );
  const notes = result.notes.map((note) => element("p", "", sentence(note)));
  return element(
    "div",
    "solution",
    headline,
    ...notes,
    ...(solved ? [...items(result), ...rows(result)] : []),
  );
}

function items({ items, offered }) {
  const chosen = new Set(items.map((item) => item.index - 1));
  const groups = new Map();
  offered.forEach(({ name, group, profit }, index) => {
    const taken = chosen.has(index);
    if (!taken && offered.length > MOST_ITEMS) return;
    const tile = element(
      "li",
      taken ? "item chosen" : "item",
      element("b", "", name),
      element("span", "", profit),
    );
    if (taken) tile.append(element("span", "unseen", " chosen"));
    if (!groups.has(group)) groups.set(group, element("ul", ""));
    groups.get(group).append(tile);
  });
  const grouped = offered.some((item) => item.group !== null);
  const lines = Array.from(groups, ([group, tiles]) => [
    grouped ? element("span", "label", group === null ? "no group" : group) : "",
    tiles,
  ]);
  return [
    element("h2", "", `${items.length} of ${offered.length} items chosen`),
    element("div", grouped ? "groups" : "", ...lines.flat()),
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
