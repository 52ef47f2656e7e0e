// Lists and grids that show the items of another list.
import { ArgumentException } from "../../../../ArgumentException.js";
import type { Handler } from "../../../../ComponentModel/Handler.js";
import { textOf } from "../../../../internal/composite-format/text-of.js";
import { describe } from "../../../../internal/runtime/describe.js";
import { String as SystemString } from "../../../../String.js";
import { Checked } from "../controls/properties.js";

/** A list that says when it changes, as a BindingList and a BindingSource do. */
interface Observable {
  add_ListChanged(handler: Handler): void;
  remove_ListChanged(handler: Handler): void;
}

/** The rule of a `DataSource` property. */
export const dataSource = new Checked<unknown>(null, (value) => {
  if (value != null && (typeof value !== "object" || !(Symbol.iterator in value)))
    throw new ArgumentException(`A DataSource must be an array or a list, but is ${describe(value)}.`, "value");
  return value ?? null;
});

export const itemsOf = (source: unknown): unknown[] => (source == null ? [] : [...(source as Iterable<unknown>)]);

/** Calls back whenever the present source of a control changes. */
export class SourceWatcher {
  readonly #onChange: Handler;
  #source: Partial<Observable> | null = null;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  watch(source: unknown): void {
    this.#source?.remove_ListChanged?.(this.#onChange);
    this.#source = source as Partial<Observable> | null;
    this.#source?.add_ListChanged?.(this.#onChange);
  }
}

/** The member of that name, or the item itself when it has none. */
export const memberOf = (item: unknown, name: string): unknown =>
  name !== "" && name in Object(item) ? Reflect.get(Object(item), name) : item;

/** The properties of an item's class, the derived class's first; for a plain object, its fields. */
export function propertiesOf(item: unknown): { readonly name: string; readonly isReadOnly: boolean }[] {
  const found = new Map<string, boolean>();
  for (
    let type = Reflect.getPrototypeOf(Object(item) as object);
    type && type !== Object.prototype;
    type = Reflect.getPrototypeOf(type)
  )
    for (const [name, described] of Object.entries(Object.getOwnPropertyDescriptors(type)))
      if (described.get && !found.has(name)) found.set(name, !described.set);
  if (found.size === 0 && typeof item === "object") for (const name of Object.keys(item ?? {})) found.set(name, false);
  return Array.from(found, ([name, isReadOnly]) => ({ name, isReadOnly }));
}

/** A value as a list or a grid shows it. */
export function formatted(value: unknown, format: string): string {
  return value == null ? "" : format === "" ? textOf(value) : SystemString.Format(`{0:${format}}`, value);
}
