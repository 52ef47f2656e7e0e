import {
  arrayType,
  box,
  cast,
  declareFlags,
  declareInterface,
  declareType,
  defaultOf,
  isInstance,
  newArray,
  rectangular,
  ref,
  typed,
  unbox,
} from "tscorlib/language";
import { System } from "tscorlib";
import { Array, Byte, Convert, Enum, IComparable, IDisposable, Int16, Int32, Type, UInt32 } from "tscorlib/System";
import { Try, type Area } from "../harness/index.js";

const { Collections, String, Char, Double } = System;
const { Generic } = Collections;
const { RegexOptions } = System.Text.RegularExpressions;

const IShape = declareInterface("IShape", [IDisposable]);
const Access = declareFlags("Access", { Read: 1, Write: 2, Top: 0x80000000 }, UInt32);

class Shape extends System.Object {
  static {
    declareType(this, "Shape", [IShape]);
  }
}

class Square extends Shape {
  static {
    declareType(this, "Square", [IComparable]);
  }
}

class Spot extends System.ValueType {
  x = 0;
}

class Small extends Enum<"Small"> {
  static override readonly underlyingType = Byte;
  static readonly One = new Small(1);
  static readonly Big = new Small(200);
}

/** Each type, by its name in C#. */
const TYPES = {
  object: System.Object,
  string: String,
  int: Int32,
  short: Int16,
  byte: Byte,
  uint: UInt32,
  long: System.Int64,
  char: Char,
  bool: System.Boolean,
  float: System.Single,
  decimal: System.Decimal,
  DateTime: System.DateTime,
  ValueType: System.ValueType,
  Enum,
  Array,
  Exception: System.Exception,
  Delegate: System.Delegate,
  DayOfWeek: System.DayOfWeek,
  "System.Text.RegularExpressions.RegexOptions": RegexOptions,
  Access,
  Small,
  Spot,
  Shape,
  Square,
  IShape,
  IDisposable,
  IComparable,
  ICloneable: System.ICloneable,
  IConvertible: System.IConvertible,
  IFormattable: System.IFormattable,
  IFormatProvider: System.IFormatProvider,
  "System.Collections.IEnumerable": Collections.IEnumerable,
  "System.Collections.IEnumerator": Collections.IEnumerator,
  "System.Collections.ICollection": Collections.ICollection,
  "System.Collections.IList": Collections.IList,
  "System.Collections.IDictionary": Collections.IDictionary,
  "System.Collections.IComparer": Collections.IComparer,
  "System.Collections.DictionaryEntry": Collections.DictionaryEntry,
  "int[]": arrayType(Int32),
  "int[,]": arrayType(Int32, 2),
  "int[][]": arrayType(arrayType(Int32)),
  "object[]": arrayType(System.Object),
  "Shape[]": arrayType(Shape),
  "IShape[]": arrayType(IShape),
};

/** Each value, by its expression in C#. */
const VALUES = {
  null: () => null,
  '"text"': () => "text",
  "5": () => 5,
  "2.5": () => 2.5,
  "5L": () => 5n,
  true: () => true,
  "(short)5": () => box(5, Int16),
  "(byte)200": () => box(200, Byte),
  "3u": () => box(3, UInt32),
  "'c'": () => box("c", Char),
  "1m": () => System.Decimal.One,
  "DateTime.MinValue": () => System.DateTime.MinValue,
  "DayOfWeek.Friday": () => System.DayOfWeek.Friday,
  "Small.Big": () => Small.Big,
  "(System.Text.RegularExpressions.RegexOptions)3": () => box(3, RegexOptions),
  "Access.Read | Access.Top": () => box(Access.Read | Access.Top, Access),
  "new Spot()": () => new Spot(),
  "new Shape()": () => new Shape(),
  "new Square()": () => new Square(),
  "new short[1]": () => newArray(Int16, 1),
  "new int[1]": () => typed([0], Int32),
  "new byte[1]": () => new Uint8Array(1),
  "new int[1, 0]": () => newArray(Int32, 1, 0),
  "new int[1][]": () => newArray(arrayType(Int32), 1),
  "new string[1]": () => newArray(String, 1),
  "new Square[1]": () => newArray(Square, 1),
  "new System.Collections.ArrayList()": () => new Collections.ArrayList(),
  "new System.Collections.Hashtable()": () => new Collections.Hashtable(),
  "new System.Collections.Queue()": () => new Collections.Queue(),
  "new List<int>()": () => typed(new Generic.List(), Int32),
  "new Dictionary<string, int[]>()": () => typed(new Generic.Dictionary(), String, arrayType(Int32)),
  "new HashSet<char>()": () => typed(new Generic.HashSet(), Char),
  "new System.Collections.DictionaryEntry(1, 2)": () => new Collections.DictionaryEntry(1, 2),
  "new Exception().Data": () => new System.Exception().Data,
  "new System.IO.MemoryStream()": () => new System.IO.MemoryStream(),
  "System.Globalization.CultureInfo.InvariantCulture": () => System.Globalization.CultureInfo.InvariantCulture,
};

