import { isWithin, realPathOf } from "../files/real-path.js";
import type { CodeFormatterEntry } from "../options/plugins.js";
import type { Config } from "./config.js";
import type { Values } from "./keys.js";

/** The code that a file's settings ask for, by name. Nothing is loaded yet. */
export interface Addons {
  /** Each name is looked up from its folder. */
  plugins: { name: string; options?: unknown; folder: string }[];
  /** A language with no entry was asked for by `--codeformatters`, but has no formatter. */
  codeFormatters: [language: string, entry: CodeFormatterEntry | undefined][];
  /** Where the code formatters run. */
  folder: string;
  /** The config that names some of them, if it is not the user's own and was not trusted. */
  untrustedConfig?: string;
  /** `--trust` was given, but for other folders. */
  isBeyondTrust?: boolean;
}

type AddonValues = Pick<Values, "plugin" | "plugins" | "codeFormatters" | "codeformatters" | "trust">;

export interface Surroundings {
  cwd: string;
  /** The real paths to which a server's `--trust` is limited, since it goes wherever a client points. */
  trustedFolders?: readonly string[] | undefined;
}

export function isTrusting({ trust }: Pick<Values, "trust">): boolean {
  return trust ?? process.env.MDFMT_TRUST === "1";
}

export function addonsOf(
  values: AddonValues,
  config: Config | undefined,
  { cwd, trustedFolders }: Surroundings,
): Addons | undefined {
  const { plugin: flagged, plugins = [], codeFormatters = {}, codeformatters: wanted } = values;
  const folder = config?.folder.path ?? cwd;
  const configured = (flagged?.length === 0 ? [] : plugins).map((entry) =>
    typeof entry === "string" ? { name: entry, folder } : { name: entry[0], options: entry[1], folder },
  );
  const entries = new Map(Object.entries(codeFormatters));
  const languages = wanted ?? [...entries.keys()];
  if (configured.length + (flagged?.length ?? 0) + languages.length === 0) return undefined;

  const runsConfigsCode = configured.length > 0 || languages.some((language) => entries.has(language));
  const isCovered =
    config?.origin !== "project" || (trustedFolders?.some((top) => isWithin(top, realPathOf(config.path))) ?? true);
  const isTrusted = config?.origin === "user" || (isTrusting(values) && isCovered);
  return {
    plugins: [...configured, ...(flagged ?? []).map((name) => ({ name, folder: cwd }))],
    codeFormatters: languages.map((language) => [language, entries.get(language)]),
    folder,
    untrustedConfig: runsConfigsCode && !isTrusted ? config?.path : undefined,
    isBeyondTrust: isTrusting(values) && !isCovered,
  };
}
