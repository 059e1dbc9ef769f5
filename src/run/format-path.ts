import fs from "node:fs";
import { Project, type ProjectSetup } from "../config/project.js";
import { type Diagnostic, type KeptStretch, MdfmtError } from "../diagnostics.js";
import { discover } from "../discovery/discover.js";
import { decode } from "../files/encoding.js";
import { readBytes } from "../files/read.js";
import { formatFile } from "./format-file.js";

export interface FormattedPath {
  text: string;
  changed: boolean;
  kept: KeptStretch[];
  warnings: Diagnostic[];
}

/** As `mdfmt PATH` or `mdfmt -i PATH`, for one file. */
export async function formatPath(path: string, setup: ProjectSetup, writes: boolean): Promise<FormattedPath> {
  try {
    if (fs.existsSync(path) && fs.statSync(path).isDirectory()) throw new MdfmtError("is a folder; name a file");
    const project = new Project(setup);
    const settings = project.settingsFor(path);
    // Converted HTML comes in UTF-8.
    const encoding = settings.options.format === "html" ? undefined : settings.encoding;
    const textOf = (bytes: Uint8Array = readBytes(path, 0)): string => decode(Buffer.from(bytes), encoding).text;
    const { files, errors, skipped } = discover([path], project, { isPrinting: !writes });
    if (errors[0]) throw errors[0];
    if (files.length === 0) {
      const warnings = skipped.map(({ message }): Diagnostic => ({ severity: "warning", message }));
      return { text: textOf(), changed: false, kept: [], warnings };
    }
    const outcome = await formatFile(path, project, { action: writes ? "write" : "print", listsKept: true });
    const fault = outcome.diagnostics.find(({ severity }) => severity === "error");
    if (fault) throw new MdfmtError(fault.message, fault);
    const { formatted, status, kept = [], diagnostics: warnings } = outcome;
    return { text: textOf(formatted), changed: status === "changed", kept, warnings };
  } catch (error) {
    if (!(error instanceof MdfmtError)) throw error;
    throw new MdfmtError(error.message, { line: error.line, column: error.column, path: error.path ?? path });
  }
}
