/** A class and the classes that it extends, nearest first. */
export function inheritanceChain(type: object): object[] {
  const base: unknown = Object.getPrototypeOf(type);
  return typeof base === "function" && base !== Function.prototype ? [type, ...inheritanceChain(base)] : [type];
}

/** The names of the properties that a class and its bases declare with a getter. */
export function gettersOf(type: object, which: "settable" | "all"): string[] {
  return inheritanceChain(type)
    .flatMap((each) => Object.entries(Object.getOwnPropertyDescriptors((each as { prototype: object }).prototype)))
    .filter(([, member]) => member.get !== undefined && (which === "all" || member.set !== undefined))
    .map(([name]) => name);
}
