// What git knows of changed files. It is always started directly, so no name or revision meets a shell.
import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import fs from "node:fs";
import { MdfmtError } from "../../diagnostics.js";
import { findProgram } from "../programs.js";
import { realPathOf, repositoryRootOf } from "../real-path.js";
import { cannot } from "../system-errors.js";
import { gitFoldersOf } from "./repository.js";

/** A regular file on one side of a change. */
export interface GitFile {
  /** From the repository's root, with forward slashes. */
  name: string;
  /** Nothing when the content is in the working tree. */
  blob: string | undefined;
}

export interface GitChange {
  before: GitFile | undefined;
  after: GitFile | undefined;
}

/** A worktree's hooks get `GIT_DIR`, with which git takes the current folder for the root, even after a `cd`. */
function environment(): NodeJS.ProcessEnv {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  const root = GIT_DIR && !GIT_WORK_TREE ? repositoryRootOf(process.cwd()) : undefined;
  const isSame = root !== undefined && realPathOf(gitFoldersOf(root).own) === realPathOf(GIT_DIR!);
  return isSame ? { ...process.env, GIT_WORK_TREE: root } : process.env;
}

export function tryGit(args: readonly string[], cwd?: string): SpawnSyncReturns<Buffer> {
  const program = findProgram("git");
  if (program === undefined) throw new MdfmtError("cannot run git: it is not on the PATH");
  const result = spawnSync(program, args, {
    cwd,
    env: environment(),
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "pipe"],
  });
  if (result.error) throw cannot("run git", result.error);
  return result;
}

export function git(args: readonly string[], cwd?: string): Buffer {
  const { status, stdout, stderr } = tryGit(args, cwd);
  if (status === 0) return stdout;
  const said = stderr.toString().trim();
  throw new MdfmtError(`git: ${/^(?:fatal|error): (.*)/m.exec(said)?.[1] ?? (said || "it was stopped")}`);
}

export function repositoryRoot(): string {
  return git(["rev-parse", "--show-toplevel"]).toString().replace(/\n$/, "");
}

/** Ranges such as `main...HEAD` count too. */
export function isRevision(text: string): boolean {
  return !text.startsWith("-") && tryGit(["rev-parse", text, "--"]).status === 0;
}

/** A path that exists is never read as a glob, and none as git's `:magic`. */
function pathspecOf(given: string): string {
  return fs.existsSync(given) || !/[*?[]/.test(given) ? `:(literal)${given}` : `:(glob)${given}`;
}

/** Whether the path fits a file that is in the index, or that has gone since the revision. */
export function isKnownToGit(given: string, revision: string): boolean {
  return git(["ls-files", "-z", "--", pathspecOf(given)]).length > 0 || changesSince(revision, [given]).length > 0;
}

function fileOf(name: string, mode: string, blob: string | undefined): GitFile | undefined {
  return mode.startsWith("100") ? { name, blob } : undefined;
}

/** What `git diff REVISION -- PATHS` would show, less symlinks and submodules. */
export function changesSince(revision: string, paths: readonly string[]): GitChange[] {
  const diff = ["-c", "diff.relative=false", "diff", "--raw", "-z", "--no-abbrev", "--find-renames"];
  const fields = git([...diff, revision, "--", ...paths.map(pathspecOf)])
    .toString()
    .split("\0");
  // To find renames, git hashes files of the working tree without storing them, so a hash does not tell.
  const isRange = git(["rev-parse", "--revs-only", revision, "--"]).toString().trim().includes("\n");
  const changes: GitChange[] = [];
  // A record is `:OLDMODE NEWMODE OLDBLOB NEWBLOB STATUS` and a name, or two names for a rename.
  for (let at = 0; at < fields.length - 1;) {
    const record = /^:(\d+) (\d+) (\w+) (\w+) (\w)/.exec(fields[at++]!);
    if (!record) throw new MdfmtError(`${revision} is neither one revision nor a range of two`);
    const oldName = fields[at++]!;
    const newName = record[5] === "R" ? fields[at++]! : oldName;
    const before = fileOf(oldName, record[1]!, record[3]);
    const after = fileOf(newName, record[2]!, isRange ? record[4] : undefined);
    if (before ?? after) changes.push({ before, after });
  }
  return changes;
}

/** A stored file as a checkout would write it, so that it compares with the working tree under any filter. */
export function readBlob(root: string, name: string, blob: string): Buffer {
  return git(["cat-file", "--filters", `--path=${name}`, blob], root);
}
