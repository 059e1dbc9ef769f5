// Reads git's settings as git does. Asking git would add a tenth to the time of a walk.
import path from "node:path";
import { compileGlob } from "../glob.js";
import { readSettingsIfAny } from "../read-settings.js";
import { realPathOf } from "../real-path.js";
import { homeFolder } from "../home.js";

/** A key in lower case, but for its subsection, and its value. */
type Setting = [key: string, value: string];

export interface GitFolders {
  /** Holds what belongs to one working tree, such as its index. */
  own: string;
  /** Holds what all the working trees of a repository share. */
  common: string;
}

/** Ends a cycle of includes. */
const MOST_INCLUDES = 100;
const TOKEN =
  /[#;].*|\[([\w.-]+)(?:[ \t]+"((?:\\.|[^"\\\n])*)")?\]|([a-z][\w-]*)[ \t]*(?:=((?:\\[^]|"(?:\\[^]|[^"\\\n])*"|[^"\\#;\n])*))?/gi;
const ESCAPES: Record<string, string> = { "\n": "", n: "\n", t: "\t", b: "\b" };

/** Git goes on without a file that it cannot read. */
export function readGitFile(file: string): string {
  try {
    return readSettingsIfAny(file) ?? "";
  } catch {
    return "";
  }
}

function settingsIn(file: string): Setting[] {
  const settings: Setting[] = [];
  let section = "";
  for (const [, name, subsection, key, value = "true"] of readGitFile(file).replaceAll("\r\n", "\n").matchAll(TOKEN)) {
    if (name) section = name.toLowerCase() + (subsection === undefined ? "" : `.${subsection.replace(/\\(.)/g, "$1")}`);
    if (!key) continue;
    const plain = value.trim().replace(/\\([^])|"/g, (_, escaped: string = "") => ESCAPES[escaped] ?? escaped);
    settings.push([`${section}.${key.toLowerCase()}`, plain]);
  }
  return settings;
}

function gitHome(): string {
  return process.env.HOME ?? homeFolder();
}

export function withHome(file: string): string {
  return file.replace(/^~(?=\/)/, gitHome);
}

export function userGitFile(name: string): string {
  return path.join(process.env.XDG_CONFIG_HOME || path.join(gitHome(), ".config"), "git", name);
}

/** The condition of an `[includeIf "..."]` in a file. */
function holds(condition: string, file: string, { own, common }: GitFolders): boolean {
  const [, kind, pattern = ""] = /^(gitdir|gitdir\/i|onbranch|hasconfig:remote\.\*\.url):(.*)/.exec(condition) ?? [];
  const plain = (text: string): string => (kind === "gitdir/i" ? text.toLowerCase() : text).replaceAll(path.sep, "/");
  const fits = (glob: string, texts: string[]): boolean =>
    texts.map(plain).some(compileGlob(plain(glob).replace(/\/$/, "/**"), { crossing: "whole-name" }));
  if (kind === "onbranch") return fits(pattern, readGitFile(`${own}/HEAD`).match(/(?<=^ref: refs\/heads\/).*/) ?? []);
  if (kind?.startsWith("gitdir")) {
    const glob = pattern
      .replace(/^~(?=\/)/, () => realPathOf(gitHome()))
      .replace(/^\.(?=\/)/, () => path.dirname(file));
    return fits(path.isAbsolute(glob) ? glob : `**/${glob}`, [own, realPathOf(own)]);
  }
  const urls = settingsIn(`${common}/config`).flatMap(([key, url]) => (/^remote\..*\.url$/.test(key) ? [url] : []));
  return kind !== undefined && fits(pattern, urls);
}

/** Weakest first. */
function configFilesOf({ own, common }: GitFolders): string[] {
  const { GIT_CONFIG_NOSYSTEM = "", GIT_CONFIG_SYSTEM, GIT_CONFIG_GLOBAL, ProgramFiles } = process.env;
  const system = GIT_CONFIG_SYSTEM ?? (ProgramFiles ? `${ProgramFiles}/Git/etc/gitconfig` : "/etc/gitconfig");
  return [
    ...(isTrue(GIT_CONFIG_NOSYSTEM) ? [] : [system]),
    ...(GIT_CONFIG_GLOBAL === undefined ? [userGitFile("config"), withHome("~/.gitconfig")] : [GIT_CONFIG_GLOBAL]),
    path.join(common, "config"),
    path.join(own, "config.worktree"),
  ];
}

/** A hook gets those of `git -c` in the second form. */
function settingsOfEnvironment(): Setting[] {
  const { env } = process;
  const settings: Setting[] = [];
  for (let at = 0; at < Number(env.GIT_CONFIG_COUNT) && env[`GIT_CONFIG_KEY_${at}`]; at += 1) {
    settings.push([env[`GIT_CONFIG_KEY_${at}`]!.toLowerCase(), env[`GIT_CONFIG_VALUE_${at}`] ?? ""]);
  }
  for (const [, key, value = "true"] of (env.GIT_CONFIG_PARAMETERS ?? "").matchAll(/'([^']+)'=(?:'([^']*)')?/g)) {
    settings.push([key!.toLowerCase(), value]);
  }
  return settings;
}

export function isTrue(value: string | undefined): boolean {
  return /^(?:true|yes|on|-?[1-9]\d*)$/i.test(value ?? "");
}

/** The value of each key, such as `core.ignorecase`, in a repository. */
export function readGitConfig(folders: GitFolders): Map<string, string> {
  const config = new Map<string, string>();
  let includes = 0;
  const read = (file: string): void => {
    for (const [key, value] of settingsIn(file)) {
      config.set(key, value);
      const condition = /^includeif\.(.*)\.path$/.exec(key)?.[1];
      if ((condition === undefined && key !== "include.path") || ++includes > MOST_INCLUDES) continue;
      if (condition === undefined || holds(condition, file, folders)) read(path.resolve(file, "..", withHome(value)));
    }
  };
  configFilesOf(folders).forEach(read);
  for (const [key, value] of settingsOfEnvironment()) config.set(key, value);
  return config;
}
