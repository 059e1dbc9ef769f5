import path from "node:path";
import { fileURLToPath } from "node:url";
import { formatOfExtension } from "../../config/file-types.js";
import { type FileSettings, Project } from "../../config/project.js";
import { MdfmtError } from "../../diagnostics.js";
import { realPathOf } from "../../files/real-path.js";
import { diagnosticOf, type FileDiagnostic } from "../../run/outcome.js";
import type { ServerSetup } from "../setup.js";

/** Editors' names for languages, each with the extension that stands for it. */
const EXTENSION_OF_LANGUAGE = new Map(
  Object.entries({
    markdown: ".md",
    gfm: ".md",
    mdx: ".mdx",
    "markdown.mdx": ".mdx",
    plaintext: ".txt",
    text: ".txt",
    org: ".org",
    latex: ".tex",
    tex: ".tex",
    restructuredtext: ".rst",
    rst: ".rst",
  }),
);

/** What the project says of a document. An `unsupported` one is not prose, so it is no fault until it is formatted. */
export type Ruling =
  | { kind: "formatted"; path: string; settings: FileSettings }
  | { kind: "ignored" }
  | { kind: "unsupported" | "misconfigured"; fault: FileDiagnostic };

/** Nothing for a document that is not on disk. Neovim calls an unnamed buffer `file://`. */
function pathOf(uri: string): string | undefined {
  try {
    return uri === "file://" ? undefined : fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

function settingsOfFile(project: Project, file: string, extension: string | undefined): FileSettings {
  try {
    return project.settingsFor(file);
  } catch (error) {
    // An editor calls any unknown file plain text, so only its word on Markdown is taken.
    if (extension !== ".md" || path.extname(file) !== "") throw error;
    return project.settingsFor(file + extension);
  }
}

function rulingOf(project: Project, uri: string, languageId: string): Ruling {
  const file = pathOf(uri);
  const extension = EXTENSION_OF_LANGUAGE.get(languageId.toLowerCase());
  if (file !== undefined) {
    if (project.isIgnored(file)) return { kind: "ignored" };
    return { kind: "formatted", path: file, settings: settingsOfFile(project, file, extension) };
  }
  const ofName = path.extname(uri).toLowerCase();
  const standIn = `untitled${formatOfExtension(ofName) ? ofName : (extension ?? "")}`;
  if (standIn === "untitled") throw new MdfmtError(`cannot format the language ${JSON.stringify(languageId)}`);
  return { kind: "formatted", path: project.folders.resolve(standIn), settings: project.settingsFor(standIn) };
}

/** The editor's open folders. A document is treated as if the command ran in the innermost one that holds it. */
export class Workspace {
  #roots: string[] = [];
  #hasHadRoots = false;

  constructor(private readonly setup: ServerSetup) {}

  changeFolders(addedUris: string[], removedUris: string[] = []): void {
    const pathsOf = (uris: string[]): string[] =>
      uris.flatMap((uri) => pathOf(uri) ?? []).map((at) => path.resolve(at));
    const removed = pathsOf(removedUris);
    this.#roots = [...this.#roots.filter((root) => !removed.includes(root)), ...pathsOf(addedUris)];
    this.#hasHadRoots ||= this.#roots.length > 0;
  }

  /** Reads the config afresh, which costs less than formatting and is right whatever the client watches. */
  rulingFor(uri: string, languageId: string): Ruling {
    const cwd = this.#rootOf(pathOf(uri));
    const { flags, config, folder } = this.setup;
    // An editor may start its servers in the home folder, so that counts only if there is no workspace.
    const trustedFolders = this.#hasHadRoots ? this.#roots : [folder];
    try {
      return rulingOf(new Project({ cwd, flags, config, trustedFolders }), uri, languageId);
    } catch (error) {
      const fault = diagnosticOf(error);
      if (fault.path === undefined) return { kind: "unsupported", fault };
      return { kind: "misconfigured", fault: { ...fault, path: path.resolve(realPathOf(cwd), fault.path) } };
    }
  }

  #rootOf(file: string | undefined): string {
    if (file === undefined) return this.#roots[0] ?? this.setup.folder;
    const holding = this.#roots.filter((root) => file.startsWith(root + path.sep));
    return holding.sort((a, b) => b.length - a.length)[0] ?? this.setup.folder;
  }
}
