// The integer types, the floats and Decimal.
import { ArgumentException } from "../../../ArgumentException.js";
import type { Decimal } from "../../../Decimal.js";
import { FormatException } from "../../../FormatException.js";
import { DOUBLE, SINGLE } from "../../../Globalization/internal/number-format/float.js";
import { GENERAL } from "../../../Globalization/internal/number-format/specifier.js";
import { formatGeneral } from "../../../Globalization/internal/number-format/standard.js";
import { INVARIANT_SYMBOLS } from "../../../Globalization/internal/number-format/symbols.js";
import { describe } from "../../../internal/runtime/describe.js";
import { INTEGER_RANGES, type IntegerName } from "../../../internal/runtime/primitive.js";
import { JsonNumberHandling } from "../Serialization/JsonNumberHandling.js";
import { parsed, type Converter } from "./converter.js";
import type { Writer } from "./writer.js";

interface NumberText<T> {
  readonly name: string;
  readonly zero: T;
  readonly parse: (text: string) => T;
  /** Undefined for a value of another type. */
  readonly format: (value: unknown) => string | undefined;
}

const isNamed = (text: string): boolean => text === "NaN" || text === "Infinity" || text === "-Infinity";

function numberConverter<T>({ name, zero, parse, format }: NumberText<T>): Converter<T> {
  const textOf = (writer: Writer, value: T): string => {
    const text = format(value);
    if (text === undefined) throw writer.wrongValue(value, name);
    return text;
  };
  return {
    name,
    nulls: "refused",
    blank: () => zero,
    read(reader) {
      const kind = reader.peek();
      if (kind === "number") return parsed(reader, parse, reader.readNumber());
      if (kind !== "string") throw reader.wrongKind(name);
      const text = reader.readString();
      const { AllowReadingFromString, AllowNamedFloatingPointLiterals } = JsonNumberHandling;
      if (
        reader.options.NumberHandling &
        (AllowReadingFromString | (isNamed(text) ? AllowNamedFloatingPointLiterals : 0))
      )
        return parsed(reader, parse, text);
      throw reader.fault(`Cannot read a JSON string as ${name}: NumberHandling does not allow it.`);
    },
    write(writer, value) {
      const text = textOf(writer, value);
      const handling = writer.options.NumberHandling;
      if (handling & JsonNumberHandling.WriteAsString) return `"${text}"`;
      if (!isNamed(text)) return text;
      if (handling & JsonNumberHandling.AllowNamedFloatingPointLiterals) return `"${text}"`;
      throw new ArgumentException(`Cannot write ${text} at ${writer.path}: NumberHandling does not allow it.`);
    },
    key: { read: (reader, text) => parsed(reader, parse, text), write: (writer, key) => `"${textOf(writer, key)}"` },
  };
}

const notA = (name: string, text: string): FormatException =>
  new FormatException(`Cannot read ${describe(text)} as ${name}.`);

export function parseInteger(text: string, name: IntegerName): number | bigint {
  const { bits, min, max } = INTEGER_RANGES[name];
  // Longer text is out of range, and would be slow to convert.
  const isInteger = (min < 0 ? /^[+-]?0*\d{1,20}$/ : /^\+?0*\d{1,20}$/).test(text);
  const value = !isInteger ? NaN : bits === 64 ? BigInt(text) : Number(text) + 0;
  if (!(value >= min && value <= max)) throw notA(name, text);
  return value;
}

export function integerConverter(name: IntegerName): Converter<number | bigint> {
  const { bits, min, max } = INTEGER_RANGES[name];
  const fits = (value: unknown): boolean =>
    (typeof value === "bigint" || Number.isSafeInteger(value)) && (value as number) >= min && (value as number) <= max;
  return numberConverter({
    name,
    zero: bits === 64 ? 0n : 0,
    parse: (text) => parseInteger(text, name),
    format: (value) => (fits(value) ? String(value) : undefined),
  });
}

export function floatConverter(name: "Single" | "Double"): Converter<number> {
  const [precision, round] = name === "Single" ? [SINGLE, Math.fround] : [DOUBLE, Number];
  return numberConverter({
    name,
    zero: 0,
    parse(text) {
      if (!isNamed(text) && !/^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/.test(text)) throw notA(name, text);
      return round(Number(text));
    },
    format(value) {
      if (typeof value !== "number") return undefined;
      const rounded = round(value);
      if (!Number.isFinite(rounded)) return String(rounded);
      // The shortest digits that read back, under either profile.
      return formatGeneral(precision.shortest(rounded), precision.roundTripDigits, GENERAL, INVARIANT_SYMBOLS, true);
    },
  });
}

/** The class is passed in, so that a bundle holds Decimal only if a shape names it. */
export function decimalConverter(type: typeof Decimal): Converter<Decimal> {
  return numberConverter({
    name: "Decimal",
    zero: type.Zero,
    parse: type.fromJSON,
    format: (value) => (value instanceof type ? value.toJSON() : undefined),
  });
}
