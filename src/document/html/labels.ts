// An included file or a title is parsed apart from its page, and a parser sees a reference only if it is defined.
import type { Root } from "mdast";
import { keysMentionedIn } from "../../editing/labels.js";
import type { Parser } from "../../markdown/parse/parsers.js";
import { lineStartAt, startOf } from "../../markdown/source/positions.js";

/** A parser that also knows the link and footnote labels that are defined elsewhere in the page. */
export function withLabels(parser: Parser, keys: ReadonlySet<string>): Parser {
  if (keys.size === 0) return parser;
  return function parse(source, gfm): Root {
    const stubs = [...keysMentionedIn(source)].filter((key) => keys.has(key)).map((key) => `\n[${key}]: x\n`);
    if (stubs.length === 0) return parser(source, gfm);
    const tree = parser(source + stubs.join(""), gfm);
    const firstStub = tree.children.findIndex((node) => startOf(node) >= source.length);
    if (firstStub !== -1) return { ...tree, children: tree.children.slice(0, firstStub) };
    // A fence or comment that is never closed has taken them in, so what is above it is parsed alone.
    const whole = parser(source, gfm);
    const unclosed = whole.children.at(-1)!;
    const above = parse(source.slice(0, lineStartAt(source, startOf(unclosed))), gfm);
    return { ...whole, children: [...above.children, unclosed] };
  };
}
