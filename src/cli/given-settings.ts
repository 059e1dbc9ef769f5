import { Project } from "../config/project.js";
import { cannot } from "../files/system-errors.js";
import { FORMAT_OPTIONS } from "../options/formatting.js";
import { PROJECT_OPTIONS } from "../options/project.js";
import type { RunOptions } from "../options/running.js";
import { type Arguments, type Given, givenFlags } from "./arguments.js";

export const SETTING_OPTIONS: typeof FORMAT_OPTIONS & typeof PROJECT_OPTIONS = {
  ...FORMAT_OPTIONS,
  ...PROJECT_OPTIONS,
};

export type SettingFlags = Given<typeof SETTING_OPTIONS>;

export function givenSettings(given: Arguments): SettingFlags {
  return givenFlags(given, SETTING_OPTIONS);
}

export function withShorthands(
  flags: SettingFlags,
  { auto, plaintext }: Pick<RunOptions, "auto" | "plaintext">,
): SettingFlags {
  const implied: SettingFlags = plaintext ? { format: "plaintext" } : {};
  if (auto) Object.assign(implied, { cleanups: true, smartquotes: true, ellipses: true });
  if (auto && !flags.sentences && flags.wrap !== "keep") implied.semantic = true;
  return { ...implied, ...flags };
}

function currentFolder(): string {
  try {
    return process.cwd();
  } catch (error) {
    throw cannot("use the current folder", error);
  }
}

/** The project in the current folder, under the settings and the config that flags give. */
export function projectFor(given: Arguments, flags = givenSettings(given)): Project {
  return new Project({
    cwd: currentFolder(),
    flags,
    config: given.flags.config as string | false | undefined,
  });
}
