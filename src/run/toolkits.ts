import type { Addons } from "../config/addons.js";
import type { FileSettings } from "../config/project.js";
import { loadVendor } from "../package-files.js";
import type { Toolkit } from "../plugins/toolkit.js";

/** Loading is asynchronous and formatting is not, so a failure waits here for the files that it concerns. */
const loaded = new WeakMap<Addons, { toolkit?: Toolkit; error?: unknown }>();

export async function prepareToolkit({ addons }: FileSettings): Promise<void> {
  if (!addons || loaded.has(addons)) return;
  const { loadToolkit } = loadVendor<typeof import("../vendor/edits.js")>("edits");
  loaded.set(
    addons,
    await loadToolkit(addons).then(
      (toolkit) => ({ toolkit }),
      (error: unknown) => ({ error }),
    ),
  );
}

/** The plugins and code formatters of settings that `prepareToolkit` has seen. */
export function preparedToolkit({ addons }: FileSettings): Toolkit | undefined {
  if (!addons) return undefined;
  const { toolkit, error } = loaded.get(addons)!;
  if (!toolkit) throw error;
  return toolkit;
}
