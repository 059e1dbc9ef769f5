// Runs the command's tests on the executable with an empty PATH, and then the executable's own checks.
// Any arguments go to vitest.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { executablePath } from "../packaging/compile.js";
import { asCommand, ROOT, run } from "./programs.js";

/** These are about Node's loader and heap, or start mdfmt in a way of their own. */
const ABOUT_NODE = /^test\/(cli\/launcher|bench\/)/;
const RUNS_COMMAND = /\b(sandbox|repository|lsp-client)\.js"/;
/** The tests of features that start git or a code formatter, which get those programs and no others. */
const NEEDS_PROGRAMS = /^test\/git\/|\bgit\b|code-formatters/;
const PROGRAMS = ["git", "sh", "cat", "tr", "touch", "sleep", "sed"];

function vitest(args, env) {
  const command = ["node_modules/vitest/vitest.mjs", "run", ...args, ...process.argv.slice(2)];
  run(process.execPath, command, { stdio: "inherit", env: { ...process.env, ...env } });
}

await asCommand(() => {
  const sourceOf = (file) => fs.readFileSync(path.join(ROOT, file), "utf8");
  const files = fs
    .readdirSync(path.join(ROOT, "test"), { recursive: true })
    .map((name) => `test/${name}`)
    .filter((file) => file.endsWith(".test.js") && !ABOUT_NODE.test(file) && RUNS_COMMAND.test(sourceOf(file)));
  const needsPrograms = (file) => NEEDS_PROGRAMS.test(file + sourceOf(file));
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "mdfmt-path-"));
  process.on("exit", () => fs.rmSync(folder, { recursive: true }));
  for (const name of PROGRAMS) fs.symlinkSync(run("which", [name]).trim(), path.join(folder, name));

  const env = { TEST_EXECUTABLE: executablePath() };
  vitest(
    files.filter((file) => !needsPrograms(file)),
    env,
  );
  vitest(files.filter(needsPrograms), { ...env, TEST_EXECUTABLE_PATH: folder });
  vitest(["--config", "vitest.packaging.config.js", "executable"], env);
});
