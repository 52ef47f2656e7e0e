import { IDictionary as IGenericDictionary } from "../System/Collections/Generic/IDictionary.js";
import { ISet } from "../System/Collections/Generic/ISet.js";
import { IDictionary } from "../System/Collections/IDictionary.js";
import { BaseCollection, contents } from "../System/Collections/internal/base/collection.js";
import { fullName } from "../System/internal/runtime/symbols.js";
import { typeOf } from "../System/internal/types/identify.js";
import { Object as SystemObject } from "../System/Object.js";

/** What Jest and Vitest give a tester as `this`. */
interface Runner {
  equals(a: unknown, b: unknown, testers: never): boolean;
}

/**
 * Makes `toEqual` and its kin compare the library's values by `Equals`, so that 1.10m equals 1.1m, and its collections by
 * their items. The order does not count in a set or a dictionary. Pass it to `expect.addEqualityTesters`.
 * @param testers The runner's testers, which it passes on when it compares the items.
 * @returns Undefined for other values, which the runner then compares itself.
 */
export function equalityTester(this: Runner, a: unknown, b: unknown, testers?: unknown): boolean | undefined {
  if (!(a instanceof SystemObject && b instanceof SystemObject)) return undefined;
  const areEqual = (x: unknown, y: unknown): boolean => this.equals(x, y, testers as never);
  if (a instanceof BaseCollection || b instanceof BaseCollection) {
    if (!(a instanceof BaseCollection && b instanceof BaseCollection) || a.constructor !== b.constructor) return false;
    const [mine, theirs] = [[...a[contents]()], [...b[contents]()]];
    const isUnordered = [ISet, IDictionary, IGenericDictionary].some((type) => typeOf(type).IsInstanceOfType(a));
    return isUnordered ? haveSameItems(mine, theirs, areEqual) : areEqual(mine, theirs);
  }
  // The fields of a pair or of a user's class may hold collections, which `Equals` would compare by identity.
  const isOurs = Object.hasOwn(a.constructor, fullName) && !(Symbol.iterator in a);
  return isOurs && a.Equals !== SystemObject.prototype.Equals ? a.Equals(b) : undefined;
}

function haveSameItems(mine: unknown[], theirs: unknown[], areEqual: (a: unknown, b: unknown) => boolean): boolean {
  if (mine.length !== theirs.length) return false;
  return mine.every((item) => {
    const match = theirs.findIndex((other) => areEqual(item, other));
    return match >= 0 && theirs.splice(match, 1).length > 0;
  });
}
