// Statements with no function around them are no Rust file, so they are formatted inside `fn main`, as rustdoc runs them.

const MARK = "// mdfmt-fragment";
const USUAL_INDENT = "    ";
const WRAPPED = new RegExp(`^fn main\\(\\)\\s*\\{\\n([ \\t]*)${MARK}\\n+([^]*\\n)\\}\\n*$`);
/** Comments and characters are matched only so that a quote in one opens no string. */
const TOKEN = /\/\/.*|\/\*|\*\/|'(?:[^'\\]|\\.)'|\b[bc]?r(#*)"[^]*?"\1|"(?:[^"\\]|\\[^])*"/y;
const COMMENT_EDGE = /\/\*|\*\//y;

/** The lines of the code, with those that a string runs over as one: their indent is the string's content. */
function linesOf(code: string): string[] {
  const lines = [""];
  let commentDepth = 0;
  for (let at = 0; at < code.length;) {
    const pattern = commentDepth > 0 ? COMMENT_EDGE : TOKEN;
    pattern.lastIndex = at;
    const token = pattern.exec(code)?.[0] ?? code[at]!;
    if (token === "/*") commentDepth += 1;
    else if (token === "*/" && commentDepth > 0) commentDepth -= 1;
    lines[lines.length - 1] += token;
    if (token === "\n") lines.push("");
    at += token.length;
  }
  return lines;
}

/** The input is indented too, or what the formatter leaves alone, such as a macro's body, would move left each time. */
function formatInMain(code: string, format: (code: string) => string, indent?: string): string {
  const given = indent ?? USUAL_INDENT;
  const indented = linesOf(`${MARK}\n${code}`).map((line) => (line.trim() === "" ? line : given + line));
  const [, used, body] = WRAPPED.exec(format(`fn main() {\n${indented.join("")}}\n`)) ?? [];
  if (used === undefined || body === undefined) throw new Error("it moved the code out of its function");
  if (indent === undefined && used !== given) return formatInMain(code, format, used);
  return linesOf(body)
    .map((line) => (line.startsWith(used) ? line.slice(used.length) : line))
    .join("");
}

export function formatRust(code: string, format: (code: string) => string): string {
  try {
    return format(code);
  } catch (error) {
    if (/^\s*(?:pub\s+)?(?:async\s+)?fn\s+main\b/m.test(code)) throw error;
    return formatInMain(code, format);
  }
}
