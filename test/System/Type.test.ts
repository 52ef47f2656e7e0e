import {
  ArgumentException,
  ArgumentNullException,
  Int32,
  Lazy,
  Object as SystemObject,
  ObjectDisposedException,
  Type,
} from "tscorlib/System";
import { expect, test } from "vitest";

test.each([5, "Int32", {}, [], Object.create(null)])("%o is refused as a type", (junk) => {
  expect(() => Type.of(junk)).toThrow(ArgumentException);
});

test("null is no type, and has none", () => {
  expect(() => Type.of(null)).toThrow(ArgumentNullException);
  expect(() => Type.ofValue(null)).toThrow(ArgumentNullException);
  expect(() => Type.ofValue(undefined)).toThrow(ArgumentNullException);
  expect(() => Type.of(Int32).IsSubclassOf(null)).toThrow(ArgumentNullException);
  expect(() => ObjectDisposedException.ThrowIf(true, null)).toThrow(ObjectDisposedException);
});

test("plain data is an Object, whatever its fields are called", () => {
  expect(Type.ofValue({ constructor: "Brunel" })).toBe(Type.of(SystemObject));
  expect(Type.ofValue(Object.create(null))).toBe(Type.of(SystemObject));
});

test("a typed array and its class have one type, and a Buffer is a byte array", () => {
  expect(Type.ofValue(new Int32Array(1))).toBe(Type.of(Int32Array));
  expect(Type.ofValue(Buffer.alloc(1))).toBe(Type.of(Uint8Array));
});

test("a generic type is named with its number of parameters", () => {
  expect(Type.of(Lazy).Name).toBe("Lazy`1");
});
