import { arrayType, declareFlags } from "tscorlib/language";
import * as System from "tscorlib/System";
import { Dictionary, KeyValuePair, List } from "tscorlib/System/Collections/Generic";
import {
  JsonCommentHandling,
  JsonException,
  JsonNamingPolicy,
  JsonSerializer,
  JsonSerializerDefaults,
  JsonSerializerOptions,
  JsonShape,
} from "tscorlib/System/Text/Json";
import {
  JsonIgnoreCondition,
  JsonNumberHandling,
  JsonStringEnumConverter,
} from "tscorlib/System/Text/Json/Serialization";
import { Try, type Area } from "../harness/index.js";

const { Decimal, Guid, Int32, Int64, String } = System;
const { array, dictionary, lazy, list, named, nullable, object, required, set } = JsonShape;

class Status extends System.Enum<"Status"> {
  static readonly Open = new Status();
  static readonly OnHold = new Status();
}
const Access = declareFlags("JsonAccess", { None: 0, Read: 1, WriteAll: 2 });

const Line = object({ UnitPrice: Decimal, Count: Int32, Note: nullable(String) });
const Order = object({
  Id: Int64,
  Name: String,
  Status,
  Lines: list(Line),
  Stock: dictionary(Guid, Int32),
  Due: nullable(System.DateOnly),
  XMLCode: named("a.b", System.Double),
});
const Tree = object({ Children: array(lazy(() => Tree)) });

/** Each shape, by its type in C#. */
const SHAPES = {
  bool: System.Boolean,
  byte: System.Byte,
  int: Int32,
  long: Int64,
  ulong: System.UInt64,
  float: System.Single,
  double: System.Double,
  decimal: Decimal,
  char: System.Char,
  string: String,
  "byte[]": arrayType(System.Byte),
  "int?": nullable(Int32),
  "int[]": arrayType(Int32),
  "HashSet<string>": set(String),
  DateTime: System.DateTime,
  DateTimeOffset: System.DateTimeOffset,
  DateOnly: System.DateOnly,
  TimeOnly: System.TimeOnly,
  TimeSpan: System.TimeSpan,
  Guid,
  Version: System.Version,
  Uri: System.Uri,
  Status,
  Access,
  "Dictionary<string, int>": dictionary(String, Int32),
  "Dictionary<long, bool>": dictionary(Int64, System.Boolean),
  "Dictionary<bool, int>": dictionary(System.Boolean, Int32),
  "Dictionary<decimal, int>": dictionary(Decimal, Int32),
  "Dictionary<Status, int>": dictionary(Status, Int32),
  "Dictionary<DateTimeOffset, int>": dictionary(System.DateTimeOffset, Int32),
  Order,
  Tree,
  Needy: object({ Id: required(Int32) }),
};

const options = (settings, ...converters) => {
  const made = Object.assign(new JsonSerializerOptions(settings.base), settings);
  made.Converters.AddRange(converters);
  return made;
};

/** Each set of options, with what follows `new JsonSerializerOptions` in C#. */
const OPTIONS = {
  plain: ["()", options({})],
  web: ["(JsonSerializerDefaults.Web)", new JsonSerializerOptions(JsonSerializerDefaults.Web)],
  names: [
    "{ WriteIndented = true, RespectNullableAnnotations = true, Converters = { new JsonStringEnumConverter() } }",
    options({ WriteIndented: true, RespectNullableAnnotations: true }, new JsonStringEnumConverter()),
  ],
  snake: [
    `{ DictionaryKeyPolicy = JsonNamingPolicy.CamelCase, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
       NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals, WriteIndented = true, IndentCharacter = '\\t', IndentSize = 1,
       NewLine = "\\r\\n", Converters = { new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower, false) } }`,
    options(
      {
        ...{
          DictionaryKeyPolicy: JsonNamingPolicy.CamelCase,
          DefaultIgnoreCondition: JsonIgnoreCondition.WhenWritingNull,
        },
        ...{ NumberHandling: JsonNumberHandling.AllowNamedFloatingPointLiterals, NewLine: "\r\n" },
        ...{ WriteIndented: true, IndentCharacter: "\t", IndentSize: 1 },
      },
      new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower, false),
    ),
  ],
  lax: [
    `{ AllowTrailingCommas = true, ReadCommentHandling = JsonCommentHandling.Skip, MaxDepth = 4,
       NumberHandling = JsonNumberHandling.WriteAsString, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault }`,
    options({
      ...{ AllowTrailingCommas: true, ReadCommentHandling: JsonCommentHandling.Skip, MaxDepth: 4 },
      ...{
        NumberHandling: JsonNumberHandling.WriteAsString,
        DefaultIgnoreCondition: JsonIgnoreCondition.WhenWritingDefault,
      },
    }),
  ],
};

