import fs from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { measure, median } from "../../bench/measure.js";
import * as tools from "../../bench/tools.js";
import { Workspace } from "../../bench/workspace.js";
import { BIN, isWindows, MESSY, sandbox } from "../cli/sandbox.js";

const mdfmt = (...flags) => tools.mdfmt({ label: "mdfmt", bin: BIN }, ...flags);

function measureOnce(job) {
  const workspace = new Workspace(sandbox({ "a.md": MESSY, "docs/b.md": MESSY }).at("."));
  onTestFinished(() => fs.rmSync(workspace.root, { recursive: true, force: true }));
  return measure(workspace, [{ folder: workspace.corpus, ...job }], 1)[0];
}

test("the median of an even count lies between the middle two", () => {
  expect([median([10, 1, 2]), median([10, 1, 2, 4])]).toEqual([2, 3]);
});

test.skipIf(isWindows)("a run has a time and a peak of memory", () => {
  const { time, peak } = measureOnce({ tool: mdfmt("--no-cache"), probesMemory: true });
  expect(time).toBeGreaterThan(0);
  expect(peak).toBeGreaterThan(10e6);
});

test.skipIf(isWindows).each([
  ["skips a file", { tool: mdfmt("--extend-exclude", "docs") }, "did not check docs/b.md"],
  ["fails", { tool: mdfmt("--no-such-flag") }, "exit code 2"],
  ["finds changes in files said to be formatted", { tool: mdfmt(), isClean: true }, "exit code 1"],
])("a tool that %s gets no figure", (_name, job, message) => {
  expect(() => measureOnce(job)).toThrow(message);
});
