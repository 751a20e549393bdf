// The family of kinds, which the server draws, as a control that picks the target.
import { byId, element } from "./dom.js";

const all = (selector) => Array.from(byId("diagram").querySelectorAll(selector));

export const kinds = () => all(".kind").map((box) => box.dataset.kind);

export function onPick(pick) {
  for (const box of all(".kind")) {
    box.setAttribute("role", "button");
    box.setAttribute("tabindex", "0");
    box.setAttribute(
      "aria-label",
      `${box.dataset.kind}, ${box.querySelector("title").textContent}`,
    );
    box.addEventListener("click", () => pick(box.dataset.kind));
    box.addEventListener("keydown", (event) => {
      if ((event.key === "Enter" && !event.ctrlKey && !event.metaKey) || event.key === " ") {
        event.preventDefault();
        pick(box.dataset.kind);
      }
    });
  }
}

export function show({ kind, lowering, reachable, route = [] }, to) {
  const target = to || kind;
  for (const box of all(".kind")) {
    const name = box.dataset.kind;
    box.classList.toggle("source", name === kind);
    box.classList.toggle(
      "stop",
      route.some((step) => step.to === name),
    );
    box.classList.toggle("unreachable", !reachable.includes(name));
    box.setAttribute("aria-pressed", name === target);
  }
  for (const link of all(".link")) {
    const { from, to, rule } = link.dataset;
    const taken = route.some((step) => step.from === from && step.to === to && step.rule === rule);
    link.classList.toggle("taken", taken);
  }
  const steps = route.flatMap((step) => [
    element("span", "rule", ` → ${step.rule} → `),
    element("b", "", step.to),
  ]);
  const lowered = lowering.length
    ? element("span", "rule", `As written → ${lowering.join(", ")} → `)
    : "";
  const own = lowered ? "" : ", as written";
  const end = target === kind ? own : `, with no route shown to ${target}`;
  byId("route").replaceChildren(
    lowered,
    element("b", "own", kind),
    ...steps,
    route.length ? "" : end,
  );
}
