import { ArgumentException } from "../../ArgumentException.js";
import { Dictionary } from "../../Collections/Generic/Dictionary.js";
import { HashSet } from "../../Collections/Generic/HashSet.js";
import { List } from "../../Collections/Generic/List.js";
import { checkFunction, checkString, wrongType } from "../../internal/runtime/guards.js";
import { once } from "../../internal/runtime/once.js";
import type { instanceType } from "../../internal/types/declarations.js";
import { typeOf } from "../../internal/types/identify.js";
import type { TypeToken } from "../../internal/types/tokens.js";
import type { ItemOf } from "../../internal/types/value-of.js";
import { converterOfType } from "./internal/by-type.js";
import { dictionaryConverter, nullableConverter, sequenceConverter } from "./internal/containers.js";
import { parsed, type Converter } from "./internal/converter.js";
import { objectConverter, type Property } from "./internal/objects.js";
import { stringConverter } from "./internal/scalars.js";

type Description = Omit<Property, "key">;

const description = Symbol("description");

/**
 * Tells {@link JsonSerializer} what a .NET class would: the properties of an object, and their types. Where a shape is
 * expected, these types will do as they are: the primitive ones, String, Decimal, Guid, Version, Uri, the dates and times, any
 * enum, and `arrayType` of those; `arrayType(Byte)` is Base64. Anything else throws {@link ArgumentException}.
 *
 * @example
 * ```ts
 * import { Console, Decimal, Int64, String } from "tscorlib/System";
 * import { JsonSerializer, JsonShape } from "tscorlib/System/Text/Json";
 * import type { ValueOf } from "tscorlib/language";
 *
 * const Bill = JsonShape.object({ Id: Int64, Amounts: JsonShape.array(Decimal), Note: JsonShape.nullable(String) });
 * type Bill = ValueOf<typeof Bill>;
 *
 * const bill: Bill | null = JsonSerializer.Deserialize('{"Id":9007199254740993,"Amounts":[1.10]}', Bill);
 * Console.WriteLine("{0} {1}", bill?.Id, bill?.Amounts[0]); // 9007199254740993 1.10
 * ```
 */
export class JsonShape<T> {
  /** Exists for the compiler alone, so that `ValueOf` gives `T`. */
  declare readonly [instanceType]: T;
  /** @internal */
  readonly [description]: Description;

  private constructor(details: Description) {
    this[description] = details;
  }

  /**
   * A plain object. The keys are the names of its properties, which the naming policy respells. Reading skips other
   * properties, and gives a missing one the default of its type.
   */
  static object<Shapes extends Record<string, TypeToken>>(
    properties: Shapes,
  ): JsonShape<{ [Key in keyof Shapes]: ItemOf<Shapes[Key]> }>;
  /**
   * An instance of a class.
   * @param create Makes the instance that reading fills. A missing property keeps the value that it has there.
   */
  static object<T extends object>(properties: { [Key in keyof T]?: TypeToken }, create: () => T): JsonShape<T>;
  static object(properties: Record<string, unknown>, create?: () => object): JsonShape<object> {
    if (Object(properties) !== properties) throw wrongType(properties, "properties", "an object of shapes");
    if (create !== undefined) checkFunction(create, "create");
    const list = Object.entries(properties).map(([key, shape]) => ({ key, ...describeShape(shape, key) }));
    return new JsonShape({ converter: objectConverter(list, create) });
  }

  /** A JavaScript array. Any iterable can be written as one, and so for `list` and `set`. */
  static array<Item extends TypeToken>(item: Item): JsonShape<ItemOf<Item>[]> {
    return new JsonShape({ converter: sequenceConverter(converterOf(item, "item"), (items) => items) });
  }

  /** A List. */
  static list<Item extends TypeToken>(item: Item): JsonShape<List<ItemOf<Item>>> {
    return new JsonShape({ converter: sequenceConverter(converterOf(item, "item"), (items) => new List(items)) });
  }

