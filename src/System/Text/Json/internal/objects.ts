// Objects, property by property.
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import { describe } from "../../../internal/runtime/describe.js";
import { areEqual } from "../../../internal/runtime/equality.js";
import { JsonIgnoreCondition } from "../Serialization/JsonIgnoreCondition.js";
import { readValue, REFERENCE, writeValue, type Converter } from "./converter.js";
import type { Cursor, Options } from "./cursor.js";
import { quoted, type Writer } from "./writer.js";

export interface Property {
  readonly key: string;
  readonly converter: Converter;
  /** Its name in JSON, where that is not the policy's to choose. */
  readonly name?: string | undefined;
  readonly isRequired?: boolean | undefined;
}

type Fields = Record<string, unknown>;

const fold = (options: Options, name: string): string =>
  options.PropertyNameCaseInsensitive ? name.toUpperCase() : name;

const nameOf = (options: Options, { name, key }: Property): string =>
  name ?? options.PropertyNamingPolicy?.ConvertName(key) ?? key;

/** The properties by their folded names, each with its name in JSON. */
function layoutOf(options: Options, properties: readonly Property[]): Map<string, Named> {
  const layout = new Map<string, Named>();
  for (const property of properties) {
    const name = nameOf(options, property);
    if (layout.has(fold(options, name)))
      throw new InvalidOperationException(`Two properties have the JSON name ${describe(name)}.`);
    layout.set(fold(options, name), { ...property, name, json: quoted(name) });
  }
  return layout;
}

interface Named extends Property {
  readonly name: string;
  readonly json: string;
}

/** @param create Makes the object to fill. Without it the object is plain, and what the JSON lacks gets its default. */
export function objectConverter(properties: readonly Property[], create?: () => object): Converter {
  const layouts = new WeakMap<Cursor, Map<string, Named>>();
  const layoutFor = (cursor: Cursor): Map<string, Named> => {
    let layout = layouts.get(cursor);
    if (!layout) layouts.set(cursor, (layout = layoutOf(cursor.options, properties)));
    return layout;
  };
  const blank = (): object => Object.fromEntries(properties.map(({ key, converter }) => [key, converter.blank()]));
  const hasRequired = properties.some(({ isRequired }) => isRequired);
  return {
    name: "an object",
    ...REFERENCE,
    read(reader) {
      if (reader.peek() !== "object") throw reader.wrongKind("an object");
      const layout = layoutFor(reader);
      const result = (create ?? blank)() as Fields;
      const missing = new Set(hasRequired ? [...layout.values()].filter(({ isRequired }) => isRequired) : []);
      reader.readObject((name) => {
        const property = layout.get(fold(reader.options, name));
        if (!property) {
          reader.skip();
          return;
        }
        const value = readValue(reader, property.converter);
        if (value === null) checkMayBeNull(reader, property);
        result[property.key] = value;
        missing.delete(property);
      });
      if (missing.size > 0)
        throw reader.fault(`The object lacks ${Array.from(missing, ({ json }) => json).join(", ")}.`);
      return result;
    },
    write: (writer, value) => writeProperties(writer, layoutFor(writer).values(), value),
  };
}

/** Writes the own, enumerable properties of an object that no shape describes. */
export function writeFields(writer: Writer, value: object, converter: Converter): string {
  const keys = Object.keys(value).filter((key) => (value as Fields)[key] !== undefined);
  const properties = keys.map((key) => ({ key, converter }));
  return writeProperties(writer, layoutOf(writer.options, properties).values(), value);
}

function writeProperties(writer: Writer, properties: Iterable<Named>, object: unknown): string {
  if (typeof object !== "object" || Array.isArray(object)) throw writer.wrongValue(object, "an object");
  const parts: string[] = [];
  for (const property of properties) {
    const value = (object as Fields)[property.key];
    if (isIgnored(writer.options, property, value)) continue;
    const json = writer.inside(property.key, () => {
      if (value == null) checkMayBeNull(writer, property);
      return writeValue(writer, property.converter, value);
    });
    parts.push(writer.property(property.json, json));
  }
  return writer.enclose("{", parts, "}");
}

function isIgnored({ DefaultIgnoreCondition: condition }: Options, { converter }: Property, value: unknown): boolean {
  if (condition === JsonIgnoreCondition.Never) return false;
  return value == null || (condition === JsonIgnoreCondition.WhenWritingDefault && areEqual(converter.blank(), value));
}

function checkMayBeNull(cursor: Cursor, { converter, json }: Named): void {
  if (cursor.options.RespectNullableAnnotations && converter.nulls === "tolerated")
    throw cursor.fault(`The property ${json} is null, but its shape is not nullable.`);
}
