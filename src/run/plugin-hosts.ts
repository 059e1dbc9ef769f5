import type { Addons } from "../config/addons.js";
import type { FileSettings } from "../config/project.js";
import { loadVendor } from "../package-files.js";
import type { PluginHost } from "../plugins/plugin-host.js";

/** Loading is asynchronous and formatting is not, so a failure waits here for the files that it concerns. */
const loaded = new WeakMap<Addons, { pluginHost?: PluginHost; error?: unknown }>();

export async function preparePluginHost({ addons }: FileSettings): Promise<void> {
  if (!addons || loaded.has(addons)) return;
  const { loadPluginHost } = loadVendor<typeof import("../vendor/edits.js")>("edits");
  loaded.set(
    addons,
    await loadPluginHost(addons).then(
      (pluginHost) => ({ pluginHost }),
      (error: unknown) => ({ error }),
    ),
  );
}

/** The plugins and code formatters of settings that `preparePluginHost` has seen. */
export function preparedPluginHost({ addons }: FileSettings): PluginHost | undefined {
  if (!addons) return undefined;
  const { pluginHost, error } = loaded.get(addons)!;
  if (!pluginHost) throw error;
  return pluginHost;
}
