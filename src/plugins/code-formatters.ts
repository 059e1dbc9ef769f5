import type { Code, Nodes } from "mdast";
import { type Diagnostic, messageOf } from "../diagnostics.js";
import { findProgram } from "../files/programs.js";
import { frontMatterOf } from "../markdown/syntax/front-matter.js";
import { requireLate } from "../package-files.js";
import { formatRust } from "./rust-fragments.js";

/** Gets a block's content with a final newline, and returns it formatted. */
export type CodeFormatFunction = (code: string, block: { lang: string; meta: string | undefined }) => string;

export interface CodeFormatCommand {
  /** The program and its arguments. It reads stdin and writes stdout; no shell is involved. */
  command: readonly string[];
  /** In seconds. */
  timeout?: number;
  cwd?: string;
}

export type CodeFormatter = CodeFormatFunction | CodeFormatCommand | readonly string[];

const DEFAULT_TIMEOUT_SECONDS = 10;
const MOST_OUTPUT_BYTES = 64 * 1024 * 1024;

export function isCodeFormatter(value: unknown): value is CodeFormatter {
  const words: unknown = Array.isArray(value) ? value : (value as Partial<CodeFormatCommand> | undefined)?.command;
  const isCommand = Array.isArray(words) && words.length > 0 && words.every((word) => typeof word === "string");
  return isCommand || typeof value === "function";
}

function runCommand({ command, timeout = DEFAULT_TIMEOUT_SECONDS, cwd }: CodeFormatCommand, code: string): string {
  const { spawnSync } = requireLate<typeof import("node:child_process")>("node:child_process");
  const [program = "", ...args] = command;
  const file = findProgram(program, cwd);
  if (file === undefined) throw new Error(`${program} was not found`);
  const run = spawnSync(file, args, {
    input: code,
    encoding: "utf8",
    cwd,
    timeout: timeout * 1000,
    killSignal: "SIGKILL",
    maxBuffer: MOST_OUTPUT_BYTES,
  });
  const errorCode = (run.error as NodeJS.ErrnoException | undefined)?.code;
  if (errorCode === "ETIMEDOUT") throw new Error(`${program} took longer than ${timeout} s`);
  if (errorCode === "ENOENT") throw new Error(`${program} was not found`);
  if (run.error && errorCode !== "EPIPE") throw run.error;
  if (run.status === 0) return run.stdout;
  const complaint = run.stderr.trim().split("\n")[0]!.slice(0, 200);
  throw new Error(`${program} ended with ${run.signal ?? `exit code ${run.status}`}${complaint && `: ${complaint}`}`);
}

/**
 * rustdoc hides lines that start with `# `, which are no Rust. They pass through the formatter as
 * numbered comments.
 */
function withHiddenLines(code: string, format: (code: string) => string): string {
  const hidden: string[] = [];
  const masked = code.replace(/^[ \t]*#(?: .*)?$/gm, (line) => `// mdfmt-hidden-${hidden.push(line) - 1}`);
  let restored = 0;
  const result = format(masked).replace(/^[ \t]*\/\/ mdfmt-hidden-(\d+)$/gm, (line, index: string) =>
    Number(index) === restored ? hidden[restored++]! : line,
  );
  if (restored < hidden.length) throw new Error("it moved the hidden lines");
  return result;
}

function formatBlock({ value, meta }: Pick<Code, "value" | "meta">, lang: string, formatter: CodeFormatter): string {
  const format = (code: string): string => {
    const result =
      typeof formatter === "function"
        ? formatter(code, { lang, meta: meta ?? undefined })
        : runCommand("command" in formatter ? formatter : { command: formatter }, code);
    if (typeof result !== "string") throw new Error("it returned no string; a formatter cannot be asynchronous");
    // A command that rewrites files, or only checks them, must not empty the block.
    if (result.trim() === "") throw new Error("it gave no output");
    return result.replace(/\r\n?/g, "\n");
  };
  const isRust = lang === "rust" || lang === "rs";
  const formatted = isRust ? withHiddenLines(`${value}\n`, (code) => formatRust(code, format)) : format(`${value}\n`);
  return formatted.replace(/\n$/, "");
}

/** Formats the code blocks below a node. One that fails is left, with a warning. */
export function formatCodeBlocks(
  node: Nodes,
  formatters: ReadonlyMap<string, CodeFormatter>,
  warnings: Diagnostic[],
): void {
  if ("children" in node) for (const child of node.children) formatCodeBlocks(child, formatters, warnings);
  if (node.type !== "code" || node.value.trim() === "") return;
  // As in `rust,no_run` and `js{1,3}`.
  const lang = node.lang?.split(/[,{]/)[0] ?? "";
  const formatter = formatters.get(lang);
  if (!formatter) return;
  try {
    node.value = formatBlock(node, lang, formatter);
  } catch (error) {
    const { line, column } = node.position?.start ?? {};
    warnings.push({
      severity: "warning",
      message: `the ${lang} block was left as it is: ${messageOf(error)}`,
      line,
      column,
    });
  }
}

/** Gives the page with its front matter formatted as a block of that language would be. The fences stay. */
export function formatFrontMatter(
  page: string,
  formatters: ReadonlyMap<string, CodeFormatter>,
  warnings: Diagnostic[],
): string {
  const { type, written = "", value = "" } = frontMatterOf(page) ?? {};
  const lang = /^---js\b/.test(written) ? "js" : type;
  const formatter = lang && value.trim() !== "" && formatters.get(lang);
  if (!formatter) return page;
  try {
    const formatted = formatBlock({ value }, lang, formatter);
    const start = written.startsWith("{") ? 0 : written.indexOf("\n") + 1;
    const result = page.slice(0, start) + formatted + page.slice(start + value.length);
    if (frontMatterOf(result)?.value !== formatted) throw new Error("its output would end the front matter");
    return result;
  } catch (error) {
    const message = `the front matter was left as it is: ${messageOf(error)}`;
    warnings.push({ severity: "warning", message, line: 1, column: 1 });
    return page;
  }
}
