// Runs `npm test` on each supported Node, from conda-forge. Versions may be named, and any flags go to vitest.
import path from "node:path";
import { asCommand, NODE_VERSIONS, nodeProgram, ROOT, run, withOnPath } from "./programs.js";

const args = process.argv.slice(2);
const isVersion = (arg) => /^\d+$/.test(arg);

await asCommand(() => {
  const failed = (args.some(isVersion) ? args.filter(isVersion) : NODE_VERSIONS).filter((version) => {
    const env = withOnPath(nodeProgram(version));
    console.log(`== Node ${run("node", ["--version"], { env }).trim()}`);
    try {
      // A build by this Node would have made its code cache.
      run("node", [path.join(ROOT, "bin", "warm-up.js")], { env });
      run("npm", ["test", "--", ...args.filter((arg) => !isVersion(arg))], { env, stdio: "inherit" });
      return false;
    } catch (error) {
      console.error(error.message);
      return true;
    }
  });
  if (failed.length > 0) throw new Error(`the tests failed on Node ${failed.join(", ")}`);
});
