/** An object with a property for each name, whose value is made on first use. */
export function palette<Name extends string, Item, Holder extends object = object>(
  names: Readonly<Record<Name, unknown>>,
  make: (name: Name) => Item,
  holder = {} as Holder,
): Holder & Readonly<Record<Name, Item>> {
  for (const name of Object.keys(names) as Name[]) {
    let item: Item | undefined;
    Object.defineProperty(holder, name, { get: () => (item ??= make(name)), enumerable: true });
  }
  return holder as Holder & Readonly<Record<Name, Item>>;
}