const ELEMENTS = [
  "object",
  "string",
  "int",
  "short",
  "byte",
  "long",
  "char",
  "float",
  "Small",
  "Access",
  "Spot",
  "Shape",
];

const declarations = `interface IShape : IDisposable {} class Shape : IShape { public void Dispose() {} }
  class Square : Shape, IComparable { public int CompareTo(object o) => 0; } struct Spot { public int x; }
  enum Small : byte { One = 1, Big = 200 } [Flags] enum Access : uint { Read = 1, Write = 2, Top = 0x80000000 }
  static Dictionary<string, Type> Types = new() { ${Object.keys(TYPES).map((name) => `["${name}"] = typeof(${name})`)} };
  static Dictionary<string, Func<object>> Values = new() {
    ${Object.keys(VALUES).map((text) => `[${JSON.stringify(text)}] = () => ${text}`)} };
  static string Own(object text) => Regex.Replace($"{text}", @"[\\w.]+\\+(?=[A-Z])", "");
  static string Show(object o) => o == null ? "null" : Own($"{o.GetType()} {o}");
  static string ShowAll(Array a) => string.Join(";", a.Cast<object>().Select(Show));
  static T Unbox<T>(object o) => (T)o;`;

const show = (value) => (value === null ? "null" : String.Format("{0} {1}", Type.ofValue(value), value));
const showAll = (array) => {
  const texts = [];
  for (const items = Array.GetEnumerator(array); items.MoveNext();) texts.push(show(items.Current));
  return texts.join(";");
};
const each = (names) => names.map((name) => [name]);
const types = () => Object.values(TYPES).map((token) => Type.of(token));
const marks = (answers) => answers.map(Number).join("");

