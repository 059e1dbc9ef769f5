// What the commands that read a document's tree share: their flags, and the reading of one file.
import fs from "node:fs";
import type { Command } from "commander";
import type { Root } from "mdast";
import type { Project } from "../config/project.js";
import { MdfmtError } from "../diagnostics.js";
import { type Document, readDocument, STDIN } from "../files/read.js";
import { parseTree } from "../editing/parse-tree.js";
import { FORMAT_OPTIONS, type Options } from "../options/formatting.js";
import { PROJECT_OPTIONS } from "../options/project.js";
import { addFlags } from "./flags.js";
import { STDIN_NAME } from "./inputs.js";
import { addConfigFlags } from "./project-flags.js";

export interface MarkdownInput extends Document {
  /** The name in reports. */
  path: string;
  options: Options;
  tree: Root;
}

export function addReadingFlags(command: Command): Command {
  const { format, dialect, parser } = FORMAT_OPTIONS;
  const { encoding, filesMaxSize } = PROJECT_OPTIONS;
  addFlags(command, { format, dialect, parser, encoding, filesMaxSize: { ...filesMaxSize, group: "Input" } });
  return addConfigFlags(command);
}

/** Names the file in an error of the user's that names none. */
export function inFile(path: string, error: unknown): unknown {
  if (!(error instanceof MdfmtError) || error.path !== undefined) return error;
  return new MdfmtError(error.message, { path, line: error.line, column: error.column });
}

export function withPath<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw inFile(path, error);
  }
}

/** `-` is stdin. */
export function readMarkdownText(argument: string, project: Project): Omit<MarkdownInput, "tree"> {
  const isStdin = argument === "-";
  const path = isStdin ? STDIN_NAME : argument;
  return withPath(path, () => {
    if (!isStdin && fs.existsSync(argument) && fs.statSync(argument).isDirectory())
      throw new MdfmtError("is a folder; name one file");
    const settings = project.settingsFor(isStdin ? undefined : argument);
    const { options } = settings;
    if (options.format !== "markdown") throw new MdfmtError(`this command reads Markdown, not ${options.format}`);
    return { ...readDocument(isStdin ? STDIN : argument, settings), path, options };
  });
}

export function readMarkdown(argument: string, project: Project, containers = true): MarkdownInput {
  const input = readMarkdownText(argument, project);
  return { ...input, tree: withPath(input.path, () => parseTree(input.text, { ...input.options, containers })) };
}
