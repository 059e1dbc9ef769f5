import { FORMAT_OPTIONS } from "../../options/formatting.js";
import {
  boolean,
  type Declarations,
  oneOf,
  text,
  textList,
  type ValuesOf,
  type ValueType,
} from "../../options/value-types.js";
import { EXTENSION_NAMES, type ExtensionName } from "./extensions.js";

const { smartquotes, ellipses, dashes, symbols, dialect, parser } = FORMAT_OPTIONS;

/** The formatting options that also decide a page. */
export const READING_OPTIONS = { smartquotes, ellipses, dashes, symbols, dialect, parser } as const;

const extensionList: ValueType<readonly ExtensionName[]> = {
  ...textList("name", ","),
  expected: `a list of these: ${EXTENSION_NAMES.join(", ")}`,
  accepts: (value): value is ExtensionName[] =>
    Array.isArray(value) && value.every((name) => EXTENSION_NAMES.includes(name)),
};

/** No config file sets these: a stranger's must not turn the sanitiser off, or widen what may be included. */
export const HTML_OPTIONS = {
  standalone: { group: "HTML", type: boolean, default: false, help: "write a whole page, with its styles" },
  hardWrap: { group: "HTML", type: boolean, default: false, help: "break lines where the source does" },
  xhtml: { group: "HTML", type: boolean, default: false, help: "write XHTML, as in <br />" },
  tocOnly: { group: "HTML", type: boolean, default: false, help: "write only the list of contents" },
  enable: {
    group: "HTML",
    type: extensionList,
    default: undefined,
    help: "turn on these extensions, such as underline",
  },
  disable: {
    group: "HTML",
    type: extensionList,
    default: undefined,
    help: "turn off these extensions, such as tables",
  },
  rawHtml: {
    group: "HTML",
    type: oneOf("sanitize", "escape", "skip", "allow"),
    default: "sanitize",
    help: "what becomes of HTML in the document",
  },
  root: { group: "HTML", type: text("folder"), default: undefined, help: "the folder that includes must stay inside" },
} as const satisfies Declarations;

export type HtmlSettings = ValuesOf<typeof HTML_OPTIONS>;
