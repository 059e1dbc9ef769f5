import { type Command, Option } from "commander";
import { checkValue, kebabCase } from "../options/validate.js";
import type { Declaration, Declarations, ValuesOf, ValueType } from "../options/value-types.js";

/** The values of the flags that were typed. The rest are absent, so that config and defaults can fill them. */
export type Given<D extends Declarations> = { -readonly [Name in keyof D]?: ValuesOf<D>[Name] };

/** A longer list of choices would push every description in `--help` to the right. */
const LONGEST_PLACEHOLDER = 12;

const valueTypes = new WeakMap<Option, ValueType<unknown>>();

/** For completions. Commander's own list of choices would take over the checking of values, and its messages. */
export function valueTypeOf(option: Option): ValueType<unknown> | undefined {
  return valueTypes.get(option);
}

function valueOption(names: string, flag: string, declaration: Declaration): Option {
  const { type, help, default: fallback } = declaration;
  const isShort = !type.choices || type.placeholder!.length <= LONGEST_PLACEHOLDER;
  const choices = isShort ? "" : ` [${type.placeholder}]`;
  const isWorthShowing = typeof fallback === "string" || typeof fallback === "number";
  const description = `${help}${choices}${isWorthShowing ? ` (default: ${fallback})` : ""}`;
  return new Option(`${names} <${isShort ? type.placeholder : "name"}>`, description).argParser((argument, earlier) => {
    const value = type.fromFlag ? type.fromFlag(argument) : argument;
    checkValue(flag, declaration, value);
    return type.repeatable && Array.isArray(earlier) ? earlier.concat(value) : value;
  });
}

/** Adds a flag for each declaration. Switches and lists get a `--no-` form too, with which a flag can beat config. */
export function addFlags(command: Command, declarations: Declarations): Command {
  for (const [name, declaration] of Object.entries(declarations)) {
    const { type, short, help, group, configOnly } = declaration;
    if (configOnly) continue;
    const long = kebabCase(name);
    const names = short ? `-${short}, --${long}` : `--${long}`;
    const isSwitch = type.placeholder === undefined;
    const isOn = declaration.default === true;
    const option = isSwitch ? new Option(names, help).hideHelp(isOn) : valueOption(names, `--${long}`, declaration);
    valueTypes.set(option, type);
    command.addOption(option.helpGroup(`${group}:`));
    if (isSwitch || type.repeatable) {
      command.addOption(new Option(`--no-${long}`, `do not ${help}`).hideHelp(!isOn).helpGroup(`${group}:`));
    }
  }
  return command;
}

/** Adds another spelling of a switch. Whichever spelling comes last wins. */
export function addAlias(command: Command, long: string, name: string, value: boolean): void {
  command.addOption(new Option(`--${long}`).hideHelp());
  command.on(`option:${long}`, () => command.setOptionValueWithSource(name, value, "cli"));
}

export function givenFlags<D extends Declarations>(command: Command, declarations: D): Given<D> {
  const given: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(command.opts())) {
    if (!Object.hasOwn(declarations, name) || command.getOptionValueSource(name) !== "cli") continue;
    given[name] = value === false && declarations[name]!.type.repeatable ? [] : value;
  }
  return given as Given<D>;
}

export function withDefaults<D extends Declarations>(given: Given<D>, declarations: D): ValuesOf<D> {
  const defaults = Object.entries(declarations).map(([name, declaration]) => [name, declaration.default]);
  return { ...Object.fromEntries(defaults), ...given } as ValuesOf<D>;
}
