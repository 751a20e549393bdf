// The playground: keeps the page in step with the text, the target and the view.
import * as diagram from "./diagram.js";
import { byId, download, element, problem, sentence, toast } from "./dom.js";
import * as drafts from "./drafts.js";
import { Editor } from "./editor.js";
import { fragmentOf, parseFragment } from "./link.js";
import * as questions from "./questions.js";
import { post } from "./server.js";
import { showImport, showStatus } from "./status.js";
import { Tables } from "./tables.js";

const FIRST = {
  source: "paper/mckp",
  to: "gubmkp",
  view: "steps",
  presolve: false,
  aggregate: false,
};
const TYPING_PAUSE = 250;

const tabs = Array.from(document.querySelectorAll("[role=tab]"));
const editor = new Editor(byId("editor"), edited);
let examples = {};

/** `source` is an example's name, a draft's id or "link"; an empty `to` is the model's own kind. */
const state = { ...FIRST };

/** The text as it was last loaded or saved. */
let kept = "";

/** The latest solve: the question, and the answer once it has come. */
let solving = { question: "" };

/** Counts the requests for the view, so that a late answer never replaces a newer one. */
let latest = 0;
let typing;

const question = () =>
  JSON.stringify([editor.text, state.to, state.presolve, state.aggregate, questions.parameters()]);
const solution = () => (solving.question === question() ? solving.answer : undefined);
const isDocument = () => state.view === "steps" || state.view === "mathematics";

function ask(action, parameters) {
  const { to, presolve, aggregate } = state;
  return post(action, { to, presolve, aggregate, ...parameters }, editor.text);
}

async function refresh() {
  clearTimeout(typing);
  drafts.remember(state);
  showControls();
  const ticket = ++latest;
  byId("view").setAttribute("aria-busy", true);
  const answer = await ask("compile", {
    view: state.view === "solution" ? "steps" : state.view,
    fragment: true,
  });
  if (ticket !== latest) return;
  showStatus(editor, answer, solution()?.conflict || []);
  if (answer.kind) diagram.show(answer, state.to);
  byId("diagram").classList.toggle("stale", !answer.kind);
  showView(answer);
  byId("view").setAttribute("aria-busy", false);
}

function showControls() {
  for (const tab of tabs) {
    const selected = tab.dataset.view === state.view;
    tab.setAttribute("aria-selected", selected);
    tab.tabIndex = selected ? 0 : -1;
  }
  byId("view").setAttribute("aria-labelledby", `tab-${state.view}`);
  questions.offer(editor.text, state.view === "solution");
  byId("markup").hidden = !isDocument();
  byId("presolve").checked = state.presolve;
  byId("aggregate").checked = state.aggregate;
  byId("diagram").classList.toggle("aggregating", state.aggregate);
}

function showView(answer) {
  const view = byId("view");
  const solved = solution();
  const errors = answer.errors || (state.view === "solution" && solved && solved.errors);
  const ready = !errors && (state.view !== "solution" || solved);
  byId("copy").disabled = byId("download").disabled = !ready;
  byId("notes").replaceChildren(
    ...(state.view === "steps" ? [] : answer.notes || []).map((note) =>
      element("p", "", sentence(note)),
    ),
  );
  // While a line is half typed, the last good output is more use than a blank.
  const keep = Boolean(errors) && !answer.kind && view.dataset.shows === state.view;
  view.classList.toggle("stale", keep);
  if (keep) {
    byId("notes").append(element("p", "", "Out of date: see the error under the model."));
    return;
  }
  view.dataset.shows = errors ? "" : state.view;
  if (errors) {
    view.replaceChildren(
      element("div", "empty", ...problem({ ...errors[0], message: sentence(errors[0].message) })),
    );
  } else if (state.view === "solution") {
    const waiting = solving.question === question() ? "Solving…" : "Press Solve, or Ctrl+Enter.";
    const goTo = (line) => editor.goTo({ line, column: 1, length: 1 });
    view.replaceChildren(solved ? questions.draw(solved, goTo) : element("div", "empty", waiting));
  } else if (isDocument()) {
    // The only markup that comes from the server, which has escaped every name.
    view.innerHTML = answer.output;
  } else {
    view.replaceChildren(element("pre", "", answer.output));
  }
}

async function solve() {
  questions.offer(editor.text, true);
  const running = solving.question === question() && !solving.answer;
  const mine = running ? solving : (solving = { question: question() });
  change({ view: "solution" });
  byId("result").scrollIntoView({ block: "nearest" });
  if (running) return;
  mine.answer = await ask("solve", questions.parameters());
  if (mine === solving) refresh();
}

/** Applies a choice of the user's. The address then no longer says what the page shows. */
function change(changes) {
  if (changes.view && changes.view !== state.view) byId("view").scrollTo(0, 0);
  Object.assign(state, changes);
  if (location.hash && state.source !== "link") history.replaceState(null, "", location.pathname);
  refresh();
}

function titleOf(text, otherwise = "Untitled") {
  const title = /^\s*problem\s+\w+\s+"(.+)"/im.exec(text);
  return title ? title[1].slice(0, 40) : otherwise;
}

