import type { Format } from "../../config/file-types.js";
import type { Values } from "../../config/keys.js";
import { type FileSettings, Project } from "../../config/project.js";
import { MdfmtError } from "../../diagnostics.js";
import { splitSentences } from "../../library/prose.js";
import { errorIn, formatSource } from "../format-source.js";
import { describeFault, type ServerSetup } from "../setup.js";
import { editsBetween, linesOf } from "../text-edits.js";
import { detectFormat } from "./detect-format.js";

/** The names are snapper's, but for `path`. */
export interface Arguments {
  text: string;
  format?: Format | undefined;
  max_width?: number | undefined;
  extra_abbreviations?: string[] | undefined;
  path?: string | undefined;
}

const LINE_BREAK_FLAGS = ["wrap", "width", "semantic", "sentences", "maxWidth"] as const;

/** What stands in for a file's name and, where there is no config, for that too: snapper's one sentence a line. */
function flagsOfNamelessText(text: string, flags: Values, { configPath }: FileSettings): Values {
  const format = detectFormat(text);
  if (configPath !== undefined) return format === "plaintext" ? {} : { format };
  return LINE_BREAK_FLAGS.some((name) => flags[name] !== undefined) ? { format } : { format, sentences: true };
}

/** Nothing for an ignored file. The config is read afresh for each call. */
function settingsFor(call: Arguments, { flags: given, config, folder }: ServerSetup): FileSettings | undefined {
  const { text, format, max_width: width, extra_abbreviations: extra = [] } = call;
  const projectWith = (flags: Values): Project =>
    new Project({ cwd: folder, flags, config, trustedFolders: [folder], isConfined: true });
  const project = projectWith(given);
  const { folders } = project;
  const path = call.path && folders.targetOf(call.path);
  if (path !== undefined && !folders.cwd.contains(path)) {
    throw new MdfmtError(`the path is outside the server's folder, ${folder}; leave it out, or start the server there`);
  }
  // A link that is itself outside would have its own folder's ignore files read.
  if (path !== undefined && project.isIgnored(folders.cwd.contains(folders.resolve(call.path!)) ? call.path! : path))
    return undefined;
  const settings = projectWith({
    ...(path === undefined && flagsOfNamelessText(text, given, project.settingsFor())),
    ...given,
    ...(format && { format }),
    ...(width !== undefined && { width, sentences: true, semantic: false }),
  }).settingsFor(path);
  return {
    ...settings,
    options: { ...settings.options, abbreviations: [...settings.options.abbreviations, ...extra] },
  };
}

export async function formatTool(
  call: Arguments,
  setup: ServerSetup,
): Promise<{ formatted: string; warnings?: string[] }> {
  const settings = settingsFor(call, setup);
  if (!settings) return { formatted: call.text };
  const { text, diagnostics } = await formatSource({ path: call.path ?? "<text>", text: call.text, settings });
  const error = errorIn(diagnostics);
  if (error) throw new MdfmtError(error.message, error);
  const warnings = diagnostics.map((warning) => describeFault(warning, process.cwd()));
  return { formatted: text, ...(warnings.length > 0 && { warnings }) };
}

export async function checkTool(
  call: Arguments,
  setup: ServerSetup,
): Promise<{ violations: number[]; passed: boolean }> {
  const { formatted } = await formatTool(call, setup);
  const lastLine = call.text.replace(/(?:\r\n?|\n)$/, "").split(/\r\n?|\n/).length;
  const violations = new Set<number>();
  for (const { range } of editsBetween(call.text, formatted)) {
    const { first, last } = linesOf(range);
    for (let line = first; line <= last; line += 1) violations.add(Math.min(line + 1, lastLine));
  }
  return { violations: [...violations], passed: formatted === call.text };
}

export function splitTool(call: Arguments, setup: ServerSetup): { sentences: string[] } {
  const { lang, abbreviations } = settingsFor({ ...call, format: "plaintext" }, setup)!.options;
  return { sentences: splitSentences(call.text, { lang, abbreviations }) };
}
