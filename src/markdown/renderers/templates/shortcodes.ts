// What Hugo hands to Goldmark. A `{{< >}}` call is one word until the page has been rendered, while the output of a
// `{{% %}}` call is a part of the Markdown. Calls count within code too.
import { wordFor, wordForTag } from "./template.js";

interface Call {
  start: number;
  end: number;
  isMarkdown: boolean;
  /** Of an opening that has one. */
  closing?: Call;
}

/** The first branch is a call that is only shown. */
const CALL = /\{\{[<%]\/\*[^]*?(?:\*\/[>%]\}\}|$)|\{\{([<%])\s*(\/\s*)?([\w./-]*)[^]*?(?:[>%]\}\}|$)/g;
const STARTS_BELOW = /^[ \t]*\n/;
/** Each level reads its text once more. */
const DEEPEST = 8;

/** Without the closings. */
function callsIn(page: string): Call[] {
  const calls: Call[] = [];
  const open = new Map<string, Call[]>();
  for (const { 0: written, 1: mark, 2: slash, 3: name = "", index: start } of page.matchAll(CALL)) {
    if (!mark || !written.endsWith("}}")) continue;
    const call = { start, end: start + written.length, isMarkdown: mark === "%" };
    const opening = slash ? open.get(name)?.pop() : undefined;
    if (opening) opening.closing = call;
    else calls.push(call);
    if (slash || /\/\s*[>%]\}\}$/.test(written)) continue;
    if (!open.has(name)) open.set(name, []);
    open.get(name)!.push(call);
  }
  return calls;
}

/** What a pair gives within another call, where that is a part of the Markdown, and has lines that lack any indent. */
function nestedOutput(word: string, body: string, isMarkdown: boolean): string {
  if (!isMarkdown) return `<pre>${word}${wordFor(body)}</pre>`;
  const html = body.includes("\n") ? `<p>${word}\n</p>\n` : word;
  return STARTS_BELOW.test(body) ? `<div>\n${html}</div>` : `<span>${html}</span>`;
}

/** Each template puts an element around its body. Hugo renders a nested body on its own, so those follow the page. */
function withElements(page: string, depth = 0): string[] {
  const bodies: string[] = [];
  let [result, copied] = ["", 0];
  const replace = (start: number, end: number, text: string): void => {
    result += page.slice(copied, start) + text;
    copied = end;
  };
  let outer: { closing: Call; output: string } | undefined;
  const closeBefore = (offset: number): void => {
    if (!outer || offset < outer.closing.start) return;
    if (copied <= outer.closing.start) replace(outer.closing.start, outer.closing.end, outer.output);
    outer = undefined;
  };
  for (const { start, end, isMarkdown, closing } of callsIn(page)) {
    closeBefore(start);
    if (start < copied) continue;
    const word = wordForTag(page.slice(start, end));
    const body = closing ? page.slice(end, closing.start) : "";
    if (!closing) replace(start, end, word);
    else if (outer || depth > 0) {
      replace(start, closing.end, nestedOutput(word, body, isMarkdown));
      if (isMarkdown) bodies.push(...(depth < DEEPEST ? withElements(body, depth + 1) : [wordFor(body)]));
    } else if (!isMarkdown) replace(start, closing.end, word + wordFor(body));
    else {
      const [before, output] = STARTS_BELOW.test(body) ? ["<div>\n", "</div>"] : ["<span>", "</span>"];
      replace(start, end, before);
      outer = { closing, output };
    }
  }
  closeBefore(page.length);
  return [result + page.slice(copied), ...bodies];
}

/** Each template gives its body as it is. */
function withBodiesAlone(page: string): string {
  const edits = callsIn(page).flatMap(({ start, end, isMarkdown, closing }) => {
    if (!closing || !isMarkdown) return { start, end: closing?.end ?? end, text: "x" };
    return [
      { start, end, text: "" },
      { ...closing, text: "" },
    ];
  });
  let [result, copied] = ["", 0];
  for (const { start, end, text } of edits.sort((first, second) => first.start - second.start)) {
    if (start < copied) continue;
    result += page.slice(copied, start) + text;
    copied = end;
  }
  return result + page.slice(copied);
}

export function expandShortcodes(written: string): string[] {
  // The end of the summary becomes a paragraph at the page's edge, wherever it is.
  const page = written.replace(/<!--more-->\s*/, "\n\nmore\n\n");
  if (!/\{\{[<%]/.test(page)) return page === written ? [] : [page];
  return [...withElements(page), withBodiesAlone(page)];
}
