import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished, vi } from "vitest";
import { Project } from "../../src/config/project.ts";
import { discover } from "../../src/discovery/discover.ts";
import { commandLine } from "../command-line.js";

/** Writes files into a new folder: a list of Markdown files, or texts by name. A name that ends in / is a folder. */
export function sandbox(...groups) {
  const outer = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "mdfmt-config-")));
  const root = path.join(outer, "project");
  fs.mkdirSync(root);
  vi.stubEnv("XDG_CONFIG_HOME", path.join(outer, "xdg"));
  vi.stubEnv("XDG_CACHE_HOME", path.join(outer, "cache"));
  onTestFinished(() => {
    vi.unstubAllEnvs();
    vi.restoreAllMocks();
    fs.rmSync(outer, { recursive: true, force: true });
  });

  const at = (name = "") => path.join(root, name);
  const write = (name, text) => {
    fs.mkdirSync(name.endsWith("/") ? at(name) : path.dirname(at(name)), { recursive: true });
    if (!name.endsWith("/")) fs.writeFileSync(at(name), text);
  };
  for (const group of groups) {
    const entries = Array.isArray(group) ? group.map((name) => [name, "Text\n"]) : Object.entries(group);
    for (const [name, text] of entries) write(name, text);
  }

  const project = ({ cwd, config, ...flags } = {}) => new Project({ cwd: at(cwd), config, flags });
  return {
    at,
    write,
    project,
    read: (name) => fs.readFileSync(at(name), "utf8"),
    run: (args, { cwd, input = "" } = {}) => spawnSync(...commandLine(args), { cwd: at(cwd), input, encoding: "utf8" }),
    options: (file, setup) => project(setup).settingsFor(file).options,
    discover: (paths, setup) => discover(paths, project(setup)),
    /** The files found, where no error is expected. */
    files(paths = ["."], setup = {}) {
      const { files, errors } = discover(paths, project(setup));
      if (errors.length > 0) throw errors[0];
      return files.map((file) => file.replaceAll(path.sep, "/"));
    },
    /** The error that settings for a.md give. */
    error(setup) {
      try {
        project(setup).settingsFor("a.md");
      } catch (error) {
        return error;
      }
      throw new Error("the config was accepted");
    },
  };
}
