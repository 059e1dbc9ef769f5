import fs from "node:fs";
import path from "node:path";
import { MdfmtError } from "../diagnostics.js";
import { checkSettingsFile, readSettingsIfAny } from "../files/read-settings.js";
import { cannot } from "../files/system-errors.js";
import { writeOutputFile } from "../files/write.js";
import type { RunOptions } from "../options/running.js";
import { PACKAGE_ROOT } from "../package-files.js";
import { EXIT, type ExitCode, exitCodeOf } from "./exit.js";
import { shownPath } from "./findings.js";
import { stderr, stdout } from "./terminal.js";

/** Its place in the package, and below an agent's folder. */
const SKILL = "skills/mdfmt/SKILL.md";
/** Claude Code reads the second, and other agents the first. */
const AGENT_BASES = [".agents", ".claude"];
/** A file without these words is the user's own. */
const SKILL_MARK = "<!-- mdfmt --install-skill replaces this file";

function readPackageFile(name: string): string {
  return fs.readFileSync(path.join(PACKAGE_ROOT, name), "utf8");
}

/** The README, then the pages in the order in which it names them, then the rest. */
function manual(): string {
  const isPacked = (name: string): boolean => fs.existsSync(path.join(PACKAGE_ROOT, name));
  const readme = isPacked("README.md") ? readPackageFile("README.md") : "";
  const names = isPacked("docs")
    ? (fs.readdirSync(path.join(PACKAGE_ROOT, "docs"), { recursive: true }) as string[])
    : [];
  const pages = names.filter((name) => name.endsWith(".md")).map((name) => `docs/${name.replaceAll(path.sep, "/")}`);
  const rank = (page: string): number => (readme.includes(page) ? readme.lastIndexOf(page) : readme.length);
  return [...(readme ? ["README.md"] : []), ...pages.sort().sort((a, b) => rank(a) - rank(b))]
    .map((page) => `<!-- ${page} -->\n\n${readPackageFile(page).trimEnd()}\n`)
    .join("\n");
}

async function installSkill(file: string, isQuiet: boolean): Promise<ExitCode> {
  const skill = readPackageFile(SKILL);
  let installed: string | undefined;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (fs.existsSync(file)) checkSettingsFile(fs.statSync(file));
    installed = readSettingsIfAny(file);
  } catch (error) {
    throw cannot("install the skill", error);
  }
  if (installed && !installed.includes(SKILL_MARK)) {
    throw new MdfmtError("not replaced, because this skill is your own; move it away to install mdfmt's");
  }
  if (installed !== skill) await writeOutputFile(file, Buffer.from(skill));
  if (!isQuiet) stdout.write(`${installed === skill ? "Up to date:" : "Wrote"} ${shownPath(file)}\n`);
  return EXIT.clean;
}

/** Carries out `--skill`, `--install-skill` or `--docs`. */
export async function runAgentFlags(run: RunOptions, paths: string[]): Promise<ExitCode> {
  // This bundle has channels of its own.
  stdout.colorFlag = stderr.colorFlag = run.color;
  if (run.agentBase !== undefined && !run.installSkill) throw new MdfmtError("--agent-base needs --install-skill");
  const actions = [run.skill, run.installSkill, run.docs, run.inPlace, run.auto, run.check, run.diff, run.listFiles];
  if (paths.length > 0 || run.output !== undefined || actions.filter(Boolean).length > 1) {
    const advice = run.installSkill && paths.length > 0 ? "; name a folder with --agent-base" : "";
    throw new MdfmtError(`--skill, --install-skill and --docs take no paths and no other action${advice}`);
  }
  if (!run.installSkill) {
    stdout.write(run.skill ? readPackageFile(SKILL) : manual());
    return EXIT.clean;
  }
  let code: ExitCode = EXIT.clean;
  for (const base of run.agentBase === undefined ? AGENT_BASES : [run.agentBase]) {
    const file = path.join(base, SKILL);
    code = (await exitCodeOf(() => installSkill(file, run.quiet), file)) || code;
  }
  return code;
}
