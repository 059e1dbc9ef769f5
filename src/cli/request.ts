import { MdfmtError } from "../diagnostics.js";
import { RUN_OPTIONS, type RunOptions } from "../options/running.js";
import { type Arguments, givenFlags, withDefaults } from "./arguments.js";
import { givenSettings, type SettingFlags, withShorthands } from "./given-settings.js";

export type Action = "print" | "write" | "check" | "diff" | "list";

/** What a command line asks for, with its shorthands spelled out and its conflicts refused. */
export interface Request {
  action: Action;
  /** Empty when the input is stdin. */
  paths: string[];
  run: RunOptions;
  flags: SettingFlags;
}

/** Of several actions, the one that does least wins, so that adding `--check` to any command makes it harmless. */
function actionOf(run: RunOptions, writes: boolean): Action {
  if (run.listFiles) return "list";
  if (run.diff) return "diff";
  if (run.check) return "check";
  return writes ? "write" : "print";
}

function conflictIn(action: Action, args: string[], isStdin: boolean, run: RunOptions): string | undefined {
  if (isStdin && args.length > 1) return "- reads stdin, and cannot be mixed with other paths";
  if (isStdin && action === "write") return "-i cannot rewrite stdin; leave it out to print the result";
  if (!isStdin && run.stdinFilepath !== undefined) return "--stdin-filepath names stdin, so it takes no paths but -";
  if (run.output !== undefined && action !== "print")
    return "-o cannot be used with -i, --check, --diff or --list-files";
  if (/\.pdf$/i.test(run.output ?? "")) return "mdfmt writes no PDF; render with mdfmt html, and print that page";
  if (run.outputFormat !== "text" && action !== "check" && action !== "write") {
    return `--output-format ${run.outputFormat} needs --check or -i, without --diff or --list-files`;
  }
  return undefined;
}

export function requestOf(typed: Arguments, configured: Partial<RunOptions> = {}): Request {
  const given = givenFlags(typed, RUN_OPTIONS);
  const run = withDefaults({ ...configured, ...given }, RUN_OPTIONS);
  const args = [...new Set(typed.operands)];
  const namesStdin = args.includes("-") || (args.length === 0 && run.stdinFilepath !== undefined);
  const action = actionOf(run, given.inPlace ?? (run.auto && !namesStdin && run.output === undefined));
  const isStdin = namesStdin || (args.length === 0 && action === "print");
  const conflict = conflictIn(action, args, isStdin, run);
  if (conflict) throw new MdfmtError(conflict);
  const output = run.output === "-" || run.output === "/dev/stdout" ? undefined : run.output;
  if (typed.flags.format === "html" && /\.x?html?$/i.test(output ?? ""))
    throw new MdfmtError("--format html writes Markdown, but -o names an HTML file; to render, use mdfmt html");
  const paths = isStdin ? [] : args.length > 0 ? args : ["."];
  return { action, paths, run: { ...run, output }, flags: withShorthands(givenSettings(typed), run) };
}
