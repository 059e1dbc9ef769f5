import { indexEntryOf } from "./repository.js";

const LONGEST_LINK = 4096;
const LFS_POINTER =
  /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid \w+:\w+\r?\nsize \d+\s*$/;

/**
 * Whether git wrote this text in place of something else, which any change would break: a symlink under
 * `core.symlinks=false`, or a file that Git LFS has not fetched.
 */
export function isStandIn(file: string, text: string): boolean {
  if (text.length > LONGEST_LINK) return false;
  return text.includes("\n") ? LFS_POINTER.test(text) : indexEntryOf(file)?.isLink === true;
}