function edited() {
  const title = titleOf(editor.text, drafts.read(state.source)?.name);
  const id = drafts.save(state.source, kept, editor.text, title);
  if (id) {
    const isNew = id !== state.source;
    kept = editor.text;
    state.source = id;
    drafts.remember(state);
    if (location.hash) history.replaceState(null, "", location.pathname);
    if (isNew) showSources();
  }
  latest++;
  byId("view").setAttribute("aria-busy", true);
  clearTimeout(typing);
  typing = setTimeout(refresh, TYPING_PAUSE);
}

function showSources() {
  const group = (label, entries) => {
    const node = element(
      "optgroup",
      "",
      ...entries.map(([value, text]) => new Option(text, value)),
    );
    node.label = label;
    return entries.length ? node : "";
  };
  const names = Object.keys(examples).map((name) => [name, `${name}.kp`]);
  const when = (time) =>
    new Date(time).toLocaleString([], { dateStyle: "short", timeStyle: "short" });
  byId("examples").replaceChildren(
    group("Shared", state.source === "link" ? [["link", "From a link"]] : []),
    group(
      "Your drafts",
      drafts.all().map(({ id, name, time }) => [id, `Draft: ${name}, ${when(time)}`]),
    ),
    group("Examples", names),
  );
  byId("examples").value = state.source;
  byId("discard").hidden = !drafts.isDraft(state.source);
}

/** Replaces the text. What the user typed stays a draft; if it could not be saved, they are asked. */
function open(source, text, settings) {
  if (editor.text === kept || confirm("This browser could not save your text. Replace it?")) {
    editor.load(text);
    showImport([]);
    questions.reset();
    byId("view").dataset.shows = "";
    kept = editor.text;
    change({ ...settings, source });
  }
  showSources();
}

/** Opens a text that comes from a file, and keeps it as a draft at once. */
function openDraft(text, name) {
  const id = drafts.save("", "", text, titleOf(text, name));
  open(id || state.source, text, { to: "" });
  if (!id && editor.text === text) kept = "";
}

function textOf(source) {
  return drafts.isDraft(source) ? (drafts.read(source) || {}).text : examples[source];
}

function openLink() {
  try {
    const link = parseFragment(location.hash);
    if (link) {
      const to = diagram.kinds().includes(link.to) ? link.to : "";
      const view = tabs.some((tab) => tab.dataset.view === link.view) ? link.view : "steps";
      open("link", link.text, { to, view, presolve: link.presolve, aggregate: link.aggregate });
    }
    return Boolean(link);
  } catch (error) {
    toast("This link is damaged or cut short, so its model was not opened.");
    return false;
  }
}

async function copy(text, done, otherwise) {
  try {
    await navigator.clipboard.writeText(text);
    toast(done);
  } catch (error) {
    toast(otherwise);
  }
}

/** Hands the current view, as a file's name and text, to `use`. */
async function exported(use) {
  if (state.view === "solution") return use("solution.json", solving.answer.json);
  const markup = byId("markup").selectedOptions[0];
  const name = isDocument() ? `${state.view}.${markup.dataset.ending}` : `model.${state.view}`;
  const answer = await ask("compile", { view: state.view, markup: markup.value });
  return answer.errors ? toast(sentence(answer.errors[0].message)) : use(name, answer.output);
}

function listenToTabs() {
  tabs.forEach((tab, index) => {
    tab.setAttribute("aria-controls", "view");
    tab.addEventListener("click", () => change({ view: tab.dataset.view }));
    tab.addEventListener("keydown", (event) => {
      const to = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
      if (to === undefined) return;
      event.preventDefault();
      const next = tabs[(to + tabs.length) % tabs.length];
      next.focus();
      next.click();
    });
  });
}

function listen() {
  const on = (id, type, action) => byId(id).addEventListener(type, action);
  listenToTabs();
  new Tables(editor, openDraft, showImport);
  questions.listen(refresh, solve);
  diagram.onPick((to) => change({ to }));
  on("presolve", "change", (event) => change({ presolve: event.target.checked }));
  on("aggregate", "change", (event) => change({ aggregate: event.target.checked }));
  on("examples", "change", ({ target }) =>
    open(target.value, textOf(target.value) || "", { to: "" }),
  );
  on("solve", "click", solve);
  on("download", "click", () => exported(download));
  on("copy", "click", () =>
    exported((name, text) => copy(text, "Copied.", "The browser refused; use Download.")),
  );
  on("share", "click", () => {
    history.replaceState(null, "", fragmentOf({ ...state, text: editor.text }));
    copy(location.href, "Link copied. It carries the model.", "The link is in the address bar.");
  });
  on("discard", "click", () => {
    if (!confirm("Delete this draft for good?")) return;
    drafts.remove(state.source);
    open(FIRST.source, examples[FIRST.source], FIRST);
  });
  addEventListener("hashchange", openLink);
  addEventListener("storage", showSources);
  addEventListener("beforeunload", (event) => editor.text === kept || event.preventDefault());
  addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) solve();
  });
}

async function start() {
  examples = await (await fetch("api/examples")).json();
  listen();
  if (openLink()) return;
  const draft = drafts.all()[0];
  const last = [drafts.recall(), draft && { ...FIRST, source: draft.id, to: "" }, FIRST].find(
    (choice) => choice && textOf(choice.source) !== undefined,
  );
  open(last.source, textOf(last.source), last);
}

start();
