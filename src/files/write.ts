import fs from "node:fs";
import path from "node:path";
import { MdfmtError } from "../diagnostics.js";
import { encode } from "./encoding.js";
import type { Document } from "./read.js";
import { isWithin, realPathOf, repositoryRootOf, resolveLinks } from "./real-path.js";
import { uninterrupted } from "./signals.js";
import { cannot, codeOf, whenReady } from "./system-errors.js";
import { requireLate } from "../package-files.js";

/** The file may be writable all the same: its folder is closed, its owner is another user, or it is a mount point. */
const CANNOT_REPLACE = new Set(["EACCES", "EPERM", "EBUSY", "EROFS", "EINVAL", "EXDEV", "ENOTSUP", "ENOSYS"]);
const PERMISSIONS = 0o7777;

type Ownership = Pick<fs.Stats, "mode" | "uid" | "gid">;

export interface WriteOptions {
  backup?: boolean;
  mayLeaveRepository?: boolean;
}

function writeAt(descriptor: number, bytes: Uint8Array, start: number, end: number): void {
  for (let at = start; at < end;) at += fs.writeSync(descriptor, bytes, at, end - at, at);
}

/** Makes a new file with the owner and mode of `like`, and leaves nothing if that fails. */
function writeTemporary(folder: string, bytes: Uint8Array, like?: Ownership): string {
  const temporary = path.join(folder, `.mdfmt-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = fs.openSync(temporary, "wx", like ? 0o600 : 0o666);
  try {
    try {
      writeAt(descriptor, bytes, 0, bytes.length);
      if (like) {
        const made = fs.fstatSync(descriptor);
        if (made.uid !== like.uid || made.gid !== like.gid) fs.fchownSync(descriptor, like.uid, like.gid);
        fs.fchmodSync(descriptor, like.mode & PERMISSIONS);
      }
    } finally {
      fs.closeSync(descriptor);
    }
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
  return temporary;
}

/** Puts a whole new file at `target` in one step. A symlink there is replaced, not followed. */
export function replaceFile(target: string, bytes: Uint8Array, like?: Ownership, lastCheck?: () => void): void {
  const temporary = writeTemporary(path.dirname(target), bytes, like);
  try {
    lastCheck?.();
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

function ownedByUs({ mode, uid, gid }: fs.Stats): Ownership {
  return { mode, uid: process.geteuid?.() ?? uid, gid: process.getegid?.() ?? gid };
}

function writeRecoveryCopy(target: string, original: Uint8Array, stats: fs.Stats): string {
  const like = { ...ownedByUs(stats), mode: 0o600 };
  try {
    return writeTemporary(path.dirname(target), original, like);
  } catch (error) {
    if (!CANNOT_REPLACE.has(codeOf(error))) throw error;
    const os = requireLate<typeof import("node:os")>("node:os");
    return writeTemporary(os.tmpdir(), original, like);
  }
}

/** Grows the file first, so that a full disk fails before any old byte is lost. */
function setContent(descriptor: number, bytes: Uint8Array): void {
  const overlap = Math.min(fs.fstatSync(descriptor).size, bytes.length);
  writeAt(descriptor, bytes, overlap, bytes.length);
  writeAt(descriptor, bytes, 0, overlap);
  fs.ftruncateSync(descriptor, bytes.length);
  // A network disk reports that it is full only on a flush, which must come while the write can still be undone.
  fs.fsyncSync(descriptor);
}

/** Keeps the inode, and so its hard links and owner. That cannot be one step, so a copy stands by until it is done. */
function overwrite(
  target: string,
  original: Uint8Array,
  bytes: Uint8Array,
  stats: fs.Stats,
  lastCheck: () => void,
): void {
  const descriptor = fs.openSync(target, "r+");
  let copy: string | undefined;
  let isWhole = true;
  try {
    copy = writeRecoveryCopy(target, original, stats);
    lastCheck();
    isWhole = false;
    try {
      setContent(descriptor, bytes);
    } catch (error) {
      fs.ftruncateSync(descriptor, original.length);
      setContent(descriptor, original);
      isWhole = true;
      throw error;
    }
    isWhole = true;
  } catch (error) {
    throw isWhole ? error : new MdfmtError(`${cannot("write", error).message}; the old text is saved in ${copy}`);
  } finally {
    fs.closeSync(descriptor);
    if (copy && isWhole) fs.rmSync(copy, { force: true });
  }
}

function writeBackup(file: string, original: Uint8Array, stats: fs.Stats): void {
  try {
    try {
      replaceFile(`${file}.orig`, original, stats);
    } catch (error) {
      if (codeOf(error) !== "EPERM") throw error;
      replaceFile(`${file}.orig`, original, ownedByUs(stats));
    }
  } catch (error) {
    throw cannot("write the backup", error);
  }
}

/** A rename ignores the file's own permissions. The system decides what they mean, so root may write any file. */
function checkWritable(file: string): void {
  try {
    fs.accessSync(file, fs.constants.W_OK);
  } catch (error) {
    const code = codeOf(error);
    throw code === "EACCES" || code === "EPERM" ? new MdfmtError("cannot write: the file is read-only") : error;
  }
}

/** A repository's links may be a stranger's, and must not lead a write to another's files or to git's own. */
function checkLinks(file: string, target: string): void {
  for (let link = file; link !== path.dirname(link); link = path.dirname(link)) {
    const root = fs.lstatSync(link).isSymbolicLink() && repositoryRootOf(realPathOf(path.dirname(link)));
    if (!root || (repositoryRootOf(target) === root && !isWithin(path.join(root, ".git"), target))) continue;
    throw new MdfmtError(`not written: a link leads out of the repository, to ${target}; name that file to change it`);
  }
}

/**
 * Changes a file from `original` to `bytes`, all or nothing, and keeps its mode, owner and links.
 * Call it while signals are held.
 */
export function rewriteFile(file: string, original: Uint8Array, bytes: Uint8Array, options: WriteOptions = {}): void {
  try {
    const target = resolveLinks(file);
    if (!options.mayLeaveRepository && target !== path.resolve(file)) checkLinks(path.resolve(file), target);
    const stats = fs.statSync(target);
    if (!stats.isFile()) throw new MdfmtError("cannot write: it is not a regular file");
    // Another name of the same file came earlier in this run, or another run was quicker.
    if (stats.size === bytes.length && fs.readFileSync(target).equals(bytes)) return;
    checkWritable(target);

    const checkUnedited = (): void => {
      const current = fs.readFileSync(target);
      // Another run may have done the same work meanwhile, and then the same bytes are written again.
      if (current.equals(original) || current.equals(bytes)) return;
      throw new MdfmtError("not written: the file was edited after mdfmt read it; run mdfmt again");
    };
    if (options.backup) {
      checkUnedited();
      writeBackup(file, original, stats);
    }
    try {
      if (stats.nlink <= 1) return replaceFile(target, bytes, stats, checkUnedited);
    } catch (error) {
      if (!CANNOT_REPLACE.has(codeOf(error))) throw error;
    }
    overwrite(target, original, bytes, stats, checkUnedited);
  } catch (error) {
    throw cannot("write", error);
  }
}

/** Writes new text over a document from `readDocument`, in its own encoding. Returns whether it differed. */
export async function writeDocument(
  file: string,
  read: Document,
  text: string,
  options?: WriteOptions,
): Promise<boolean> {
  if (text === read.text) return false;
  const bytes = encode({ text, encoding: read.encoding });
  await uninterrupted(() => rewriteFile(file, read.bytes, bytes, options));
  return true;
}

const OPEN_FILE = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/;
const MOST_LINKS = 40;

/** Follows a path such as /dev/stdout to the process and descriptor that it stands for, if it does. */
function openFileNamedBy(file: string, links = 0): { isOurs: boolean; descriptor: number } | undefined {
  const entry = path.join(realPathOf(path.dirname(file)), path.basename(file));
  const [, owner, descriptor] = OPEN_FILE.exec(entry) ?? [];
  if (descriptor)
    return { isOurs: !owner || `/proc/${owner}` === realPathOf("/proc/self"), descriptor: Number(descriptor) };
  if (links > MOST_LINKS || !fs.lstatSync(entry, { throwIfNoEntry: false })?.isSymbolicLink()) return undefined;
  return openFileNamedBy(path.resolve(entry, "..", fs.readlinkSync(entry)), links + 1);
}

/** Writes where the descriptor stands. A reader such as `head` may leave early, which is no error. */
export function writeToDescriptor(descriptor: number, bytes: Uint8Array): void {
  try {
    for (let at = 0; at < bytes.length;) at += whenReady(() => fs.writeSync(descriptor, bytes, at));
  } catch (error) {
    if (!["EPIPE", "ECONNRESET", "EOF"].includes(codeOf(error))) throw error;
  }
}

/** Writes a command's result, as for `-o`: to a new file, an old one, a device, a pipe or a file that is open. */
export async function writeOutputFile(file: string, bytes: Uint8Array, { mustBeNew = false } = {}): Promise<void> {
  try {
    const entry = fs.lstatSync(file, { throwIfNoEntry: false });
    if (!entry) return await uninterrupted(() => replaceFile(file, bytes));
    if (mustBeNew) throw new MdfmtError("cannot write: file already exists");
    // Replacing the file behind /dev/stdout would lose what the shell's `>>` has put there.
    const open = openFileNamedBy(file);
    if (open?.isOurs) writeToDescriptor(open.descriptor, bytes);
    else if (open || !fs.statSync(file, { throwIfNoEntry: false })?.isFile()) fs.appendFileSync(file, bytes);
    else await uninterrupted(() => rewriteFile(file, fs.readFileSync(file), bytes, { mayLeaveRepository: true }));
  } catch (error) {
    throw new MdfmtError(cannot("write", error).message, { path: file });
  }
}
