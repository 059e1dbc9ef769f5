// A control for each option, made from the declarations that the flags and config keys come from.
import type { FormatOptions } from "mdfmt/browser";
import { FORMAT_OPTIONS } from "../../src/options/formatting.js";
import { resolveOptions } from "../../src/options/resolve.js";
import { kebabCase } from "../../src/options/validate.js";
import type { Declaration, Declarations } from "../../src/options/value-types.js";
import { element } from "./dom.js";

type Values = Record<string, unknown>;
type Control = HTMLInputElement | HTMLSelectElement;

/** `width` is only another spelling of `wrap`. */
const { width: _width, ...DECLARATIONS } = FORMAT_OPTIONS as Declarations;
const OPEN_GROUPS = 2;

function controlFor(name: string, { type }: Declaration): Control {
  if (type.placeholder === undefined) return element("input", { name, type: "checkbox" });
  if (!type.choices || type.fromFlag) return element("input", { name, type: "text", spellcheck: false });
  return element("select", { name }, ...type.choices.map((choice) => element("option", {}, choice)));
}

function valueOf(control: Control, { type }: Declaration): unknown {
  if (control.type === "checkbox") return control.checked;
  const text = control.value.trim();
  return text === "" ? undefined : (type.fromFlag?.(text) ?? text);
}

/** What each option comes to, with the style's preset. */
function resolved(options: Values): Values {
  return resolveOptions(options as FormatOptions);
}

export class OptionsForm {
  readonly #controls = new Map<string, Control>();
  #options: Values = {};

  constructor(parent: HTMLElement, onChange: (options: FormatOptions) => void) {
    const groups = new Map<string, HTMLElement>();
    for (const [name, declaration] of Object.entries(DECLARATIONS)) {
      const { group, help, type } = declaration;
      if (!groups.has(group)) {
        const summary = element("summary", {}, group.split(",")[0]!);
        groups.set(group, element("details", { open: groups.size < OPEN_GROUPS }, summary));
      }
      const control = controlFor(name, declaration);
      control.addEventListener("input", () => onChange(this.#with(name, valueOf(control, declaration))));
      this.#controls.set(name, control);
      groups.get(group)!.append(element("label", { title: `${help} (${type.expected})` }, kebabCase(name), control));
    }
    parent.append(...groups.values());
  }

  show(options: FormatOptions): void {
    this.#options = options;
    const values = resolved(options);
    for (const [name, control] of this.#controls) {
      const [isSet, value] = [name in options, values[name]];
      control.parentElement!.classList.toggle("set", isSet);
      if (control.type === "checkbox") control.checked = value === true;
      else if (control instanceof HTMLSelectElement) control.value = String(value);
      else {
        control.placeholder = isSet ? "" : String(value ?? "");
        if (control !== document.activeElement) control.value = isSet ? String(value) : "";
      }
    }
  }

  /** A value that the option would have anyway is left out, so that links and commands stay short. */
  #with(name: string, value: unknown): FormatOptions {
    const { [name]: _old, ...others } = this.#options;
    return value === undefined || value === resolved(others)[name] ? others : { ...others, [name]: value };
  }
}

function quoted(word: string): string {
  return /^[\w,:=.+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The command that formats the same way, for a POSIX shell. */
export function commandFor(options: FormatOptions): string {
  const flags = Object.entries(options).map(([name, value]) => {
    const flag = kebabCase(name);
    return quoted(typeof value === "boolean" ? `--${value ? "" : "no-"}${flag}` : `--${flag}=${value}`);
  });
  return ["mdfmt", ...flags].join(" ");
}
