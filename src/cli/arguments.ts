// A command line as plain data, and the reading of one that is too plain to need commander.
import { ALL_OPTIONS } from "../config/keys.js";
import { kebabCase } from "../options/validate.js";
import { type Declaration, type Declarations, text, type ValuesOf, type ValueType } from "../options/value-types.js";

export interface Arguments {
  operands: string[];
  /** By their camelCase names. Only those that were typed, so that config and defaults can fill the rest. */
  flags: Record<string, unknown>;
}

export type Given<D extends Declarations> = { -readonly [Name in keyof D]?: ValuesOf<D>[Name] };

const CONFIG: Pick<Declaration, "type" | "configOnly"> = { type: text("file") };

export function givenFlags<D extends Declarations>({ flags }: Arguments, declarations: D): Given<D> {
  const given: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(flags)) {
    if (Object.hasOwn(declarations, name))
      given[name] = value === false && declarations[name]!.type.repeatable ? [] : value;
  }
  return given as Given<D>;
}

export function withDefaults<D extends Declarations>(given: Given<D>, declarations: D): ValuesOf<D> {
  const defaults = Object.entries(declarations).map(([name, declaration]) => [name, declaration.default]);
  return { ...Object.fromEntries(defaults), ...given } as ValuesOf<D>;
}

export function valueOfArgument(type: ValueType<unknown>, argument: string): unknown {
  return type.fromFlag ? type.fromFlag(argument) : argument;
}

export function addedTo(earlier: unknown, type: ValueType<unknown>, value: unknown): unknown {
  return type.repeatable && Array.isArray(earlier) ? earlier.concat(value) : value;
}

function nameOfFlag(flag: string): string | undefined {
  if (flag[1] !== "-") return Object.keys(ALL_OPTIONS).find((name) => ALL_OPTIONS[name]!.short === flag.slice(1));
  const long = flag.slice(flag.startsWith("--no-") ? "--no-".length : "--".length);
  const name = long.replace(/-./g, (start) => start[1]!.toUpperCase());
  return kebabCase(name) === long && (name === "config" || Object.hasOwn(ALL_OPTIONS, name)) ? name : undefined;
}

/**
 * Reads paths, and options with valid values, as commander would, which takes a fifth of a short run to load and set up.
 * It gives nothing for any other line, such as one with `--help`, `-ic` or a mistake.
 */
export function plainArguments(args: readonly string[]): Arguments | undefined {
  const { operands, flags }: Arguments = { operands: [], flags: {} };
  for (let at = 0; at < args.length; at += 1) {
    const arg = args[at]!;
    if (arg === "--") return { operands: operands.concat(args.slice(at + 1)), flags };
    if (arg === "-" || !arg.startsWith("-")) {
      operands.push(arg);
      continue;
    }
    const equals = arg.startsWith("--") ? arg.indexOf("=") : -1;
    const name = nameOfFlag(equals === -1 ? arg : arg.slice(0, equals));
    if (name === undefined) return undefined;
    const { type, configOnly } = ALL_OPTIONS[name] ?? CONFIG;
    const [isSwitch, isOff] = [type.placeholder === undefined, arg.startsWith("--no-")];
    if (configOnly) return undefined;
    if (isSwitch || isOff) {
      if (equals !== -1 || !(isSwitch || name === "config")) return undefined;
      flags[name] = !isOff;
    } else {
      const argument = equals === -1 ? args[(at += 1)] : arg.slice(equals + 1);
      const value = argument === undefined ? undefined : valueOfArgument(type, argument);
      if (value === undefined || !type.accepts(value)) return undefined;
      flags[name] = addedTo(flags[name], type, value);
    }
  }
  return { operands, flags };
}
