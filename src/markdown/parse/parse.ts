import type { Root } from "mdast";
import { placeAt } from "../../diagnostics.js";
import type { Dialect } from "../ast/dialect.js";
import type { Arena } from "./native/arena.js";
import { type FrontMatter, frontMatterOf } from "../syntax/front-matter.js";
import { checkEmphasis, checkNesting, nestingProbeOf } from "./nesting.js";
import { arenaOf, type Parser } from "./parsers.js";

/** The parsers disagree on where front matter ends and know no JSON, so they see blank lines in its place. */
function bodyOf(source: string, frontMatter: FrontMatter | undefined): string {
  const written = frontMatter?.written ?? "";
  const blanked =
    written === ""
      ? source
      : written.replace(/[^\n]+/g, (line) => " ".repeat(line.length)) + source.slice(written.length);
  // They read some last lines differently when the newline is missing, and formatting adds it.
  const ended = blanked.endsWith("\n") ? blanked : `${blanked}\n`;
  // They would skip a second BOM, and count their offsets from behind it.
  return ended[0] === "\uFEFF" ? `\u2060${ended.slice(1)}` : ended;
}

export function frontMatterIn(source: string, dialect: Dialect): FrontMatter | undefined {
  return dialect.extended ? frontMatterOf(source) : undefined;
}

/** For an output, whose nesting is checked by comparing it with the input's. It leaves out front matter. */
export function parseToArena(source: string, dialect: Dialect): Arena {
  const body = bodyOf(source, frontMatterIn(source, dialect));
  checkEmphasis(body, dialect.extended);
  return arenaOf(body, dialect.extended);
}

/** Plain mdast with positions. */
export function parseMarkdown(source: string, dialect: Dialect, parser: Parser): Root {
  const frontMatter = frontMatterIn(source, dialect);
  const body = bodyOf(source, frontMatter);
  const probe = nestingProbeOf(body);
  checkEmphasis(probe ?? body, dialect.extended);
  if (probe !== undefined) checkNesting(parser(probe, dialect.extended));
  const tree = parser(body, dialect.extended);
  if (!tree.arena) checkNesting(tree);
  if (frontMatter) {
    const offset = frontMatter.written.length;
    const end = { ...placeAt(source, offset), offset };
    tree.children.unshift({
      type: frontMatter.type,
      value: frontMatter.value,
      position: { start: { line: 1, column: 1, offset: 0 }, end },
    });
  }
  return tree;
}