const qualified = (code: string) =>
  code
    .replace(/\bJson(Serializer\w*|NamingPolicy|CommentHandling|Exception)\b/g, "System.Text.Json.$&")
    .replace(
      /\bJson(StringEnumConverter|IgnoreCondition|NumberHandling|PropertyName)\b/g,
      "System.Text.Json.Serialization.$&",
    );

const declarations = qualified(`
  #nullable enable
  enum Status { Open, OnHold } [Flags] enum Access { None = 0, Read = 1, WriteAll = 2 }
  class Line { public decimal UnitPrice { get; set; } public int Count { get; set; } public string? Note { get; set; } }
  class Order { public long Id { get; set; } public string Name { get; set; } public Status Status { get; set; }
    public List<Line> Lines { get; set; } public Dictionary<Guid, int> Stock { get; set; } public DateOnly? Due { get; set; }
    [JsonPropertyName("a.b")] public double XMLCode { get; set; } }
  class Tree { public Tree[] Children { get; set; } } class Needy { public required int Id { get; set; } }
  #nullable disable
  static Dictionary<string, Type> Shapes = new() { ${Object.keys(SHAPES).map((name) => `["${name}"] = typeof(${name})`)} };
  static JsonSerializerOptions[] Options = { ${Object.values(OPTIONS).map(([code]) => `new JsonSerializerOptions${code}`)} };
  static object Across(string shape, string json, Func<JsonException, string> tell) => Options.Select(o => Try(() => {
    object value; try { value = JsonSerializer.Deserialize(json, Shapes[shape], o); } catch (JsonException e) { return tell(e); }
    return JsonSerializer.Serialize(value, Shapes[shape], o); })).ToArray();`);

/** Reads the JSON and writes it again, under each set of options. */
const across = (shape, json, tell) =>
  Object.values(OPTIONS).map(([, each]) =>
    Try(() => {
      let value;
      try {
        value = JsonSerializer.Deserialize(json, SHAPES[shape], each);
      } catch (error) {
        if (error instanceof JsonException) return tell(error);
        throw error;
      }
      return JsonSerializer.Serialize(value, SHAPES[shape], each);
    }),
  );

const cases = (table: Record<string, string[]>) =>
  Object.entries(table).flatMap(([shape, texts]) => texts.map((json) => [shape, json]));
const strings = (...texts: string[]) => texts.map((text) => JSON.stringify(text));
const nested = (depth: number) => '{"Children":['.repeat(depth) + "]}".repeat(depth);

const GUID = "0f8fad5b-d9cb-469f-a165-70867728950e";
const DATES = strings(
  ...[
    "2003-09-28",
    "2003-09-28T14:05",
    "2003-09-28T14:05:09Z",
    "2003-09-28T14:05:09.1200000",
    "2003-09-28T14:05:09.99999999999Z",
  ],
  ...[
    "2003-09-28T14:05:09+02:00",
    "2003-01-28T14:05-08",
    "0001-01-01T00:00:00Z",
    "2003-09-28 14:05:09",
    "2003-09-28T24:00:00",
  ],
  ...["2003-02-30", "09/28/2003", "2003-09-28T14:05:09+0200", "2003-09-28T14:05:09+15:00", ""],
);

