import { wrongType } from "../../internal/runtime/guards.js";
import { hasMethodGroups } from "../../internal/runtime/method-groups.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { TypeToken } from "../../internal/types/tokens.js";
import type { ItemOf } from "../../internal/types/value-of.js";
import { anyConverter } from "./internal/by-type.js";
import { readValue, writeValue } from "./internal/converter.js";
import type { Cursor } from "./internal/cursor.js";
import { Reader } from "./internal/reader.js";
import { Writer } from "./internal/writer.js";
import { JsonException } from "./JsonException.js";
import { JsonSerializerOptions } from "./JsonSerializerOptions.js";
import { converterOf } from "./JsonShape.js";

type Options = Readonly<JsonSerializerOptions> | null;

/**
 * Writes the JSON that System.Text.Json writes, and reads it with no loss: a Decimal keeps its scale, and a `long` every
 * digit. A {@link JsonShape} takes the place of the .NET class.
 *
 * @example
 * ```ts
 * import { Console, Decimal } from "tscorlib/System";
 * import { JsonSerializer, JsonSerializerOptions } from "tscorlib/System/Text/Json";
 *
 * const line = { Id: 9007199254740993n, Price: Decimal.fromJSON("1.10") };
 * Console.WriteLine(JsonSerializer.Serialize(line, JsonSerializerOptions.Web)); // {"id":9007199254740993,"price":1.10}
 * ```
 */
export abstract class JsonSerializer {
  static [fullName] = "System.Text.Json.JsonSerializer";

  static {
    hasMethodGroups(this);
  }

  /**
   * Writes a value by the types that it has at run time. An object gives its own, enumerable properties.
   * @throws {@link JsonException} when it nests too deeply, as one that holds itself does.
   * @throws {@link ArgumentException} for NaN or an infinity, unless `NumberHandling` allows them.
   * @throws {@link NotSupportedException} for a key, or an object of the library's, that JSON cannot hold.
   */
  static Serialize(this: void, value: unknown, options?: Options): string;
  /**
   * Writes a value by its shape.
   * @throws {@link JsonException} when it does not fit the shape, or nests too deeply.
   */
  static Serialize<Shape extends TypeToken>(
    this: void,
    value: NoInfer<ItemOf<Shape>> | null,
    shape: Shape,
    options?: Options,
  ): string;
  static Serialize(value: unknown, ...rest: unknown[]): string {
    const hasShape = rest.length > 1 || (rest[0] != null && !(rest[0] instanceof JsonSerializerOptions));
    const converter = hasShape ? converterOf(rest.shift(), "shape") : anyConverter;
    const writer = new Writer(rest[0] as Options);
    return withinStack(writer, () => writeValue(writer, converter, value));
  }

  /** Like `Serialize`, as bytes. */
  static SerializeToUtf8Bytes(this: void, value: unknown, options?: Options): Uint8Array;
  /** Like `Serialize` with a shape, as bytes. */
  static SerializeToUtf8Bytes<Shape extends TypeToken>(
    this: void,
    value: NoInfer<ItemOf<Shape>> | null,
    shape: Shape,
    options?: Options,
  ): Uint8Array;
  static SerializeToUtf8Bytes(value: unknown, ...rest: unknown[]): Uint8Array {
    return new TextEncoder().encode(JsonSerializer.Serialize(value, ...(rest as [])));
  }

  /**
   * Reads JSON as a shape. It returns null only for the JSON `null`.
   * @param json Text, or its UTF-8 bytes.
   * @throws {@link JsonException} with the path, when it is not JSON, does not fit the shape, or nests too deeply.
   * @throws {@link NotSupportedException} for a value whose shape is `Object`.
   */
  static Deserialize<Shape extends TypeToken>(
    this: void,
    json: string | Uint8Array,
    shape: Shape,
    options?: Options,
  ): ItemOf<Shape> | null {
    const reader = new Reader(textOf(json), options);
    const converter = converterOf(shape, "shape");
    const value = withinStack(reader, () => readValue(reader, converter));
    reader.checkEnd();
    return value as ItemOf<Shape> | null;
  }
}

function textOf(json: unknown): string {
  if (typeof json === "string") return json;
  if (!ArrayBuffer.isView(json)) throw wrongType(json, "json", "a string or UTF-8 bytes");
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(json as Uint8Array);
  } catch (error) {
    throw new JsonException("The bytes are not UTF-8.", "$", null, null, error);
  }
}

/** A large MaxDepth may allow more than the engine's stack does. Firefox then throws an InternalError. */
function withinStack<T>(cursor: Cursor, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const isOverflow = cursor.steps.length > 500 && ["RangeError", "InternalError"].includes((error as Error).name);
    throw isOverflow ? cursor.fault("The JSON nests too deeply for the stack.", error) : error;
  }
}
