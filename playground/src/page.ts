import { STYLESHEET } from "../../src/document/html/stylesheet.js";
import { byId, element } from "./dom.js";
import { EXAMPLE } from "./example.js";
import { Formatter } from "./formatter.js";
import { commandFor, OptionsForm } from "./options-form.js";
import { fragmentOf, type State, stateOf } from "./state.js";
import type { Note, Report } from "./worker.js";

declare const VERSION: string;

const ROW_TAGS = { place: "small", same: "span", removed: "del", added: "ins" } as const;
/** The frames' sandbox opens no window, so the `base` makes a click on a link do nothing. */
const PREVIEW_HEAD = `<!doctype html><base target="_blank">
  <style>${STYLESHEET} html { font-size: 13px } main { padding: 0.75rem }</style>`;
const CONFIRM_MILLISECONDS = 1500;

const input = byId<HTMLTextAreaElement>("input");
const main = document.querySelector("main")!;
const form = new OptionsForm(byId("options"), (options) => change({ options }));
const formatter = new Formatter(showReport);
let state: State = { text: EXAMPLE, options: { sentences: true }, version: VERSION };
/** A text area would drop its carriage returns. */
let result = "";
let linkNotes: Note[] = [];

function showPage(id: string, html: string | undefined): void {
  // A new frame, since loading another page into the old one would add to the browser's history.
  const frame = byId(id).cloneNode() as HTMLIFrameElement;
  frame.srcdoc = `${PREVIEW_HEAD}<main>${html ?? ""}</main>`;
  byId(id).replaceWith(frame);
}

function showReport({ text, summary, notes, diff, pages }: Report): void {
  byId<HTMLTextAreaElement>("result").value = result = text;
  byId("summary").textContent = summary;
  byId("notes").replaceChildren(
    ...[...linkNotes, ...notes].map(({ severity, message, line }) =>
      element("li", { className: severity }, line ? `line ${line}: ${message}` : message),
    ),
  );
  byId("diff").replaceChildren(...diff.map(({ kind, text }) => element(ROW_TAGS[kind], {}, text)));
  showPage("before", pages?.before);
  showPage("after", pages?.after);
  const verdict = pages && (pages.areSame ? "same" : "differs");
  byId("verdict").className = verdict ?? "";
  byId("verdict").textContent = verdict ? { same: "the same as before", differs: "differs from before" }[verdict] : "";
  main.ariaBusy = "false";
}

function render(): void {
  main.ariaBusy = "true";
  formatter.run(state);
  form.show(state.options);
  byId("command").textContent = commandFor(state.options);
}

async function updateLink(): Promise<string> {
  const saved = state;
  const fragment = await fragmentOf({ ...saved, version: VERSION });
  if (saved === state) history.replaceState(null, "", `#${fragment}`);
  return new URL(`#${fragment}`, location.href).href;
}

function change(part: Partial<State>): void {
  state = { ...state, ...part };
  linkNotes = [];
  render();
  void updateLink();
}

async function openLink(): Promise<void> {
  const fragment = location.hash.slice(1);
  const linked = fragment === "" ? state : await stateOf(fragment);
  linkNotes = [];
  if (!linked)
    linkNotes.push({ severity: "error", message: "this link is damaged or cut short, so it was not opened" });
  else if (linked.version !== VERSION) {
    linkNotes.push({ severity: "warning", message: `this link was made with mdfmt ${linked.version}` });
  }
  state = linked ?? state;
  input.value = state.text;
  render();
}

function copyOnClick(id: string, textOf: () => string | Promise<string>): void {
  const button = byId(id);
  const label = button.textContent;
  button.addEventListener("click", async () => {
    const text = await textOf();
    try {
      await navigator.clipboard.writeText(text);
      button.textContent = "Copied";
    } catch {
      button.textContent = "The browser refused";
    }
    setTimeout(() => (button.textContent = label), CONFIRM_MILLISECONDS);
  });
}

byId("version").textContent = VERSION;
input.addEventListener("input", () => change({ text: input.value }));
byId("reset").addEventListener("click", () => change({ options: {} }));
copyOnClick("copy-link", updateLink);
copyOnClick("copy-result", () => result);
addEventListener("hashchange", () => void openLink());
void openLink();
