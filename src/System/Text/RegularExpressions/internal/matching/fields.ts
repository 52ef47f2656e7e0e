// The keys under which captures, groups and matches keep their state. These objects are made for every match, and V8
// builds them about twice as slowly when each class of the hierarchy has `#private` fields to initialise.

export const _value = Symbol("value");
export const _index = Symbol("index");
export const _search = Symbol("search");
export const _hit = Symbol("hit");
export const _slot = Symbol("slot");
export const _captures = Symbol("captures");
export const _groups = Symbol("groups");
