// Runs the steps of action.yml as GitHub's runner would, from a fresh copy of the sources.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { load } from "js-yaml";
import { beforeAll, expect, test } from "vitest";
import { fromConda, ROOT, run } from "../../scripts/programs.js";
import { MESSY, sandbox, TIDY } from "../cli/sandbox.js";
import { scratch } from "./checkout.js";

const action = load(fs.readFileSync(path.join(ROOT, "action.yml"), "utf8"));
const { at, env: baseEnv, publish } = scratch();

beforeAll(() => void publish("action"));

function runAction(box, given = {}) {
  const input = (_, name) => given[name] ?? action.inputs[name].default;
  const runner = { GITHUB_ACTIONS: "true", GITHUB_ACTION_PATH: at("action"), GITHUB_WORKSPACE: box.at(".") };
  let result;
  for (const step of action.runs.steps) {
    const own = Object.entries(step.env ?? {}).map(([name, value]) => [
      name,
      value.replace(/\$\{\{ inputs\.([\w-]+) \}\}/g, input),
    ]);
    const env = { ...baseEnv, ...runner, ...Object.fromEntries(own) };
    const args = ["--noprofile", "--norc", "-eo", "pipefail", "-c", step.run];
    result = spawnSync(step.shell, args, { cwd: box.at("."), env, encoding: "utf8" });
    if (result.status !== 0) break;
  }
  return {
    ...result,
    annotated: [...result.stdout.matchAll(/^::\w+ file=(.*?),line=(\d+)/gm)].map(([, file, line]) => `${file}:${line}`),
  };
}

test("the workflows pass actionlint, which reads the action that they use", () => {
  expect(run(path.join(fromConda("actionlint"), "bin", "actionlint"), [])).toBe("");
});

test("each step passes shellcheck, and holds no expression", () => {
  for (const { run: script } of action.runs.steps) {
    expect(script).not.toContain("${{");
    expect(run("shellcheck", ["--shell=bash", "--exclude=SC2164", "-"], { input: script })).toBe("");
  }
});

test("a formatted repository passes, and is left as it was", () => {
  const box = sandbox({ "a.md": TIDY });
  const result = runAction(box);
  expect(result, result.stderr).toMatchObject({ status: 0, stdout: "" });
  expect(box.list()).toEqual(["a.md"]);
});

test("an unformatted file fails, with an annotation at its line and the fix in the log", () => {
  const box = sandbox({ "docs/a.md": "# Title\n\n* item\n" });
  const result = runAction(box);
  expect(result).toMatchObject({ status: 1, annotated: ["docs/a.md:3"] });
  expect(result.stdout).toContain("\n+- item\n");
  expect(runAction(box, { diff: "false" }).stdout).not.toContain("+- item");
  expect(box.read("docs/a.md")).toContain("* item");
});

test("paths, flags and the folder reach the command", () => {
  const box = sandbox({ "site/my docs/a.md": "One. Two.\n", "site/-b.md": MESSY, "site/c.md": MESSY });
  const inputs = { "working-directory": "site", paths: "my docs\n\n-b.md\n", args: "--sentences\n--lang en" };
  expect(runAction(box, inputs).annotated).toEqual(["site/-b.md:1", "site/my docs/a.md:1"]);
});

test("an input stays text, and a wrong one is an error", () => {
  const box = sandbox({ "a.md": MESSY });
  for (const name of ["paths", "args", "working-directory"]) {
    expect(runAction(box, { [name]: '"; touch ran; $(touch ran) `touch ran`' }).status).toBeGreaterThan(0);
  }
  expect(runAction(box, { args: "--no-such-flag" }).status).toBe(2);
  expect(runAction(box, { args: "-i" }).status).toBe(1);
  expect({ files: box.list(), text: box.read("a.md") }).toEqual({ files: ["a.md"], text: MESSY });
});
