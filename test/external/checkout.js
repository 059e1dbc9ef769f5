import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const COMMITTER = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];

/** A temporary folder for the current test file, with commands that see nothing of this checkout's install. */
export function scratch() {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "mdfmt-external-")));
  afterAll(() => fs.rmSync(home, { recursive: true, force: true }));
  const at = (...names) => path.join(home, ...names);
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_|GIT_(DIR|INDEX|WORK)|NODE_ENV$)/.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    PATH: process.env.PATH.split(path.delimiter)
      .filter((folder) => !folder.includes("node_modules"))
      .join(path.delimiter),
    XDG_CONFIG_HOME: at("config"),
    MDFMT_CACHE_DIR: at("cache"),
    PRE_COMMIT_HOME: at("pre-commit"),
    npm_config_prefer_offline: "true",
    npm_config_audit: "false",
  };

  function run(folder, command, ...args) {
    const result = spawnSync(command, args, { cwd: at(folder), env, input: "", encoding: "utf8", timeout: 550_000 });
    if (result.error) throw result.error;
    return result;
  }

  /** Returns stdout, and throws with all that was printed if the command fails. */
  function must(folder, command, ...args) {
    const { status, stdout, stderr } = run(folder, command, ...args);
    if (status !== 0) throw new Error(`${command} ${args.join(" ")} exited with ${status}:\n${stdout}${stderr}`);
    return stdout;
  }

  function write(folder, files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(at(folder, name)), { recursive: true });
      fs.writeFileSync(at(folder, name), content);
    }
  }

  /** Makes a git repository of mdfmt's sources as they stand, committed or not, and returns its commit. */
  function publish(folder) {
    const listed = must(".", "git", "-C", ROOT, "ls-files", "-z", "--cached", "--others", "--exclude-standard");
    for (const name of listed.split("\0")) {
      if (name && fs.existsSync(path.join(ROOT, name))) fs.cpSync(path.join(ROOT, name), at(folder, name));
    }
    must(folder, "git", "init", "-q");
    must(folder, "git", "add", "-A");
    must(folder, "git", ...COMMITTER, "commit", "-qm", "Sources");
    return must(folder, "git", "rev-parse", "HEAD").trim();
  }

  return {
    at,
    env,
    run,
    must,
    write,
    publish,
    read: (...names) => fs.readFileSync(at(...names), "utf8"),
    commit: (folder) => run(folder, "git", ...COMMITTER, "commit", "-m", "Change"),
  };
}