export default {
  "Reading, and writing again": {
    dotnet: `(string shape, string json) => Across(shape, json, e => $"at {e.Path} {e.LineNumber}:{e.BytePositionInLine}")`,
    declarations,
    tscorlib: (shape, json) => across(shape, json, (e) => `at ${e.Path} ${e.LineNumber}:${e.BytePositionInLine}`),
    cases: cases({
      bool: ["true", " false ", "1", '"true"', "null"],
      byte: ["255", "256", "-1", '"7"'],
      int: [
        "-0",
        "2147483647",
        "2147483648",
        "1.0",
        "1e2",
        '"12"',
        '"+12"',
        '" 12"',
        '"012"',
        '"NaN"',
        "null",
        "[1]",
        "{}",
      ],
      long: ["9007199254740993", "-9223372036854775808", "9223372036854775808", '"9007199254740993"'],
      ulong: ["18446744073709551615", "-1"],
      float: ["0.1", "16777217", "3.4e38", "1e-7", '"Infinity"'],
      double: [
        "0.1",
        "-0",
        "1e15",
        "1e16",
        "123456789012345680",
        "0.0001",
        "0.00001",
        "5e-324",
        "1E+21",
        '"NaN"',
        '"-Infinity"',
        '"1.5"',
        '"nan"',
      ],
      decimal: [
        "1.10",
        "-0.00",
        "79228162514264337593543950335",
        "79228162514264337593543950336",
        "0.12345678901234567890123456785",
        "1e2",
        "1.50E-3",
        "1e-40",
        '"1.10"',
        '"1,10"',
      ],
      char: strings("a", "é", "ab", ""),
      string: [
        ...strings("", "<a href='x'>&\"+`\\/", "\0\b\t\n\f\r\x1f\x7f", "é€😀\u2028", " !#$%()*,-.:;=?@[]^_{|}~"),
        '"\\u0041\\/"',
        '"\\ud83d"',
        "5",
        "null",
      ],
      "byte[]": [...strings("", "+/8=", "AQID", "AQI", "*"), "[1]"],
      "int?": ["null", "5", '"5"'],
      "int[]": ["[]", "[1, 2]", '[1,\n"é", 3]', "[1,null]", "{}"],
      "HashSet<string>": ['["b","a","b",null]'],
      DateTime: DATES,
      DateTimeOffset: DATES,
      DateOnly: strings("2003-09-28", "2003-9-28", "2003-09-28T00:00:00"),
      TimeOnly: strings("14:05", "14:05:09", "4:5:9", "14:05:09.12", "24:00:00", "1.00:00:00"),
      TimeSpan: strings(
        "01:02:03",
        "-1.02:03:04.5",
        "10675199.02:48:05.4775807",
        "5",
        "1:2",
        " 01:02:03",
        "25:00:00",
        "PT1H",
      ),
      Guid: strings(GUID, GUID.toUpperCase(), `{${GUID}}`, GUID.replaceAll("-", "")),
      Uri: strings("https://example.com/a?b=1&c=é", "../a"),
      Version: [...strings("1.2", "1.2.3.4", "1", "a.b"), "null"],
      Status: [
        "1",
        "7",
        "1.5",
        ...strings("OnHold", "onhold", "on_hold", "ON_HOLD", "1", " Open ", "Closed", "Open, OnHold", ""),
      ],
      Access: ["0", "3", "5", ...strings("Read, WriteAll", "write_all,read", "None")],
      "Dictionary<string, int>": ["{}", '{"Key":1,"__proto__":2,"<é>":3,"Key":4}', '{"a b":"x"}', '{"k":{}}', "[]"],
      "Dictionary<long, bool>": ['{"9007199254740993":true,"-1":false}'],
      "Dictionary<bool, int>": ['{"true":1,"False":0}'],
      "Dictionary<decimal, int>": ['{"1.10":1}'],
      "Dictionary<Status, int>": ['{"OnHold":1,"open":2}'],
      "Dictionary<DateTimeOffset, int>": ['{"2003-09-28T14:05:09+02:00":1}'],
      Order: [
        `{"Id":9007199254740993,"Name":"Zoë","Status":1,"Lines":[{"UnitPrice":1.10,"Count":0,"Note":null},null],"Stock":{"${GUID}":3},"Due":"2003-09-28","a.b":2.5}`,
        '{"id":1,"NAME":"x","lines":[],"stock":{},"Extra":{"deep":[1,{"x":null}]},"__proto__":{"Id":5}}',
        '{"Name":null}',
        '{"Id":1,"Id":2,"Name":"","Lines":[],"Stock":{}}',
        '{"Lines":[{},{"UnitPrice":true}]}',
        '{"a.b":"x"}',
        "null",
        "5",
      ],
      Needy: ["{}", '{"Id":0}'],
    }),
  },
  "Bad JSON": {
    dotnet: `(string shape, string json) => Across(shape, json, e => "refused")`,
    declarations,
    tscorlib: (shape, json) => across(shape, json, () => "refused"),
    cases: cases({
      int: ["", " ", "01", "1.", "-", "+1", "1 2", "1,", "tru", "/* c */ 1 // d", "/* 1", "\ufeff1"],
      string: ['"a', '"\n"', '"\\x"', '"\\u12"', "'a'"],
      "int[]": ["[", "[1", "[1,]", "[,]", "[1,,]", "[1 2]", "[1}", "[1,/* c */2]"],
      "Dictionary<long, bool>": ['{"x":true}', '{"1" true}', "{1:true}", '{"1":true,}', '{"1":}'],
      Needy: [
        `{"Id":1,"x":${"[".repeat(63)}${"]".repeat(63)}}`,
        `{"Id":1,"x":${"[".repeat(64)}${"]".repeat(64)}}`,
        '{"Id":1,"x":[nul]}',
      ],
      Tree: [nested(2), nested(3), nested(33), '{"Children":[{"Children":[null]}]}'],
    }),
  },
  "Writing by run-time type": {
    dotnet:
      qualified(`(double x, string text) => JsonSerializer.Serialize(new { X = x, Text = text, Big = long.MinValue, Day = DayOfWeek.Friday,
      Items = new List<object> { 1.10m, true, null, new byte[] { 251 }, Guid.Empty }, Pair = KeyValuePair.Create(1, text),
      ById = new Dictionary<Guid, int> { [Guid.Empty] = 1 } }, JsonSerializerOptions.Web)`),
    tscorlib: (X, Text) =>
      JsonSerializer.Serialize(
        {
          ...{ X, Text, Big: Int64.MinValue, Day: System.DayOfWeek.Friday },
          Items: new List([Decimal.fromJSON("1.10"), true, null, Uint8Array.of(251), Guid.Empty]),
          Pair: new KeyValuePair(1, Text),
          ById: new Dictionary([[Guid.Empty, 1]]),
        },
        JsonSerializerOptions.Web,
      ),
    cases: [[NaN, ""], [1e21, "\ud83d"], [3e9, "a\udc00😀"]], // prettier-ignore
    generate: (chance) => [
      chance.int(-999, 999) * 10 ** chance.int(-25, 25) + 0,
      globalThis.String.fromCharCode(chance.int(0, 200)),
    ],
    recorded: 40,
  },
  "Naming policies": {
    dotnet:
      qualified(`(string name) => new[] { JsonNamingPolicy.CamelCase, JsonNamingPolicy.SnakeCaseLower, JsonNamingPolicy.KebabCaseUpper }
      .Select(policy => policy.ConvertName(name)).ToArray()`),
    tscorlib: (name) =>
      [JsonNamingPolicy.CamelCase, JsonNamingPolicy.SnakeCaseLower, JsonNamingPolicy.KebabCaseUpper].map((policy) =>
        policy.ConvertName(name),
      ),
    cases: ["", "XMLFileName", "ID", "Sha256Hash", "FOO BAR", "IsURL", "Straße"].map((name) => [name]),
    generate: (chance) => [Array.from({ length: chance.int(1, 6) }, () => chance.pick([..."AABÉabé1 _."])).join("")],
    recorded: 150,
  },
} satisfies Area;
