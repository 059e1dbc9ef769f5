/**
 * The platforms that get an executable, by Node's names for them, with the names of Bun and satteri, and the wheel's
 * tag. That states the oldest system which both of those run on.
 */
export const TARGETS = {
  "linux-x64": { bun: "linux-x64", satteri: "linux-x64-gnu", wheel: "manylinux_2_17_x86_64" },
  "linux-arm64": { bun: "linux-aarch64", satteri: "linux-arm64-gnu", wheel: "manylinux_2_17_aarch64" },
  "darwin-x64": { bun: "darwin-x64", satteri: "darwin-x64", wheel: "macosx_13_0_x86_64" },
  "darwin-arm64": { bun: "darwin-aarch64", satteri: "darwin-arm64", wheel: "macosx_13_0_arm64" },
  "win32-x64": { bun: "windows-x64", satteri: "win32-x64-msvc", wheel: "win_amd64" },
};

export const THIS_TARGET = `${process.platform}-${process.arch}`;

export function targetNamed(name) {
  if (Object.hasOwn(TARGETS, name)) return TARGETS[name];
  throw new Error(`there is no executable for ${name}; use any of ${Object.keys(TARGETS).join(", ")}`);
}

export const programName = (name, target) => (target.startsWith("win32") ? `${name}.exe` : name);
