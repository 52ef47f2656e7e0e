// Calls, outcomes and settings as plain data, the form in which they cross between threads.
import type { CultureRole } from "../../../Globalization/internal/cultures/current.js";
import type { ProfileName } from "../../../internal/runtime/profile.js";
import type { Settings } from "../../../internal/runtime/settings.js";
import type { Address } from "../memory/block.js";
import type { FieldAddress } from "../sharing/fields.js";

export type Key = string | number;

/** An array, or a typed array. */
export type Values = unknown[] | NodeJS.TypedArray;

/** New values for some fields or items; or, without keys, for the whole contents. */
export interface Edit {
  readonly keys: readonly Key[] | null;
  readonly values: Values;
  readonly removed?: readonly string[];
}

/** A serialised value: a primitive, the number of an object, or what `postMessage` carries by itself. */
export type Wire = string | number | bigint | boolean | null | undefined | { node: number } | { verbatim: unknown };

/** Where an object was found: in a field or an item of another, or at a root, whose key then names it. */
export interface Origin {
  readonly parent: number;
  readonly key: Key | null;
}

/** A serialised object. */
export interface Node extends Origin {
  readonly kind: string;
  seed: Wire[];
  edit?: Edit;
  /** The block that the object and all its copies share. */
  monitor?: Address;
  cells?: [key: string, cell: FieldAddress][];
  /** Statics that stay behind, each with the error that using it is to throw. */
  withheld?: [key: string, message: string][];
}

export interface PackedCall {
  /** Later calls have higher numbers. */
  readonly id: number;
  readonly files: readonly string[];
  readonly nodes: readonly Node[];
  /** The function, then its arguments. */
  readonly roots: readonly Wire[];
}

export interface PackedOutcome {
  readonly nodes: readonly Node[];
  readonly edits: readonly (readonly [node: number, edit: Edit])[];
  /** What the call returned or threw. */
  readonly value: Wire;
  readonly threw: boolean;
}

export type CultureSettings = [name: string, value: unknown][];

/** A culture as plain data: its name, and those of its settings that have been changed. */
export interface CultureDescription {
  readonly name: string;
  readonly isReadOnly: boolean;
  readonly changes: readonly CultureSettings[];
}

export interface Ambient {
  readonly profile: ProfileName;
  readonly settings: Settings;
  readonly cultures: readonly [CultureRole, CultureDescription | null][];
}
