import fs from "node:fs";
import path from "node:path";
import { formatOfExtension } from "../../config/file-types.js";
import type { Project } from "../../config/project.js";
import { MdfmtError } from "../../diagnostics.js";
import {
  changesSince,
  type GitFile,
  isKnownToGit,
  isRevision,
  readBlob,
  repositoryRoot,
} from "../../files/git/changes.js";
import { checkSize, readBytes } from "../../files/read.js";
import { EXIT, type ExitCode, exitCodeOf, reportError } from "../exit.js";
import { newCommand, parseArguments } from "../command.js";
import { diagnosticLine } from "../findings.js";
import { projectFor } from "../given-settings.js";
import { addDiffFlags, printSentenceDiff, settingsLookup, type Version } from "../sentence-patch.js";
import { stderr, stdout } from "../terminal.js";

/** As in git, the first operand is a revision if it can be one, and all after `--` are paths. */
function revisionAndPaths(operands: string[], args: string[]): [string, string[]] {
  const [first, ...rest] = operands;
  const hasSeparator = args.includes("--");
  const mayBeRevision =
    first !== undefined && (!hasSeparator || operands.length > args.length - 1 - args.indexOf("--"));
  if (mayBeRevision && isRevision(first)) return [first, rest];
  if (!isRevision("HEAD")) throw new MdfmtError("this repository has no commit to compare with yet");
  if (mayBeRevision && (hasSeparator || !(fs.existsSync(first) || isKnownToGit(first, "HEAD")))) {
    throw new MdfmtError(`${first} is not a revision${hasSeparator ? "" : " or a file"} in this repository`);
  }
  return ["HEAD", operands];
}

/** Git shows nothing for a path that it does not know, which would read as "no difference". */
function checkPaths(revision: string, paths: string[]): ExitCode {
  let code: ExitCode = EXIT.clean;
  for (const given of paths) {
    if (isKnownToGit(given, revision)) continue;
    if (fs.existsSync(given)) {
      stderr.write(diagnosticLine(given, { severity: "warning", message: "not compared, as git does not track it" }));
    } else {
      reportError(new MdfmtError("no such file or folder"), given);
      code = EXIT.error;
    }
  }
  return code;
}

function isDocument(file: string, project: Project): boolean {
  const isMarkup = (formatOfExtension(path.extname(file).toLowerCase()) ?? "plaintext") !== "plaintext";
  return (isMarkup || project.isIncluded(file)) && !project.isIgnored(file);
}

function versionOf(side: string, file: GitFile | undefined, root: string): Version {
  if (!file) return { label: "/dev/null", path: "/dev/null", read: () => Buffer.alloc(0) };
  const { name, blob } = file;
  const onDisk = path.relative(".", path.join(root, name));
  const read = (sizeLimit: number): Buffer => {
    const bytes = blob ? readBlob(root, name, blob) : readBytes(onDisk, sizeLimit);
    checkSize(bytes.length, sizeLimit);
    return bytes;
  };
  return { label: `${side}/${name}`, path: blob ? `${onDisk} (as git stores it)` : onDisk, read };
}

export async function run(args: string[]): Promise<ExitCode> {
  const command = newCommand(
    "mdfmt git-diff",
    "Show what changed since a commit by sentence, so that re-wrapping does not show.",
  )
    .argument("[ref]", "a commit to compare the working tree with, or a range such as main...HEAD (default: HEAD)")
    .argument("[files...]", "files or folders (default: all Markdown, Org, LaTeX and reStructuredText)");
  const given = await parseArguments(addDiffFlags(command), args);
  stdout.colorFlag = stderr.colorFlag = command.getOptionValue("color") as boolean | undefined;

  const root = repositoryRoot();
  const [revision, paths] = revisionAndPaths(command.args, args);
  const named = new Set(paths.map((given) => path.resolve(given)));
  const [project, settingsFor] = [projectFor(given), settingsLookup(given)];
  let worst = checkPaths(revision, paths);
  for (const { before, after } of changesSince(revision, paths)) {
    const file = path.join(root, (after ?? before)!.name);
    const code = await exitCodeOf(
      () => {
        if (!named.has(file) && !isDocument(file, project)) return EXIT.clean;
        const differs = printSentenceDiff(
          versionOf("a", before, root),
          versionOf("b", after, root),
          settingsFor([file]),
        );
        return differs ? EXIT.found : EXIT.clean;
      },
      path.relative(".", file),
    );
    if (code > worst) worst = code;
  }
  return worst;
}
