import { ref } from "tscorlib/language";
import * as System from "tscorlib/System";
import { Enum, FormatException } from "tscorlib/System";
import { Try, type Area } from "../harness/index.js";

class Plain extends Enum<"Plain"> {
  static readonly Minus = new Plain(-1);
  static readonly One = new Plain(1);
  static readonly Two = new Plain();
  static readonly Eight = new Plain(8);
}

class Bits extends Enum<"Bits"> {
  static override readonly isFlags = true;
  static readonly None = new Bits();
  static readonly One = new Bits(1);
  static readonly Two = new Bits(2);
  static readonly Both = new Bits(3);
  static readonly Eight = new Bits(8);
}

const declarations = `enum Plain { Minus = -1, One = 1, Two, Eight = 8 } [Flags] enum Bits { None, One = 1, Two = 2, Both = 3, Eight = 8 }
  static object Each(Func<Type, object> ask) => Seq(Try(() => ask(typeof(Plain))), Try(() => ask(typeof(Bits))));`;
const each = (ask) => [Plain, Bits].map((type) => Try(() => ask(type)));

const EXCEPTIONS = Object.keys(System).filter((name) => name.endsWith("Exception"));
const WITH_OWN_CONSTRUCTORS = ["TypeInitializationException", "AggregateException"];

/** How many operands each takes. */
const RANGE_GUARDS = {
  ThrowIfZero: 1,
  ThrowIfNegative: 1,
  ThrowIfNegativeOrZero: 1,
  ThrowIfLessThan: 2,
  ThrowIfLessThanOrEqual: 2,
  ThrowIfGreaterThan: 2,
  ThrowIfGreaterThanOrEqual: 2,
  ThrowIfEqual: 2,
  ThrowIfNotEqual: 2,
};

const TYPED_ARRAYS = [
  Int8Array,
  Uint8Array,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  BigInt64Array,
  BigUint64Array,
  Float32Array,
  Float64Array,
];

export default {
  "Enum formatting": {
    dotnet: `(int value, string format) => Each(type => Seq(Try(() => ((Enum)Enum.ToObject(type, value)).ToString(format)),
      Try(() => Enum.Format(type, value, format)), Enum.GetName(type, value), Enum.IsDefined(type, value), Enum.GetNames(type)))`,
    declarations,
    tscorlib: (value, format) =>
      each((type) => [
        Try(() => Enum.ToObject(type, value).ToString(format)),
        Try(() => Enum.Format(type, value, format)),
        Enum.GetName(type, value),
        Enum.IsDefined(type, value),
        Enum.GetNames(type),
      ]),
    generate: (chance) => [chance.int(-2, 12), chance.pick([null, "", "G", "g", "F", "D", "X", "x", "N", "D2"])],
    recorded: 60,
  },
  "Enum parsing": {
    dotnet:
      "(string text, bool ignoreCase) => Each(type => Seq(Try(() => Enum.Parse(type, text, ignoreCase)), Enum.TryParse(type, text, ignoreCase, out _)))",
    declarations,
    tscorlib: (text, ignoreCase) =>
      each((type) => [Try(() => Enum.Parse(type, text, ignoreCase)), Enum.TryParse(type, text, ignoreCase, ref())]),
    cases: [[null, false]],
    generate: (chance) => [
      chance.text(["One", "two", "Eight", ",", ", ", " ", "\u00a0", "3", "-", "+", "99999", "\0"], 0, 3),
      chance.odds(0.5),
    ],
  },
  "exception types": {
    dotnet: `(string name) => { var type = Type.GetType("System." + name) ?? Type.GetType($"System.{name}, System");
      var e = (Exception)Activator.CreateInstance(type, "Outer.", new FormatException("Inner."));
      return Seq(type.FullName, type.BaseType.FullName, e.HResult, e.Message, e.InnerException.Message, e.GetBaseException().Message); }`,
    tscorlib(name) {
      const e = new System[name]("Outer.", new FormatException("Inner."));
      return [
        e.GetType().FullName,
        e.GetType().BaseType.FullName,
        e.HResult,
        e.Message,
        e.InnerException.Message,
        e.GetBaseException().Message,
      ];
    },
    cases: EXCEPTIONS.filter((name) => !WITH_OWN_CONSTRUCTORS.includes(name)).map((name) => [name]),
  },
  "exception messages": {
    dotnet: `(string name) => new Exception[] { new ArgumentException("M.", name), new ArgumentNullException(name, "M."),
      new ArgumentOutOfRangeException(name, 5, "M."), new ObjectDisposedException(name, "M.") }.Select(e => e.Message)`,
    tscorlib: (name) =>
      [
        new System.ArgumentException("M.", name),
        new System.ArgumentNullException(name, "M."),
        new System.ArgumentOutOfRangeException(name, 5, "M."),
        new System.ObjectDisposedException(name, "M."),
      ].map((e) => e.Message),
    cases: [["x"], [""], [null]],
  },
  "range guards": {
    dotnet: `(double value, double other) => Seq(${Object.entries(RANGE_GUARDS).map(
      ([name, operands]) =>
        `Try(() => { ArgumentOutOfRangeException.${name}(${operands === 1 ? "value" : "value, other"}, "p"); return 0; })`,
    )})`,
    tscorlib: (value, other) =>
      Object.entries(RANGE_GUARDS).map(([name, operands]) =>
        Try(() => System.ArgumentOutOfRangeException[name](...[value, other].slice(0, operands), "p") ?? 0),
      ),
    cases: [-1, 0, 1, NaN].flatMap((value) => [1, NaN].map((other) => [value, other])),
  },
  "comparing with another type": {
    dotnet: `(string text) => Seq(Try(() => 1m.CompareTo(text)), Try(() => 1.CompareTo(text)), Try(() => 1.5.CompareTo(text)))`,
    tscorlib: (text) => [
      Try(() => System.Decimal.One.CompareTo(text)),
      Try(() => System.Int32.CompareTo(1, text)),
      Try(() => System.Double.CompareTo(1.5, text)),
    ],
    cases: [["a"], [null]],
  },
  "array types": {
    dotnet: `(string format) => new Array[] { new sbyte[1], new byte[1], new short[1], new ushort[1], new int[1], new uint[1],
      new long[1], new ulong[1], new float[1], new double[1] }.Select(a => Seq(string.Format(format, (object)a), a.GetType().BaseType.FullName))`,
    tscorlib: (format) =>
      TYPED_ARRAYS.map((type) => [
        System.String.Format(format, new type(1)),
        System.Type.ofValue(new type(1)).BaseType.FullName,
      ]),
    cases: [["{0}"]],
  },
  "Type.of": {
    dotnet: `(string name) => { var t = Type.GetType("System." + name); return Seq(t.Name, t.Namespace, t.BaseType?.FullName, t.IsEnum, t.IsValueType, t.IsClass, t.IsPrimitive); }`,
    tscorlib(name) {
      const t = System.Type.of(System[name]);
      return [t.Name, t.Namespace, t.BaseType?.FullName ?? null, t.IsEnum, t.IsValueType, t.IsClass, t.IsPrimitive];
    },
    cases: [
      "Object",
      "ValueType",
      "Enum",
      "StringComparison",
      "Int32",
      "Boolean",
      "Double",
      "EventArgs",
      "Delegate",
    ].map((name) => [name]),
  },
} satisfies Area;
