import { requireLate } from "../package-files.js";

/** As `os.homedir()`, which reads the same variable first, but takes a millisecond to load. */
export function homeFolder(): string {
  const named = process.env[process.platform === "win32" ? "USERPROFILE" : "HOME"];
  return named || requireLate<typeof import("node:os")>("node:os").homedir();
}
