import { box, ref } from "tscorlib/language";
import * as System from "tscorlib/System";
import { culture, CULTURES, Try, type Area, type Chance } from "../harness/index.js";
import { INTEGER_TYPES, NUMBER_TYPES, numberText } from "../harness/numbers.js";

const { BitConverter, Convert, Enum, Type, TypeCode } = System;

const INTEGERS = INTEGER_TYPES.map(({ name }) => name);
const TARGETS = [...NUMBER_TYPES.map(({ name }) => name), "Decimal", "Boolean", "Char", "String"];
const each = (names: string[], call: (name: string) => string) =>
  `Seq(${names.map((name) => `Try(() => ${call(name)})`).join(", ")})`;
const toAll = (value, provider?) => TARGETS.map((name) => Try(() => Convert[`To${name}`](value, provider)));

const fromNumbers = NUMBER_TYPES.map(({ name, make }) => [
  `from ${name}`,
  {
    dotnet: `(${name} value) => Seq(${each(TARGETS, (to) => `Convert.To${to}(value)`)}, BitConverter.GetBytes(${
      name.endsWith("Byte") ? "(short)" : ""
    }value))`,
    tscorlib: (value) => [toAll(box(value, System[name])), BitConverter.GetBytes(box(value, System[name]))],
    generate: (chance: Chance) => [make(chance)],
    recorded: name === "Double" ? 40 : 10,
  },
]);

const toBases = INTEGER_TYPES.filter(({ name }) => name !== "UInt64").map(({ name, make }) => [
  `${name} to a base`,
  {
    dotnet: `(${name} value, int toBase) => Convert.ToString(value, toBase)`,
    tscorlib: (value, toBase) => Convert.ToString(box(value, System[name]), toBase),
    generate: (chance: Chance) => [make(chance), chance.pick([2, 8, 10, 16, 16, 3])],
    recorded: 15,
  },
]);

const SAMPLES = {
  null: null,
  true: true,
  "65": 65,
  "2.5": 2.5,
  "-7L": -7n,
  "1.50m": System.Decimal.Parse("1.50", culture("")),
  '"1"': "1",
  "'7'": box("7", System.Char),
  "StringComparison.Ordinal": System.StringComparison.Ordinal,
  "new DateTime(2003, 9, 28)": new System.DateTime(2003, 9, 28),
  '"2003-09-28"': "2003-09-28",
  "Guid.Empty": System.Guid.Empty,
  "new Version(1, 2)": new System.Version(1, 2),
};
const samples = Object.values(SAMPLES);
const declarations = `static object[] Samples = { ${Object.keys(SAMPLES).join(", ")} };
  static object Typed(object value) => Seq(value?.GetType().Name, value?.ToString());`;
const typed = (value) => (value === null ? [null, null] : [Type.ofValue(value).Name, Convert.ToString(value)]);
const TYPES = [...TARGETS, "DateTime", "Object", "Guid", "Version", "StringComparison", "Enum", "ValueType"];
/** A whole Double comes back bare, and so counts as an Int32. */
const isWholeDouble = (_, answer) => answer[0] === "Double" && /^-?\d+$/.test(answer[1]);

const READERS = [...TARGETS.slice(2, 10), "Boolean", "Char", "String"];
const slice = (chance: Chance) => [
  chance.odds(0.03) ? null : chance.bytes(0, 10),
  chance.int(-1, 6),
  chance.int(-1, 6),
];

