// The ignore files of formatters, as opposed to git's. Prettier and ESLint read theirs with the `ignore` package, so a
// file that is shared with them means the same here.
import type { Ignore } from "ignore";
import { type Folder, memoised } from "./folders.js";
import { loadVendor } from "../package-files.js";
import { GitPatterns, type IgnoreList } from "./patterns.js";

/** The package makes a regular expression of each line, and every run of stars multiplies the time that it can take. */
const MANY_STARS = /\*[^*\n]+\*+[^*\n]+\*+[^*\n]+\*|.{1000}/;

function newRules(): Ignore {
  const { ignore } = loadVendor<typeof import("../vendor/ignore.js")>("ignore");
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

/** "a/b/" for both "a/b/c.md" and "a/b/c/". */
function parentOf(relativePath: string): string {
  return relativePath.slice(0, relativePath.lastIndexOf("/", relativePath.length - 2) + 1);
}

export function toolIgnoreList(base: Folder, text: string): IgnoreList {
  if (MANY_STARS.test(text)) return new GitPatterns(base, text);
  // To the package all is ignored below an ignored folder. But a deeper file can take the folder back, and a user can
  // name it, so each entry is judged by rules in which its own folders are let in.
  const rulesInside: (relativeFolder: string) => Ignore = memoised((relativeFolder) => {
    if (relativeFolder === "") return newRules().add(text);
    const rules = rulesInside(parentOf(relativeFolder));
    if (!rules.ignores(relativeFolder)) return rules;
    return newRules()
      .add(rules)
      .add([`!/${relativeFolder.replace(/[\\*?[]/g, "\\$&")}`]);
  });
  return {
    verdict(absolutePath, isFolder) {
      const relativePath = base.relative(absolutePath) + (isFolder ? "/" : "");
      const { ignored, unignored } = rulesInside(parentOf(relativePath)).test(relativePath);
      return ignored || (unignored ? false : undefined);
    },
  };
}
