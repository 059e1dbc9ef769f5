// Builds the executable, its archive and its wheel into release/, for this platform or for those that are named.
import { buildExecutable } from "../packaging/compile.js";
import { THIS_TARGET } from "../packaging/targets.js";
import { wrapExecutable } from "../packaging/wrap-executable.js";
import { asCommand } from "./programs.js";

await asCommand(() => {
  for (const target of process.argv.length > 2 ? process.argv.slice(2) : [THIS_TARGET]) {
    console.log(buildExecutable(target));
    console.log(Object.values(wrapExecutable(target)).join("\n"));
  }
});
