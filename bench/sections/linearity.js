import { runOnce, summarise } from "../measure.js";
import { duration, ratio, section, size } from "../tables.js";
import { mdfmt } from "../tools.js";

const SIZES = [200_000, 2_000_000];
const MODES = { default: [], "`--width 80`": ["--width", "80"] };
const MOST_RUNS = 3;
const TIMEOUT_SECONDS = 60;

/** Every document opens with a heading that changes, so that the safety check has to parse the result. */
const OPENING = "Title\n=====\n\n";
/** What comes first, and what is then repeated. */
const SHAPES = {
  "one paragraph": ["", "A sentence with *stress*, `code` and a [link](docs/a.md) ends here. The next\n"],
  "small paragraphs": ["", "A short paragraph.\nIt has two lines.\n\n"],
  "one list": ["", "* An item with a few words\n"],
  "one table": ["| Name | Value |\n|-|-|\n", "| a name | some `value` |\n"],
  // A word comes first, or else the run would be a rule, a fence or a block of math.
  "run of `[`": ["a ", "["],
  "run of `*`": ["a ", "*"],
  "run of `$`": ["a ", "$"],
  "run of `{{`": ["a ", "{{"],
  "run of backticks": ["a ", "`"],
};

/** Why a run has no time worth showing, if so. */
function faultOf({ isTimedOut, status, signal, stdout, stderr }) {
  if (isTimedOut) return `**over ${TIMEOUT_SECONDS} s**`;
  if (status === 1 && stdout === "page.md\n") return undefined;
  return `**${signal ?? /error: (.*)/.exec(stderr)?.[1] ?? `exit code ${status}`}**`;
}

/** A fault is shown in its row, so that one input does not hide the figures of the rest. */
function measureTexts(workspace, texts, flags, runs) {
  const job = {
    tool: mdfmt(workspace.subjects[0], "--no-cache", ...flags),
    probesMemory: true,
    timeout: TIMEOUT_SECONDS * 1000,
  };
  const folders = texts.map((text) => workspace.folderOf([["page.md", OPENING + text]]));
  const samples = folders.map(() => []);
  for (let round = 0; round < Math.min(runs, MOST_RUNS); round += 1) {
    for (const [index, folder] of folders.entries()) {
      const result = runOnce(workspace, { ...job, folder });
      const fault = faultOf(result);
      if (fault) return { fault: `${fault} (${folder.description}, ${duration(result.time)})` };
      samples[index].push(result);
    }
  }
  return { results: samples.map(summarise) };
}

export function linearity(workspace, runs) {
  const idle = measureTexts(workspace, [""], [], runs);
  if (idle.fault) throw new Error(`mdfmt did not check a small file: ${idle.fault}`);
  const rows = Object.entries(SHAPES).flatMap(([shape, [first, unit]]) => {
    const texts = SIZES.map((bytes) => `${first}${unit.repeat(bytes / unit.length)}\n`);
    return Object.entries(MODES).map(([mode, flags]) => {
      const { fault, results: [small, large] = [] } = measureTexts(workspace, texts, flags, runs);
      if (fault) return [shape, mode, fault];
      const times = [duration(small.time), duration(large.time), ratio(large.time, small.time)];
      return [shape, mode, ...times, size(small.peak), size(large.peak), ratio(large.peak, small.peak)];
    });
  });
  const [{ time, peak }] = idle.results;
  const columns = (what) => [...SIZES.map((bytes) => `${what}, ${size(bytes)}`), "Ratio"];
  return section(
    `One file at two sizes, on ${workspace.node.label}`,
    ["Input", "Mode", ...columns("Time"), ...columns("Memory")],
    rows,
    "Linear growth gives a ratio of 10 or less, and quadratic growth one near 100.",
    `Each figure comes from ${Math.min(runs, MOST_RUNS)} runs.`,
    `It includes the ${duration(time)} and ${size(peak)} that a tiny file takes.`,
  );
}
