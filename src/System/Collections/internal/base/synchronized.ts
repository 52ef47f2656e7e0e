// `Synchronized`. A call of the library is never interrupted by another thread that shares its heap, so no lock is taken.
import { wrongType } from "../../../internal/runtime/guards.js";
import { Object as SystemObject } from "../../../Object.js";
import { BaseCollection } from "./collection.js";

/** A view that passes every member on to the collection, but answers true to `IsSynchronized`. */
export function synchronizedView<Collection extends BaseCollection<unknown>>(
  collection: Collection,
  name: string,
): Collection {
  if (!(collection instanceof BaseCollection)) throw wrongType(collection, name, "a collection");
  const view = Object.create(Object.getPrototypeOf(collection) as object) as Collection;
  Object.defineProperty(view, "IsSynchronized", { value: true });
  for (
    let owner: object = collection;
    owner !== SystemObject.prototype;
    owner = Object.getPrototypeOf(owner) as object
  ) {
    for (const key of Reflect.ownKeys(owner)) {
      if (key !== "constructor" && !Object.hasOwn(view, key))
        Object.defineProperty(view, key, forwarded(collection, owner, key));
    }
  }
  return view;
}

function forwarded(collection: object, owner: object, key: PropertyKey): PropertyDescriptor {
  const member: unknown = Object.getOwnPropertyDescriptor(owner, key)?.value;
  if (typeof member === "function") return { value: member.bind(collection) as unknown };
  return {
    enumerable: Object.prototype.propertyIsEnumerable.call(owner, key),
    get: (): unknown => Reflect.get(collection, key),
    set: (value) => Reflect.set(collection, key, value),
  };
}
