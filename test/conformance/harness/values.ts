// The one JSON spelling of arguments and outcomes. It mirrors ../oracle/Prelude.cs.
import { Enum, Exception } from "tscorlib/System";
import { CultureInfo } from "tscorlib/System/Globalization";

/** A result or an exception, already encoded, so that later changes to the value do not show in it. */
class Outcome {
  constructor(readonly json) {}
}

const byTypeName = {
  StringBuilder: String,
  Guid: String,
  Version: String,
  Decimal: (value) => ({ Decimal: value.ToString(CultureInfo.InvariantCulture) }),
  DateTime: (time) => ({ DateTime: `${time.Ticks} ${time.Kind}` }),
  DateTimeOffset: (time) => ({ DateTimeOffset: `${time.Ticks} ${time.Offset.Ticks}` }),
  TimeSpan: (span) => ({ TimeSpan: String(span.Ticks) }),
  TimeOnly: (time) => ({ TimeOnly: String(time.Ticks) }),
  DateOnly: (date) => ({ DateOnly: String(date.DayNumber) }),
  DictionaryEntry: (entry) => encode([entry.Key, entry.Value]),
  KeyValuePair: (pair) => encode([pair.Key, pair.Value]),
};

export function encode(value) {
  if (value === undefined) return { object: "undefined" };
  if (Object.is(value, -0)) return { double: "-0" };
  if (typeof value === "number" && !Number.isFinite(value)) return { double: String(value) };
  if (typeof value === "bigint") return { long: String(value) };
  if (value === null || typeof value !== "object") return value;
  if (value instanceof Outcome) return value.json;
  if (value instanceof Uint8Array) return { bytes: Buffer.from(value).toString("hex") };
  if (value instanceof Enum) return value.ToString();
  const name = value.GetType?.().Name ?? value.constructor.name;
  if (Object.hasOwn(byTypeName, name)) return byTypeName[name](value);
  return Symbol.iterator in value ? Array.from(value, encode) : { object: name };
}

/** Decodes an argument: null, a boolean, number, bigint or string, a Uint8Array, or an array of those. */
export function decode(json) {
  if (json === null || typeof json !== "object") return json;
  if (Array.isArray(json)) return json.map(decode);
  if ("long" in json) return BigInt(json.long);
  if ("double" in json) return Number(json.double);
  return Uint8Array.from(Buffer.from(json.bytes, "hex"));
}

/** The result of `body`, or the exception that it throws. */
export function Try(body) {
  try {
    return new Outcome(encode(body()));
  } catch (error) {
    if (!(error instanceof Exception)) return new Outcome({ throws: `JavaScript's ${error}` });
    const throws = error.GetType().Name;
    return new Outcome(error.ParamName == null ? { throws } : { throws, param: error.ParamName });
  }
}

/** Like Try, for a call that returns nothing. */
export const Act = (body) => Try(() => (body(), "ok"));