export default {
  ...Object.fromEntries([...fromNumbers, ...toBases]),
  "from text": {
    dotnet: `(string text, CultureInfo culture) => ${each(TARGETS, (to) => `Convert.To${to}(text, culture)`)}`,
    tscorlib: (text, name) => toAll(text, culture(name)),
    cases: ["", "7", " true ", "-0"].map((text) => [text, ""]),
    generate: (chance) => [numberText(chance), chance.pick(CULTURES)],
    recorded: 25,
  },
  "from a base": {
    dotnet: `(string text, int fromBase) => ${each(INTEGERS, (to) => `Convert.To${to}(text, fromBase)`)}`,
    tscorlib: (text, fromBase) => INTEGERS.map((name) => Try(() => Convert[`To${name}`](text, fromBase))),
    ignoreParamName: true,
    cases: [null, "", "-", "2147483648x", "2147483649x", "9223372036854775808x"].map((text) => [text, 10]),
    generate(chance) {
      const fromBase = chance.pick([2, 8, 10, 10, 16, 16, chance.int(0, 17)]);
      const value = chance.integer(chance.pick([8, 16, 32, 64]), false) * chance.pick([1n, 1n, 1n, 2n, 17n]);
      const prefix = chance.text(["-", "+", "0x", "0X", "00", " "], 0, chance.int(0, 2));
      const suffix = chance.odds(0.15) ? chance.pick(" 9gF\0") : "";
      return [prefix + (chance.odds(0.05) ? "" : value.toString(Math.max(fromBase, 2))) + suffix, fromBase];
    },
    recorded: 120,
  },
  "ChangeType by Type": {
    dotnet: `(int sample, string type) => Typed(Convert.ChangeType(Samples[sample], Type.GetType("System." + type)))`,
    declarations,
    tscorlib: (sample, type) => typed(Convert.ChangeType(samples[sample], Type.of(System[type]))),
    cases: samples.flatMap((_, sample) => TYPES.map((type) => [sample, type])),
    except: isWholeDouble,
  },
  "ChangeType by TypeCode": {
    dotnet: "(int sample, TypeCode code) => Typed(Convert.ChangeType(Samples[sample], code))",
    declarations,
    tscorlib: (sample, code) => typed(Convert.ChangeType(samples[sample], Enum.ToObject(TypeCode, code))),
    cases: samples.flatMap((_, sample) => [0, 1, 2, 3, 4, 7, 15, 16, 17, 18].map((code) => [sample, code])),
  },
  GetTypeCode: {
    dotnet: "(int sample) => Convert.GetTypeCode(Samples[sample])",
    declarations,
    tscorlib: (sample) => Convert.GetTypeCode(samples[sample]),
    cases: samples.map((_, sample) => [sample]),
  },
  ToBase64String: {
    dotnet: "(byte[] bytes, Base64FormattingOptions options) => Convert.ToBase64String(bytes, options)",
    tscorlib: (bytes, options) => Convert.ToBase64String(bytes, options),
    cases: [57, 58, 114].map((length) => [new Uint8Array(length), 1]),
    generate: (chance) => [chance.bytes(0, chance.pick([5, 130])), chance.pick([0, 1, 1, 2])],
    recorded: 30,
  },
  "slices of bytes": {
    dotnet: `(byte[] bytes, int offset, int length) => Seq(
      Try(() => Convert.ToBase64String(bytes, offset, length)), Try(() => Convert.ToHexString(bytes, offset, length)),
      Try(() => Convert.ToHexStringLower(bytes, offset, length)), Try(() => BitConverter.ToString(bytes, offset, length)))`,
    tscorlib: (...args) =>
      [Convert.ToBase64String, Convert.ToHexString, Convert.ToHexStringLower, BitConverter.ToString].map((encode) =>
        Try(() => encode(...args)),
      ),
    generate: slice,
    recorded: 60,
  },
  "Base64 in arrays of characters": {
    dotnet: `(byte[] bytes, int offset, int length, int at) => { var chars = "QUJDREVG".ToCharArray(); return Seq(
      Try(() => Convert.ToBase64CharArray(bytes, offset, length, chars, at)), new string(chars), Try(() => Convert.FromBase64CharArray(chars, at, length))); }`,
    tscorlib(bytes, offset, length, at) {
      const chars = [..."QUJDREVG"];
      const written = Try(() => Convert.ToBase64CharArray(bytes, offset, length, chars, at));
      return [written, chars.join(""), Try(() => Convert.FromBase64CharArray(chars, at, length))];
    },
    generate: (chance) => [...slice(chance), chance.pick([0, 0, 4, chance.int(-1, 9)])],
    recorded: 60,
  },
  decoding: {
    dotnet: `(string text) => Seq(Try(() => Convert.FromBase64String(text)), Try(() => Convert.FromHexString(text)),
      Convert.TryFromBase64String(text, new byte[4], out var written), written)`,
    tscorlib(text) {
      const written = ref<number>();
      const decoded = [Try(() => Convert.FromBase64String(text)), Try(() => Convert.FromHexString(text))];
      return [...decoded, Convert.TryFromBase64String(text, new Uint8Array(4), written), written.value];
    },
    generate: (chance) => [
      chance.text(
        ["QUJD", "a0", "Ff", "9", "+/", "=", "==", "QQ==", "QUI=", " ", "\r\n", "\t", chance.pick("-_\f\0\u00e9")],
        0,
        5,
      ),
    ],
    recorded: 120,
  },
  "BitConverter reads": {
    dotnet: `(byte[] bytes, int at) => ${each(READERS, (name) => `BitConverter.To${name}(bytes, at)`)}`,
    tscorlib: (bytes, at) => READERS.map((name) => Try(() => BitConverter[`To${name}`](bytes, at))),
    generate: (chance) => slice(chance).slice(0, 2),
    recorded: 30,
  },
  "BitConverter bits": {
    dotnet: `(double value, long bits) => Seq(
      BitConverter.DoubleToInt64Bits(value), BitConverter.DoubleToUInt64Bits(value), BitConverter.SingleToInt32Bits((float)value),
      BitConverter.SingleToUInt32Bits((float)value), BitConverter.Int64BitsToDouble(bits), BitConverter.Int32BitsToSingle((int)bits))`,
    tscorlib: (value, bits) => [
      ...["DoubleToInt64", "DoubleToUInt64", "SingleToInt32", "SingleToUInt32"].map((name) =>
        BitConverter[`${name}Bits`](value),
      ),
      BitConverter.Int64BitsToDouble(bits),
      BitConverter.Int32BitsToSingle(Number(BigInt.asIntN(32, bits))),
    ],
    cases: [[NaN, -1n]],
    generate: (chance) => [chance.double(), chance.integer(64, true)],
    recorded: 20,
  },
} satisfies Area;
