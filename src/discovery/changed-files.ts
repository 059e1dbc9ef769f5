// The files that `--staged` and `--changed` choose.
import fs from "node:fs";
import path from "node:path";
import { MdfmtError } from "../diagnostics.js";
import { git, isRevision, repositoryRoot, tryGit } from "../files/git/changes.js";
import { realPathOf } from "../files/real-path.js";

export interface ChangedFiles {
  /** Their real paths, and those of all the folders that lead to them. */
  only: Set<string>;
  /** The real paths of the staged files that have been edited since. */
  partlyStaged: Set<string>;
  /** An argument that was taken for the revision, and is a path. */
  operand?: string | undefined;
}

const MAIN_BRANCHES = ["origin/HEAD", "origin/main", "origin/master", "main", "master"];
const DIFF = ["-c", "diff.relative=false", "diff", "--name-only", "-z", "--no-renames", "--diff-filter=d"];

/** Git runs in the current folder, from which a hook's `GIT_INDEX_FILE` may go, and names files from the root. */
function filesFrom(root: string, args: string[]): string[] {
  const names = git(args).toString().split("\0").slice(0, -1);
  return names.map((name) => path.join(root, name));
}

function withFolders(files: string[]): Set<string> {
  const entries = new Set<string>();
  for (const file of files) for (let at = file; !entries.has(at); at = path.dirname(at)) entries.add(at);
  return entries;
}

/** The commit at which this branch left the other, so that the other's later work does not count. */
function forkPointOf(revision: string): string {
  const { status, stdout } = tryGit(["merge-base", revision, "HEAD"]);
  if (status === 0) return stdout.toString().trim();
  throw new MdfmtError(
    `--changed: HEAD shares no commit with ${revision}; in a shallow clone, run git fetch --unshallow first`,
  );
}

export function stagedFiles(): ChangedFiles {
  const root = realPathOf(repositoryRoot());
  return { only: withFolders(filesFrom(root, [...DIFF, "--cached"])), partlyStaged: new Set(filesFrom(root, DIFF)) };
}

/** What the branch has changed, committed or not, and the files that are new. */
export function changedFiles(given: string | true): ChangedFiles {
  const root = realPathOf(repositoryRoot());
  const isCommit = (name: string): boolean => isRevision(`${name}^{commit}`);
  const named = given !== true && isCommit(given) ? given : undefined;
  const operand = given === true || named ? undefined : given;
  if (operand !== undefined && !fs.existsSync(operand)) {
    throw new MdfmtError(`--changed: ${operand} is neither a commit nor a path in this repository`);
  }
  const revision = named ?? MAIN_BRANCHES.find(isCommit);
  const listing = ["ls-files", "-z", "--full-name", "--others", "--exclude-standard"];
  const hasCommit = isCommit("HEAD");
  // A check that compared with nothing would pass whatever the branch holds.
  if (hasCommit && !revision) throw new MdfmtError("--changed: there is no main branch; name a commit, such as HEAD");
  const files = hasCommit
    ? [...filesFrom(root, [...DIFF, forkPointOf(revision!), "--"]), ...filesFrom(root, [...listing, ":/"])]
    : filesFrom(root, [...listing, "--cached", ":/"]);
  return { only: withFolders(files), partlyStaged: new Set(), operand };
}
