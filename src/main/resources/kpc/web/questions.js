// The questions that follow an answer: the form that asks them, and the lists that come back.
import { byId, element } from "./dom.js";
import { outline } from "./outline.js";
import * as solution from "./solution.js";

const POINTS = 10;

/** The param and the value for which the form's range was proposed. */
let proposedFor = "";
let params = new Map();

/** Returns the parameters of /api/solve that ask the question in the form. */
export function parameters() {
  const name = byId("param").value.replace(/^"(.*)"$/, "$1");
  const all = {
    best: {},
    top: { top: byId("top").value },
    sweep: { sweep: `${name}=${byId("values").value.replace(/\s/g, "")}` },
    frontier: { frontier: true },
  };
  return all[byId("asks").value];
}

/** Fits the form to a model's text. */
export function offer(text, isShown) {
  params = outline(text).params;
  const names = [...params.keys()];
  const select = byId("param");
  if (names.join("\n") !== Array.from(select.options, ({ value }) => value).join("\n")) {
    const chosen = select.value;
    select.replaceChildren(...names.map((name) => new Option(name, name, false, name === chosen)));
  }
  byId("question").hidden = !isShown;
  showFields();
}

/** A question is about one model, so another model starts with its best answer. */
export function reset() {
  byId("asks").value = "best";
}

function showFields() {
  const asks = byId("asks").value;
  const lacksParam = asks === "sweep" && params.size === 0;
  for (const field of byId("question").querySelectorAll("[data-asks]")) {
    field.hidden = field.dataset.asks !== asks || lacksParam;
    (field.control || field).disabled = field.hidden;
  }
  byId("lacks").textContent = lacksParam ? "Name a bound first, as in: param budget = 100" : "";
  byId("ask").disabled = lacksParam;
  const name = byId("param").value;
  if (params.has(name) && proposedFor !== `${name}=${params.get(name)}`) {
    proposedFor = `${name}=${params.get(name)}`;
    byId("values").value = rangeAround(Number(params.get(name)) || POINTS);
  }
}

/** Returns about ten round values, from half of a value to one and a half times it. */
function rangeAround(value) {
  const rough = Math.abs(value) / POINTS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const round = power * [5, 2, 1].find((factor) => factor * power <= rough * 1.000001);
  const step = Number.isInteger(value) ? Math.max(1, round) : round;
  const shown = (number) => Number(number.toPrecision(12));
  const [from, to] = [-1, 1].map((side) => Math.round((value + (side * value) / 2) / step) * step);
  return `${shown(Math.min(from, to))}..${shown(Math.max(from, to))}:${shown(step)}`;
}

export function listen(changed, ask) {
  // Not on "change" of a field that is typed in: it comes with the click that asks.
  byId("question").addEventListener("input", changed);
  byId("question").addEventListener("submit", (event) => {
    event.preventDefault();
    ask();
  });
}

/** Draws an answer, or a list of them with a menu that picks one to look at. */
export function draw(result, goTo) {
  const answers = result.solutions || result.points;
  if (!answers?.length) return solution.draw(result, goTo);
  const list = element("div", "answers");
  // As in the other views, the server has escaped every name.
  list.innerHTML = result.output;
  const label = (answer, index) =>
    answer.value === undefined ? `Answer ${index + 1}` : `${result.param} = ${answer.value}`;
  const menu = element(
    "select",
    "",
    ...answers.map((each, index) => new Option(label(each, index), index)),
  );
  const detail = element("div", "");
  const show = () =>
    detail.replaceChildren(
      solution.draw({ ...result, conflict: [], ...answers[menu.value] }, goTo),
    );
  menu.addEventListener("change", show);
  show();
  return element("div", "", list, element("label", "pick", "Look at", menu), detail);
}
