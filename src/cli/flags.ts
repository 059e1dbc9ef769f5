import { type Command, Option } from "commander";
import { checkValue, kebabCase } from "../options/validate.js";
import type { Declaration, Declarations, ValueType } from "../options/value-types.js";
import { addedTo, valueOfArgument } from "./arguments.js";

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
    const value = valueOfArgument(type, argument);
    checkValue(flag, declaration, value);
    return addedTo(earlier, type, value);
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
