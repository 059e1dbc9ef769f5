// CI runners read commands in a job's output, and a file's name or text must not become one.
import { requireLate } from "../package-files.js";

/** GitHub's runner reads `##[` anywhere in a line, and Azure's `##vso[` too. */
const INLINE_COMMAND = /(?<=##(?:vso)?)\[/gi;
const ANY_COMMAND = /##\[|^[^\S\n\r]*::/m;

/** `bracket` is how the format at hand can spell `[`. */
export function withoutCommands(text: string, bracket: string): string {
  return text.includes("##") ? text.replace(INLINE_COMMAND, bracket) : text;
}

/** A patch must keep its bytes, so GitHub's runner is told to read no commands in it. Git skips the two lines. */
export function pausingCommands(patch: Buffer): Buffer {
  if (process.env.GITHUB_ACTIONS !== "true" || !ANY_COMMAND.test(patch.toString())) return patch;
  const token = requireLate<typeof import("node:crypto")>("node:crypto").randomUUID();
  return Buffer.concat([Buffer.from(`::stop-commands::${token}\n`), patch, Buffer.from(`::${token}::\n`)]);
}
