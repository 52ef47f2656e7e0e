// The library's statics, as callbacks. In C#, `Select(int.Parse)` picks the overload of one parameter. Here one function
// serves every overload, and would take an index for a style, a base or a number of digits.

/** Their statics are listed on first need, so that a program without LINQ pays nothing. */
const unlisted: object[] = [];
const statics = new WeakSet<object>();

/** Notes that no static method of this type takes an index as its second argument. */
export function hasMethodGroups<T extends object>(type: T): T {
  unlisted.push(type);
  return type;
}

export function isMethodGroup(callback: object): boolean {
  for (const type of unlisted.splice(0)) {
    for (const { value } of Object.values(Object.getOwnPropertyDescriptors(type)))
      if (typeof value === "function") statics.add(value as object);
  }
  return statics.has(callback);
}