export default {
  "What a type says of itself": {
    dotnet: `(string name) => { var t = Types[name]; return Seq(Own(t), t.Name, t.IsInterface, t.IsClass, t.IsValueType, t.IsEnum,
      t.IsArray, Own(t.GetElementType()), Try(() => t.GetArrayRank()), Type.GetTypeCode(t).ToString(),
      string.Concat(Types.Values.Select(o => t.IsAssignableFrom(o) ? 1 : 0)),
      string.Concat(Types.Values.Select(o => t.IsSubclassOf(o) ? 1 : 0)), Try(() => Enum.GetUnderlyingType(t).Name)); }`,
    declarations,
    tscorlib(name) {
      const t = Type.of(TYPES[name]);
      return [
        ...[t.ToString(), t.Name, t.IsInterface, t.IsClass, t.IsValueType, t.IsEnum, t.IsArray],
        t.GetElementType()?.ToString() ?? "",
        Try(() => t.GetArrayRank()),
        Type.GetTypeCode(t).ToString(),
        marks(types().map((other) => t.IsAssignableFrom(other))),
        marks(types().map((other) => t.IsSubclassOf(other))),
        Try(() => Enum.GetUnderlyingType(t).Name),
      ];
    },
    cases: each(Object.keys(TYPES)),
  },
  "is, and the name of a value's type": {
    dotnet: `(string text) => { var o = Values[text](); return Seq(Own(o?.GetType()),
      string.Join(" ", Types.Where(t => t.Value.IsInstanceOfType(o)).Select(t => t.Key))); }`,
    declarations,
    tscorlib(text) {
      const value = VALUES[text]();
      const names = Object.keys(TYPES).filter((name) => isInstance(value, TYPES[name]));
      return [value === null ? "" : Type.ofValue(value).ToString(), names.join(" ")];
    },
    cases: each(Object.keys(VALUES)),
  },
  Unboxing: {
    dotnet: `(string text) => { var o = Values[text](); return Seq(Try(() => (int)o), Try(() => (int)(short)o), Try(() => (int)(byte)o),
      Try(() => ((DayOfWeek)o).ToString()), Try(() => ((Small)o).ToString()), Try(() => (double)(uint)(Access)o), Try(() => ((Spot)o).x),
      Try(() => Own((IShape)o)), Try(() => Own((object[])o))); }`,
    declarations,
    tscorlib(text) {
      const o = VALUES[text]();
      return [
        ...[Int32, Int16, Byte].map((type) => Try(() => unbox(o, type))),
        ...[System.DayOfWeek, Small].map((type) => Try(() => unbox(o, type).ToString())),
        Try(() => unbox(o, Access)),
        Try(() => unbox(o, Spot).x),
        ...[IShape, arrayType(System.Object)].map((type) => Try(() => String.Format("{0}{1}", cast(o, type), ""))),
      ];
    },
    cases: each(Object.keys(VALUES)),
  },
  "Enums by their Type": {
    dotnet: `(string name, string text) => { var t = Types[name]; return Seq(ShowAll(Enum.GetValues(t)), Try(() => {
      var e = (Enum)Enum.Parse(t, text); return Seq(Show(e), e.ToString("X"), e.ToString("D"), e.ToString("F"), Convert.ToString(Convert.ToInt64(e)),
        Convert.GetTypeCode(e).ToString(), Enum.IsDefined(t, e), Enum.GetName(t, e), e.Equals(Enum.ToObject(t, 3)),
        Math.Sign(e.CompareTo(Enum.ToObject(t, -1)))); })); }`,
    declarations,
    tscorlib(name, text) {
      const t = Type.of(TYPES[name]);
      const describe = (e) => [
        ...[show(e), e.ToString("X"), e.ToString("D"), e.ToString("F"), Convert.ToString(Convert.ToInt64(e))],
        ...[Convert.GetTypeCode(e).ToString(), Enum.IsDefined(t, e), Enum.GetName(t, e), e.Equals(Enum.ToObject(t, 3))],
        e.CompareTo(Enum.ToObject(t, -1)),
      ];
      return [showAll(Enum.GetValues(t)), Try(() => describe(Enum.Parse(t, text)))];
    },
    cases: ["Small", "Access", "DayOfWeek", "System.Text.RegularExpressions.RegexOptions"].flatMap((name) =>
      ["3", "201", "256", "-1", "4294967295", "Top, Write", "Big"].map((text) => [name, text]),
    ),
  },
  "SetValue, by element type": {
    dotnet: `(string name) => { var a = Array.CreateInstance(Types[name], 1, 2); return Seq(ShowAll(a),
      Values.Values.Take(19).Select(v => Try(() => { a.SetValue(v(), 0, 1); return Show(a.GetValue(0, 1)); })).ToArray()); }`,
    declarations,
    tscorlib(name) {
      const array = Array.CreateInstance(Type.of(TYPES[name]), 1, 2);
      const set = (make) =>
        Try(() => (Array.SetValue(array, boxedIfBare(make()), 0, 1), show(Array.GetValue(array, 0, 1))));
      return [showAll(array), Object.values(VALUES).slice(0, 19).map(set)];
    },
    cases: each(ELEMENTS),
  },
  "Copy, between element types": {
    dotnet: `(string name) => new[] { ${ELEMENTS.map((name) => `"${name}"`)} }.Select(to => Try(() => {
      var a = Array.CreateInstance(Types[to], 1); Array.Copy(Array.CreateInstance(Types[name], 1), a, 1); return ShowAll(a); })).ToArray()`,
    declarations,
    tscorlib: (name) =>
      ELEMENTS.map((to) =>
        Try(() => {
          const target = newArray(TYPES[to], 1);
          Array.Copy(newArray(TYPES[name], 1), target, 1);
          return showAll(target);
        }),
      ),
    cases: each(ELEMENTS),
  },
  "Arrays of several dimensions": {
    dotnet: `(int i, int n) => { var a = new short[,] { { 1, 2, 3 }, { 4, 5, 0 } }; Func<Array> copy = () => (Array)a.Clone();
      return Seq(a.Rank, a.Length, $"{a}", Try(() => a.GetLength(i)), Try(() => a.GetUpperBound(i)), Try(() => Show(a.GetValue(i, n))),
        Try(() => a.GetValue(i)), Try(() => { var b = copy(); Array.Clear(b, i, n); return ShowAll(b); }),
        Try(() => { var b = copy(); Array.Copy(b, 0, b, i, n); return ShowAll(b); }), Try(() => { Array.Copy(a, new short[9], n); return 0; }),
        Try(() => { Array.Reverse(a); return 0; }), Try(() => { Array.Sort(a); return 0; }), Try(() => Array.IndexOf(a, 1)),
        Try(() => new int[i, n].GetLength(1)), Try(() => Array.CreateInstance(typeof(int), i, n).Length)); }`,
    declarations,
    tscorlib(i, n) {
      const a = rectangular(Int16, [[1, 2, 3], [4, 5]]); // prettier-ignore
      const changed = (change) => Try(() => ((b) => (change(b), showAll(b)))(Array.Clone(a)));
      return [
        ...[Array.get_Rank(a), Array.get_Length(a), String.Format("{0}", a)],
        ...[() => Array.GetLength(a, i), () => Array.GetUpperBound(a, i), () => show(Array.GetValue(a, i, n))].map(Try),
        Try(() => Array.GetValue(a, i)),
        changed((b) => Array.Clear(b, i, n)),
        changed((b) => Array.Copy(b, 0, b, i, n)),
        Try(() => Array.Copy(a, newArray(Int16, 9), n)),
        ...[() => Array.Reverse(a), () => Array.Sort(a), () => Array.IndexOf(a, 1)].map(Try),
        Try(() => Array.GetLength(newArray(Int32, i, n), 1)),
        Try(() => Array.get_Length(Array.CreateInstance(Type.of(Int32), i, n))),
      ];
    },
    cases: [[0, 0], [0, 2], [1, 2], [1, 5], [2, 5], [-1, 1], [1, -1]], // prettier-ignore
  },
  "default(T) in collections": {
    dotnet: `() => { new Dictionary<string, long>().TryGetValue("", out var a); new Queue<char>().TryPeek(out var b);
      var grown = new[] { "a" }; Array.Resize(ref grown, 2); var doubles = new double[0]; Array.Resize(ref doubles, 1);
      return Seq(a, (int)b, new List<bool>().Find(_ => true), new SortedSet<DayOfWeek>().Min.ToString(), new List<Spot>().Find(_ => true).x,
        ShowAll(grown), ShowAll(doubles), $"{new List<short>().ToArray()}", Array.IndexOf((Array)new short[] { 4, 5 }, (short)5),
        Show(new System.Collections.ArrayList(new[] { 'a' })[0]), default(DateTime).Ticks); }`,
    declarations,
    tscorlib() {
      const [a, b, grown, doubles] = [ref(), ref(), ref(typed(["a"], String)), ref(newArray(Double, 0))];
      typed(new Generic.Dictionary(), String, System.Int64).TryGetValue("", a);
      typed(new Generic.Queue(), Char).TryPeek(b);
      Array.Resize(grown, 2);
      Array.Resize(doubles, 1);
      return [
        ...[a.value, b.value.charCodeAt(0), typed(new Generic.List(), System.Boolean).Find(() => true)],
        typed(new Generic.SortedSet(), System.DayOfWeek).Min.ToString(),
        typed(new Generic.List(), Spot).Find(() => true).x,
        ...[showAll(grown.value), showAll(doubles.value)],
        String.Format("{0}", typed(new Generic.List(), Int16).ToArray()),
        Array.IndexOf(typed([4, 5], Int16), box(5, Int16)),
        show(new Collections.ArrayList(typed(["a"], Char)).get_Item(0)),
        defaultOf(System.DateTime).Ticks,
      ];
    },
    cases: [[]],
  },
} satisfies Area;

/** A bare value is stored wherever it fits, which .NET allows only for a box of a narrower type. */
function boxedIfBare(value) {
  if (typeof value === "bigint") return box(value, System.Int64);
  return typeof value === "number" ? box(value, Number.isInteger(value) ? Int32 : Double) : value;
}
