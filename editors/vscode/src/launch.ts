// Which mdfmt serves a document, and what it is allowed to run.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { type Uri, workspace, type WorkspaceFolder } from "vscode";

/** Documents with equal launches share a server. */
export interface Launch {
  /** A script, an executable, or a name on the PATH. */
  program: string;
  origin: "the extension's mdfmt" | "the project's mdfmt" | "the mdfmt of mdfmt.path";
  args: string[];
  cwd: string;
  folder: WorkspaceFolder | undefined;
}

const BUNDLED = path.join(__dirname, "server/bin/mdfmt.js");
const IN_PROJECT = ["node_modules/mdfmt/bin/mdfmt.js", ".venv/bin/mdfmt", ".venv/Scripts/mdfmt.exe"];

/** The nearest install. Folders above the workspace folder are not what the user trusted. */
function projectsOwn(start: string, top: string): string | undefined {
  for (let folder = start; ; folder = path.dirname(folder)) {
    const found = IN_PROJECT.map((name) => path.join(folder, name)).find((file) => fs.existsSync(file));
    if (found || folder.length <= top.length) return found;
  }
}

function programFor(uri: Uri, cwd: string, isTrusted: boolean): Pick<Launch, "program" | "origin"> {
  const chosen = workspace.getConfiguration("mdfmt", uri).get("path", "");
  // A relative path, and on Windows a bare name too, would be looked up in the workspace.
  if (chosen !== "" && (isTrusted || path.isAbsolute(chosen))) {
    return { program: /[\\/]/.test(chosen) ? path.resolve(cwd, chosen) : chosen, origin: "the mdfmt of mdfmt.path" };
  }
  const own = isTrusted && projectsOwn(uri.scheme === "file" ? path.dirname(uri.fsPath) : cwd, cwd);
  return own ? { program: own, origin: "the project's mdfmt" } : { program: BUNDLED, origin: "the extension's mdfmt" };
}

/** The last flag wins. Even the user's own `--plugin` is looked up in the workspace. */
function withTrust(args: string[], isTrusted: boolean): string[] {
  if (isTrusted) return ["--trust", ...args];
  return [...args, "--no-trust", ...(args.some((flag) => /^--plugin(=|$)/.test(flag)) ? ["--no-plugin"] : [])];
}

export function launchFor(uri: Uri): Launch {
  const folder = uri.scheme === "untitled" ? workspace.workspaceFolders?.[0] : workspace.getWorkspaceFolder(uri);
  // An empty window counts as trusted, but says nothing for the repository of a file that is opened in it.
  const isTrusted = workspace.isTrusted && folder !== undefined;
  const cwd = folder?.uri.fsPath ?? os.homedir();
  const args = workspace.getConfiguration("mdfmt", uri).get<string[]>("args", []);
  return { ...programFor(uri, cwd, isTrusted), args: ["lsp", ...withTrust(args, isTrusted)], cwd, folder };
}
