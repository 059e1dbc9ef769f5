import { expect, test } from "vitest";
import { resolveOptions } from "../../src/options/resolve.ts";
import { Backlog } from "../../src/run/backlog.ts";
import { shareWork, toolsOfMainThread } from "../../src/run/claims.ts";
import { processFile, toolsFor } from "../../src/run/process-file.ts";
import { sandbox } from "../cli/sandbox.js";

const TIDY = "Text\n";
const DOUBTFUL = "Text\n\n1) a\n";

/** A main thread whose one worker has not started. `run` processes some of its tasks, and tells all that are settled. */
async function waitingThread(texts) {
  const pages = [...texts, ...Array(50).fill(TIDY)];
  const box = sandbox(Object.fromEntries(pages.map((text, index) => [`${index}.md`, text])));
  const settings = { options: resolveOptions(), filesMaxSize: 0 };
  const tasks = pages.map((_, index) => ({
    path: "a.md",
    source: box.at(`${index}.md`),
    isRegularFile: true,
    settings,
  }));
  const plan = { action: "check" };
  const work = shareWork(tasks, plan, 1);
  const settled = [];
  const onSettled = ([index, { status }]) => settled.push(`${index} ${status}`);
  const tools = toolsOfMainThread(work, await toolsFor(tasks, plan), false);
  const backlog = new Backlog(work, tools, onSettled);
  const run = (...indices) => {
    for (const index of indices) backlog.take([index, processFile(tasks[index], plan, tools)]);
    backlog.workOffIfDue();
    return settled;
  };
  return { backlog, run, work };
}

// Other versions of Node have no tuning to wait for.
const tuned = test.runIf(/^2[0246]\./.test(process.versions.node));

tuned("a doubt waits while the workers start, counts as a use of the formatters, and is not lost", async () => {
  const { backlog, run, work } = await waitingThread([DOUBTFUL, TIDY, DOUBTFUL]);
  expect(run(0, 1)).toEqual(["1 unchanged"]);
  expect(work.formatterUses[0]).toBe(1);
  backlog.workOff();
  expect(run(2)).toEqual(["1 unchanged", "0 changed", "2 changed"]);
});

tuned("a file that has to be formatted whole ends the wait", async () => {
  const { run } = await waitingThread([DOUBTFUL, "---\n"]);
  expect(run(0)).toEqual([]);
  expect(run(1)).toEqual(["0 changed", "1 unchanged"]);
});

tuned("so does much text, which the workers could share", async () => {
  const long = `${"Words and words\n\n".repeat(35_000)}1) a\n`;
  const { run } = await waitingThread([long, long]);
  expect(run(0)).toEqual([]);
  expect(run(1)).toEqual(["0 changed", "1 changed"]);
});
