// What the five time types do alike with their operands.
import { ArgumentException } from "../../ArgumentException.js";
import { describe } from "../runtime/describe.js";
import { wrongType } from "../runtime/guards.js";
import { hashLong } from "../runtime/hashing.js";
import { fullName } from "../runtime/symbols.js";
import { ticksKey } from "./keys.js";
import { compare, toBigInt, type Ticks } from "./ticks.js";

interface TimeValue {
  readonly [ticksKey]: Ticks;
}

type TimeTypeName = "DateTime" | "DateTimeOffset" | "DateOnly" | "TimeOnly" | "TimeSpan";

type TimeType = (abstract new () => TimeValue) & { readonly [fullName]: string };

const shortName = (type: TimeType): string => type[fullName].slice("System.".length);

/** Stands in for `instanceof` where importing the class would make a cycle. */
export function isTimeValue(value: unknown, name: TimeTypeName): value is TimeValue {
  return (value?.constructor as Partial<TimeType> | undefined)?.[fullName] === `System.${name}`;
}

/** The ticks of an argument that must be of the given type. */
export function operand(value: unknown, type: TimeType, name: string): Ticks {
  if (value instanceof type) return value[ticksKey];
  throw wrongType(value, name, `a ${shortName(type)}`);
}

/** `CompareTo(object)`: null comes first, and another type is refused. */
export function compareWith(self: TimeValue, value: unknown, type: TimeType): number {
  if (value instanceof type) return compare(self[ticksKey], value[ticksKey]);
  if (value == null) return 1;
  throw new ArgumentException(`Cannot compare a ${shortName(type)} with ${describe(value)}: the types differ.`);
}

export function hashTicks(ticks: Ticks): number {
  return hashLong(toBigInt(ticks));
}
