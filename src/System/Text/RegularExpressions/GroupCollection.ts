import { IList } from "../../Collections/Generic/IList.js";
import { IList as ClassicList } from "../../Collections/IList.js";
import { implement } from "../../internal/types/declarations.js";
import type { Ref } from "../../../language/ref.js";
import { IReadOnlyList } from "../../Collections/Generic/IReadOnlyList.js";
import { checkRange, checkRef, checkString, INT32_MAX, INT32_MIN } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Group, NO_SLOT } from "./Group.js";
import type { Match } from "./Match.js";
import type { Hit } from "./internal/matching/engine.js";
import { _groups, _hit, _search } from "./internal/matching/fields.js";
import { itemAt, ResultList } from "./internal/matching/result-list.js";
import type { Search } from "./internal/matching/search.js";

let missing: Group | undefined;

/** The groups of one match, in the order of their numbers. The first is the match itself. */
export class GroupCollection extends ResultList<Group> implements IReadOnlyList<Group> {
  static override [fullName] = "System.Text.RegularExpressions.GroupCollection";

  static {
    implement(this, ClassicList, IList, IReadOnlyList);
  }

  /** @internal */
  declare [_search]: Search | null;
  /** @internal */
  declare [_hit]: Hit | null;
  /** @internal By slot. */
  declare [_groups]: (Group | undefined)[];

  /** @internal */
  constructor(match: Match, search: Search | null, hit: Hit | null) {
    super();
    this[_search] = search;
    this[_hit] = hit;
    this[_groups] = new Array<Group | undefined>(search ? search.pattern.groups.count : 1);
    this[_groups][0] = match;
  }

  /** The number of groups in the pattern, with group 0. It is 1 for a match that failed. */
  get Count(): number {
    return this[_groups].length;
  }

  /** The names of the groups. */
  get Keys(): string[] {
    return Array.from(this, (group) => group.Name);
  }

  /** The groups. */
  get Values(): Group[] {
    return [...this];
  }

  /** The group with this number. If there is none, it is a group whose `Success` is false. */
  get_Item(groupnum: number): Group;
  /** The group with this name. If there is none, it is a group whose `Success` is false. */
  get_Item(groupname: string): Group;
  get_Item(key: number | string): Group {
    const slot = typeof key === "number" ? slotOfNumber(this, key) : slotOfName(this, key);
    return slot === undefined ? (missing ??= new Group(null, null, NO_SLOT)) : groupAt(this, slot);
  }

  /** Whether the pattern has a group of this name, whether or not it captured. */
  ContainsKey(key: string): boolean {
    return slotOfName(this, key) !== undefined;
  }

  /** Reads the group of this name into `value`, or null, and returns whether the pattern has it. */
  TryGetValue(key: string, value: Ref<Group | null>): boolean {
    const slot = slotOfName(this, key);
    checkRef(value, "value");
    value.value = slot === undefined ? null : groupAt(this, slot);
    return slot !== undefined;
  }

  [itemAt](index: number): Group | undefined {
    return index < this.Count ? groupAt(this, index) : undefined;
  }
}

function groupAt(groups: GroupCollection, slot: number): Group {
  return (groups[_groups][slot] ??= new Group(groups[_search], groups[_hit], slot));
}

function slotOfNumber(groups: GroupCollection, groupnum: number): number | undefined {
  checkRange(groupnum, INT32_MIN, INT32_MAX, "groupnum");
  return groupnum === 0 ? 0 : groups[_search]?.pattern.groups.slotOfNumber(groupnum);
}

function slotOfName(groups: GroupCollection, name: string): number | undefined {
  checkString(name, "name");
  return groups[_search]?.pattern.groups.slotOfName(name);
}
