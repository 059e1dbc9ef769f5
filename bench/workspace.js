import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ROOT, run, withOnPath } from "../scripts/programs.js";
import { size } from "./tables.js";

/** Settings of the user's that would slow Node's start, or change what a tool does or prints. */
const UNSET = /^(NODE_EXTRA_CA_CERTS|NODE_OPTIONS|NODE_COMPILE_CACHE|FORCE_COLOR|MDFMT_.*|DPRINT_.*)$/;

/** A temporary home for the inputs, caches and user config, so that no run reads or changes the user's own. */
export class Workspace {
  root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "mdfmt-bench-")));
  env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !UNSET.test(name))),
    XDG_CACHE_HOME: path.join(this.root, "cache"),
    XDG_CONFIG_HOME: path.join(this.root, "config"),
    DPRINT_CACHE_DIR: path.join(this.root, "cache", "dprint"),
    TMPDIR: this.root,
    NO_COLOR: "1",
  };
  #formatted = new Map();

  constructor(source, site) {
    process.on("exit", () => fs.rmSync(this.root, { recursive: true, force: true }));
    // Ctrl-C also ends the tool that is running, and that failure ends the benchmark by the usual way.
    process.on("SIGINT", () => process.exit(130));
    this.documents = this.#documentsIn(source);
    this.site = site && this.#documentsIn(site);
    this.corpus = this.folderOf(this.documents);
  }

  /** Pairs of a name and its bytes. Only `.md` is taken by every tool. */
  #documentsIn(folder) {
    if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`${folder} is not a folder`);
    const args = [path.join(ROOT, "bin", "mdfmt.js"), "--list-files", "--no-config"];
    const listed = run(process.execPath, args, { cwd: folder, env: this.env });
    const names = listed.split("\n").filter((name) => name.endsWith(".md"));
    if (names.length === 0) throw new Error(`${folder} holds no .md file`);
    return names.map((name) => [name, fs.readFileSync(path.join(folder, name))]);
  }

  /** From now on, this Node runs every tool that needs one, oxfmt's launcher too. */
  useNode(program) {
    this.env.PATH = withOnPath(program).PATH;
    const [version, hasSnapshot] = JSON.parse(
      run("node", ["-p", "JSON.stringify([process.versions.node, process.config.variables.node_use_node_snapshot])"], {
        env: this.env,
      }),
    );
    // conda-forge builds Node without its start-up snapshot, so it starts several times slower than the official build.
    this.node = { label: `Node ${version}${hasSnapshot ? "" : " (no snapshot)"}` };
  }

  /** Writes pairs of a name and its content to a new folder. */
  folderOf(documents) {
    const folder = fs.mkdtempSync(path.join(this.root, "input-"));
    let bytes = 0;
    for (const [name, content] of documents) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      fs.writeFileSync(path.join(folder, name), content);
      bytes += Buffer.byteLength(content);
    }
    const names = documents.map(([name]) => name);
    return { path: folder, names, description: `${names.length} file${names.length === 1 ? "" : "s"}, ${size(bytes)}` };
  }

  /** A folder of the documents as a subject formats them, with any config files. It is made once. */
  formatted(subject, documents, configs = {}) {
    const folders = this.#formatted.get(subject) ?? this.#formatted.set(subject, new Map()).get(subject);
    if (folders.has(documents)) return folders.get(documents);
    const folder = this.folderOf(documents);
    for (const [name, text] of Object.entries(configs)) fs.writeFileSync(path.join(folder.path, name), text);
    this.mdfmt(subject, ["-i", "--no-cache"], folder.path);
    return folders.set(documents, folder).get(documents);
  }

  /** Runs a subject untimed. */
  mdfmt({ bin, env }, args, cwd = this.root) {
    run(bin, args, { cwd, env: { ...this.env, ...env } });
  }
}
