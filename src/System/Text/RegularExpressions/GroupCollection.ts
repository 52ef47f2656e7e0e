import type { Ref } from "../../../language/ref.js";
import type { IReadOnlyList } from "../../Collections/Generic/IReadOnlyList.js";
import { checkRange, checkRef, checkString, INT32_MAX, INT32_MIN } from "../../runtime/guards.js";
import { fullName } from "../../runtime/symbols.js";
import { Group, NO_SLOT } from "./Group.js";
import type { Match } from "./Match.js";
import type { Hit } from "./matching/engine.js";
import { itemAt, ResultList } from "./matching/result-list.js";
import type { Search } from "./matching/search.js";

let missing: Group | undefined;

/**
 * The groups of one match. Group 0 is the match itself.
 *
 * As in .NET, enumerating gives the groups numbered 0 to `Count - 1`. For a pattern that leaves gaps in its numbers,
 * loop over {@link Regex.GetGroupNumbers} instead.
 */
export class GroupCollection extends ResultList<Group> implements IReadOnlyList<Group> {
  static override [fullName] = "System.Text.RegularExpressions.GroupCollection";

  readonly #search: Search | null;
  readonly #hit: Hit | null;
  /** By slot. */
  readonly #groups: (Group | undefined)[];

  /** @internal */
  constructor(match: Match, search: Search | null, hit: Hit | null) {
    super();
    this.#search = search;
    this.#hit = hit;
    this.#groups = new Array<Group | undefined>(search ? search.pattern.groups.count : 1);
    this.#groups[0] = match;
  }

  /** The number of groups in the pattern, with group 0. It is 1 for a match that failed. */
  get Count(): number {
    return this.#groups.length;
  }

  /** The names of the groups. */
  get Keys(): string[] {
    return Array.from(this, (group) => group.Name);
  }

  /** The groups, as enumerating gives them. */
  get Values(): Group[] {
    return [...this];
  }

  /** The group with this number. If there is none, it is a group whose `Success` is false. */
  get_Item(groupnum: number): Group;
  /** The group with this name. If there is none, it is a group whose `Success` is false. */
  get_Item(groupname: string): Group;
  get_Item(key: number | string): Group {
    const slot = typeof key === "number" ? this.#slotOfNumber(key) : this.#slotOfName(key);
    return slot === undefined ? (missing ??= new Group(null, null, NO_SLOT)) : this.#groupAt(slot);
  }

  /** Whether the pattern has a group of this name, whether or not it captured. */
  ContainsKey(key: string): boolean {
    return this.#slotOfName(key) !== undefined;
  }

  /** Reads the group of this name into `value`, or null, and returns whether the pattern has it. */
  TryGetValue(key: string, value: Ref<Group | null>): boolean {
    const slot = this.#slotOfName(key);
    checkRef(value, "value");
    value.value = slot === undefined ? null : this.#groupAt(slot);
    return slot !== undefined;
  }

  [itemAt](index: number): Group | undefined {
    return index < this.Count ? this.get_Item(index) : undefined;
  }

  #groupAt(slot: number): Group {
    return (this.#groups[slot] ??= new Group(this.#search, this.#hit, slot));
  }

  #slotOfNumber(groupnum: number): number | undefined {
    checkRange(groupnum, INT32_MIN, INT32_MAX, "groupnum");
    return groupnum === 0 ? 0 : this.#search?.pattern.groups.slotOfNumber(groupnum);
  }

  #slotOfName(name: string): number | undefined {
    checkString(name, "name");
    return this.#search?.pattern.groups.slotOfName(name);
  }
}
