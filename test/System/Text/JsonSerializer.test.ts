// What has no counterpart to record from .NET. The rest is in conformance/areas/json.ts.
import { arrayType, configure, typed, withCulture } from "tscorlib/language";
import * as System from "tscorlib/System";
import { List } from "tscorlib/System/Collections/Generic";
import { CultureInfo } from "tscorlib/System/Globalization";
import { JsonException, JsonSerializer, JsonSerializerOptions, JsonShape } from "tscorlib/System/Text/Json";
import { expect, onTestFinished, test } from "vitest";

const { ArgumentException, Decimal, Int32, NotSupportedException } = System;
const { Deserialize, Serialize } = JsonSerializer;
const withOptions = (settings) => Object.assign(new JsonSerializerOptions(), settings);

test("a key named __proto__ is only a key", () => {
  const json = '{"__proto__":{"x":1}}';
  const inner = JsonShape.record(Int32);
  for (const shape of [JsonShape.record(inner), JsonShape.object({ ["__proto__"]: inner })]) {
    const value = Deserialize(json, shape);
    expect([Object.getPrototypeOf(value), value.x]).toEqual([Object.prototype, undefined]);
    expect([Serialize(value, shape), Serialize(value)]).toEqual([json, json]);
  }
});

test("nesting past the limit, or past the stack, gets a JsonException", () => {
  const Nested = JsonShape.array(JsonShape.lazy(() => Nested));
  const deep = "[".repeat(1_000_000);
  expect(() => Deserialize(deep, Nested)).toThrow(expect.objectContaining({ Path: `$${"[0]".repeat(64)}` }));
  expect(() => Deserialize(deep, Nested, withOptions({ MaxDepth: 2 ** 30 }))).toThrow(JsonException);
  const cycle = { Next: null };
  cycle.Next = cycle;
  expect(() => Serialize(cycle)).toThrow(JsonException);
  expect(() => Serialize(cycle, withOptions({ MaxDepth: 2 ** 30 }))).toThrow(JsonException);
});

test("a huge number costs no more than its length", () => {
  for (const shape of [Decimal, System.Int64])
    for (const json of ["9".repeat(2_000_000), "1e999999999999", `"${"0".repeat(200_000)}x"`])
      expect(() => Deserialize(json, shape, JsonSerializerOptions.Web)).toThrow(JsonException);
});

test("a value that does not fit its shape is refused, with its path", () => {
  const shape = JsonShape.object({ Counts: arrayType(Int32) });
  for (const item of [1.5, 2 ** 31, "1", null])
    expect(() => Serialize({ Counts: [0, item] }, shape)).toThrow(expect.objectContaining({ Path: "$.Counts[1]" }));
});

test("what JSON cannot hold is refused", () => {
  expect(() => JsonShape.array(List)).toThrow(ArgumentException);
  expect(() => JsonShape.dictionary(JsonShape.array(Int32), Int32)).toThrow(NotSupportedException);
  expect(() => Deserialize("1", System.Object)).toThrow(NotSupportedException);
  expect(() => Serialize(new Map([[{}, 1]]))).toThrow(NotSupportedException);
  expect(() => Serialize({ Call() {} })).toThrow(JsonException);
  expect(() => Serialize(1, withOptions({ NewLine: "\r" }))).toThrow(System.ArgumentOutOfRangeException);
});

test("a class keeps its own defaults, and a converter makes a type of one's own", () => {
  class Link {
    Target = new URL("https://example.com/");
    Visits = 7;
  }
  const Url = JsonShape.converted(System.String, (text) => new URL(text), String);
  const shape = JsonShape.object({ Target: Url, Visits: Int32 }, () => new Link());
  const link = Deserialize('{"Target":"https://example.org/a"}', shape);
  expect([link.constructor, link.Target.pathname]).toEqual([Link, "/a"]);
  expect(Serialize(link, shape)).toBe('{"Target":"https://example.org/a","Visits":7}');
  expect(() => Deserialize('{"Target":"?"}', shape)).toThrow(expect.objectContaining({ Path: "$.Target" }));
});

test("bytes are UTF-8", () => {
  expect(Deserialize(Buffer.from('"é"'), System.String)).toBe("é");
  expect(() => Deserialize(Uint8Array.of(0x22, 0xff, 0x22), System.String)).toThrow(JsonException);
  expect(JsonSerializer.SerializeToUtf8Bytes(1)).toEqual(Uint8Array.of(0x31));
});

test("a marked array is written as its element type", () => {
  expect(Serialize(typed([Math.fround(0.1)], System.Single))).toBe("[0.1]");
});

test("neither the culture nor the profile changes a number", () => {
  configure({ profile: "framework" });
  onTestFinished(() => void configure({ profile: "modern" }));
  const shape = JsonShape.object({ A: Decimal, B: arrayType(System.Double) });
  const json = '{"A":1.10,"B":[0.30000000000000004,0.7999999999999999,-0]}';
  expect(withCulture(new CultureInfo("de-DE"), () => Serialize(Deserialize(json, shape), shape))).toBe(json);
});
