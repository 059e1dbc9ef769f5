import { MdfmtError } from "../../diagnostics.js";
import { RUN_OPTIONS } from "../../options/running.js";
import type { Outcome } from "../../run/outcome.js";
import { Watch } from "../../run/watch.js";
import { EXIT, type ExitCode, reportError } from "../exit.js";
import { newCommand, parseArguments } from "../command.js";
import { diagnosticLine, shownPath } from "../findings.js";
import { addFlags } from "../flags.js";
import { givenFlags } from "../arguments.js";
import { addStandingFlags, standingSettings } from "../project-flags.js";
import { projectFor } from "../given-settings.js";
import { counted, stderr } from "../terminal.js";

/** What a shell reports for a program that Ctrl-C ended. */
const INTERRUPTED = 130;

const REPORT_OPTIONS = {
  quiet: { ...RUN_OPTIONS.quiet, help: "print only errors" },
  verbose: { ...RUN_OPTIONS.verbose, help: "also name the saved files that need no change" },
  color: RUN_OPTIONS.color,
};

/** The last line about a file should be true of it, so a file that had failed is named once it is well again. */
function outcomeReporter(quiet: boolean, verbose: boolean): (outcome: Outcome) => void {
  const failing = new Set<string>();
  return ({ path, status, diagnostics }) => {
    for (const diagnostic of diagnostics) {
      if (diagnostic.severity === "error" || !quiet) stderr.write(diagnosticLine(diagnostic.path ?? path, diagnostic));
    }
    if (status === "failed") return void failing.add(path);
    const hasRecovered = failing.delete(path);
    if (quiet || (status === "unchanged" && !verbose && !hasRecovered)) return;
    const time = stderr.isTerminal ? `${stderr.paint("dim", new Date().toTimeString().slice(0, 8))} ` : "";
    stderr.write(`${time}${shownPath(path)}: ${status === "changed" ? "reformatted" : "already formatted"}\n`);
  };
}

export async function run(args: string[]): Promise<ExitCode> {
  const command = newCommand("mdfmt watch", "Format files in place as they are saved, until Ctrl-C.");
  command.argument("[paths...]", "files, folders or globs (default: this folder)");
  const given = await parseArguments(addStandingFlags(addFlags(command, REPORT_OPTIONS)), args);
  const { quiet = false, verbose = false, color } = givenFlags(given, REPORT_OPTIONS);
  stderr.colorFlag = color;
  const flags = standingSettings(command);
  if (command.args.includes("-")) throw new MdfmtError("stdin cannot be watched; name files or folders");

  const watch = new Watch({
    paths: command.args.length > 0 ? command.args : ["."],
    newProject: () => projectFor(given, flags),
    onOutcome: outcomeReporter(quiet, verbose),
    onError: (error) => reportError(error),
  });
  const { files, isWatching } = watch.start();
  if (!isWatching) return EXIT.error;
  // A write is synchronous, so this handler cannot cut one short.
  process.on("SIGINT", () => process.exit(INTERRUPTED));
  const notice = `Watching ${counted(files.length, "file")}; each is formatted when it is saved. Ctrl-C stops.\n`;
  if (!quiet) stderr.write(notice);
  return EXIT.clean;
}
