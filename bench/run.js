// Times the packed and installed mdfmt beside other formatters on a folder of Markdown, and prints Markdown tables.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { NODE_VERSIONS, nodeProgram, ROOT } from "../scripts/programs.js";
import { executable } from "./sections/executable.js";
import { commands } from "./sections/commands.js";
import { linearity } from "./sections/linearity.js";
import { lsp } from "./sections/lsp.js";
import { modes } from "./sections/modes.js";
import { peers } from "./sections/peers.js";
import { remark } from "./sections/remark.js";
import { scale } from "./sections/scale.js";
import { start } from "./sections/start.js";
import { targets } from "./sections/targets.js";
import { codeCacheMade, install } from "./subjects.js";
import { Workspace } from "./workspace.js";

const ON_EACH_NODE = { targets, modes, scale, start };
const ON_FIRST_NODE = { executable, peers, remark, linearity, commands, lsp };
const SECTIONS = { ...ON_EACH_NODE, ...ON_FIRST_NODE };
const USAGE = `usage: npm run bench -- [FOLDER] [options]
  FOLDER             the Markdown to time (default: ../shared/corpus/rust-rfcs)
  --site FOLDER      the pages of an MkDocs site (default: mkdocs-material, beside FOLDER)
  --node LIST        versions from conda-forge, "current", or paths of programs (default: ${NODE_VERSIONS})
  --only LIST        any of ${Object.keys(SECTIONS)}
  --beside CHECKOUT  time another built checkout too, in targets and modes
  --runs N           timed runs of each command (default: 11)`;

function readArguments() {
  const list = { type: "string", multiple: true };
  const runs = { type: "string", default: "11" };
  const options = { only: list, node: list, beside: list, site: { type: "string" }, runs, help: { type: "boolean" } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const split = (lists) => lists?.flatMap((words) => words.split(","));
  const names = split(values.only) ?? Object.keys(SECTIONS);
  const isValid = /^[1-9]\d*$/.test(values.runs) && names.every((name) => Object.hasOwn(SECTIONS, name));
  if (positionals.length > 1 || !isValid || values.help) throw new Error(USAGE);
  // npm runs scripts in the package's folder, wherever the user is.
  process.chdir(process.env.INIT_CWD ?? ".");
  const folder = path.resolve(positionals[0] ?? path.join(ROOT, "../shared/corpus/rust-rfcs"));
  const site = values.site ?? [path.join(folder, "../mkdocs-material")].find((name) => fs.existsSync(name));
  const nodes = split(values.node) ?? NODE_VERSIONS;
  return { folder, site, names, nodes, beside: values.beside ?? [], runs: Number(values.runs) };
}

function hardware() {
  const memory = `${(os.totalmem() / 2 ** 30).toFixed(0)} GiB`;
  const processor = os.cpus()[0]?.model.trim() ?? "unknown processor";
  return `${processor}, ${os.availableParallelism()} cores, ${memory}, ${os.type()} ${os.machine()}`;
}

try {
  const { folder, site, names, nodes, beside, runs } = readArguments();
  const workspace = new Workspace(folder, site);
  const programs = nodes.map(nodeProgram);
  workspace.subjects = [
    install(workspace, "mdfmt", ROOT),
    ...beside.map((checkout) => install(workspace, path.basename(path.resolve(checkout)), path.resolve(checkout))),
  ];
  console.log(`Input: ${path.basename(folder)}, ${workspace.corpus.description}.`);
  console.log(site ? `Site: ${path.basename(site)}, ${workspace.site.length} pages.` : "Site: none; see --site.");
  console.log(`Hardware: ${hardware()}.`);
  console.log(`Times are whole-process wall times, as medians of ${runs} interleaved runs.`);
  for (const [index, program] of programs.entries()) {
    workspace.useNode(program);
    for (const subject of workspace.subjects) {
      workspace.mdfmt(subject, ["--version"]);
      await codeCacheMade(subject);
    }
    for (const name of names.filter((name) => index === 0 || name in ON_EACH_NODE)) {
      console.log(`\n${await SECTIONS[name](workspace, runs)}`);
    }
  }
} catch (error) {
  console.error(`bench: ${error.message}`);
  process.exitCode = 2;
}