  /** A HashSet. */
  static set<Item extends TypeToken>(item: Item): JsonShape<HashSet<ItemOf<Item>>> {
    return new JsonShape({ converter: sequenceConverter(converterOf(item, "item"), (items) => new HashSet(items)) });
  }

  /**
   * A Dictionary, which is an object in JSON. Of two equal keys, the last wins.
   * @throws {@link NotSupportedException} when the key is an object, a collection or nullable.
   */
  static dictionary<Key extends TypeToken, Value extends TypeToken>(
    key: Key,
    value: Value,
  ): JsonShape<Dictionary<ItemOf<Key>, ItemOf<Value>>> {
    const make = (entries: [unknown, unknown][]): unknown => {
      const table = new Dictionary();
      for (const entry of entries) table.set_Item(...entry);
      return table;
    };
    return new JsonShape({
      converter: dictionaryConverter(converterOf(key, "key"), converterOf(value, "value"), make),
    });
  }

  /** A dictionary with string keys, as a plain object. JavaScript puts the keys that are integers first. */
  static record<Value extends TypeToken>(value: Value): JsonShape<Record<string, ItemOf<Value>>> {
    return new JsonShape({
      converter: dictionaryConverter(stringConverter, converterOf(value, "value"), Object.fromEntries),
    });
  }

  /** Stands in for `T?`: the shape, or null. */
  static nullable<Shape extends TypeToken>(shape: Shape): JsonShape<ItemOf<Shape> | null> {
    const details = describeShape(shape, "shape");
    return new JsonShape({ ...details, converter: nullableConverter(details.converter) });
  }

  /** Stands in for `required`: reading throws {@link JsonException} when the property is missing. */
  static required<Shape extends TypeToken>(shape: Shape): JsonShape<ItemOf<Shape>> {
    return new JsonShape({ ...describeShape(shape, "shape"), isRequired: true });
  }

  /** Stands in for `[JsonPropertyName]`: the property has this name in JSON, whatever the policy. */
  static named<Shape extends TypeToken>(name: string, shape: Shape): JsonShape<ItemOf<Shape>> {
    checkString(name, "name");
    return new JsonShape({ ...describeShape(shape, "shape"), name });
  }

  /** For an object or a collection that holds its own shape: `shape` is called on first use. */
  static lazy<T>(shape: () => JsonShape<T>): JsonShape<T> {
    checkFunction(shape, "shape");
    const inner = once(() => converterOf(shape(), "shape"));
    const read: Converter["read"] = (reader) => inner().read(reader);
    const write: Converter["write"] = (writer, value) => inner().write(writer, value);
    return new JsonShape({ converter: { name: "an object", nulls: "tolerated", blank: () => null, read, write } });
  }

  /**
   * Stands in for a JsonConverter: a type of your own, which JSON holds as another shape. Neither function is given null.
   * @param read What it throws becomes the cause of a {@link JsonException}.
   */
  static converted<Shape extends TypeToken, T>(
    shape: Shape,
    read: (held: ItemOf<Shape>) => T,
    write: (value: T) => ItemOf<Shape>,
  ): JsonShape<T> {
    const inner = converterOf(shape, "shape");
    checkFunction(read, "read");
    checkFunction(write, "write");
    return new JsonShape({
      converter: {
        name: inner.name,
        nulls: inner.nulls,
        blank: () => null,
        read: (reader) => parsed(reader, read, inner.read(reader) as ItemOf<Shape>),
        write: (writer, value) => inner.write(writer, write(value as T)),
      },
    });
  }
}

function describeShape(shape: unknown, name: string): Description {
  if (shape instanceof JsonShape) return shape[description];
  const type = typeOf(shape, name);
  const converter = converterOfType(type);
  if (!converter) throw new ArgumentException(`${type.Name} is no shape by itself: describe it with JsonShape.`, name);
  return { converter };
}

export const converterOf = (shape: unknown, name: string): Converter => describeShape(shape, name).converter;
