// The properties of controls and their items. An interface that merges with the class declares and documents them, and
// `defineProperties` gives each its accessors, which check the value, update the page, and raise `…Changed`.
import { fire } from "../../../../ComponentModel/internal/events/events.js";
import { usable } from "../../../../Drawing/internal/rendering/lifetime.js";
import { checkEnum, Enum } from "../../../../Enum.js";
import { checkChar, checkNumber, checkRange, INT32_MAX, INT32_MIN } from "../../../../internal/runtime/guards.js";
import { copyValue, ValueType } from "../../../../ValueType.js";
import { markChanged } from "../desktop/scene.js";
import { textOrEmpty } from "./text.js";

/** Returns the value to store, or throws. */
type Check<T> = (value: unknown, owner: object) => T;

/** A property whose values need more checking than the type of its first one implies. */
export class Checked<T> {
  constructor(
    readonly initial: T,
    readonly check: Check<T>,
  ) {}
}

export function ranged(initial: number, min: number, max = INT32_MAX): Checked<number> {
  return new Checked(initial, (value) => {
    checkRange(value, min, max, "value");
    return value;
  });
}

/** A number that may have a fraction. */
export function real(initial: number): Checked<number> {
  return new Checked(initial, (value) => {
    checkNumber(value, "value");
    return value;
  });
}

/** An object of a class, or null, as it is at first. */
export function optional<T extends object>(type: { readonly prototype: T; readonly name: string }): Checked<T | null> {
  return new Checked<T | null>(null, (value) => (value == null ? null : usable(value, type, "value")));
}

export const character = (initial: string): Checked<string> =>
  new Checked(initial, (value) => {
    checkChar(value, "value");
    return value;
  });

function checkLike(initial: unknown): Check<unknown> {
  if (typeof initial === "string") return (value) => textOrEmpty(value as string);
  if (typeof initial === "boolean") return Boolean;
  if (typeof initial === "number") return ranged(initial, INT32_MIN).check;
  if (initial instanceof Enum)
    return (value) => {
      checkEnum(value, initial.constructor as typeof Enum, "value");
      return value;
    };
  if (initial instanceof ValueType) return (value) => usable<ValueType>(value, initial.constructor, "value");
  return (value) => value ?? null;
}

const values = Symbol("values");
type Holder = { [values]?: Partial<Record<string, unknown>> };

function valuesOf(owner: Holder): Partial<Record<string, unknown>> {
  if (!owner[values]) Object.defineProperty(owner, values, { value: {} });
  return owner[values] as Record<string, unknown>;
}

/** Defines properties, each from its first value. `changed` runs after a change, before the event. */
export function defineProperties<Owner extends object>(
  type: { readonly prototype: Owner },
  initials: { [Name in keyof Owner]?: Owner[Name] | Checked<Owner[Name]> },
  changed?: (owner: Owner) => void,
): void {
  for (const [name, given] of Object.entries(initials)) {
    const { initial, check } =
      given instanceof Checked ? (given as Checked<unknown>) : new Checked(given, checkLike(given));
    const read = (owner: Holder): unknown => {
      const stored = owner[values]?.[name];
      return stored === undefined ? initial : stored;
    };
    Object.defineProperty(type.prototype, name, {
      get(this: Holder) {
        return copyValue(read(this));
      },
      set(this: Owner, raw: unknown) {
        const [before, value] = [read(this), check(raw, this)];
        if (value === before || (value instanceof ValueType && value.Equals(before))) return;
        valuesOf(this)[name] = copyValue(value);
        markChanged(this);
        changed?.(this);
        fire(this, `${name}Changed`);
      },
      configurable: true,
    });
  }
}

/** Stores values without any of the effects of setting them, as for the defaults of a subclass. */
export function preset<Owner extends object>(owner: Owner, settings: Partial<NoInfer<Owner>>): void {
  Object.assign(valuesOf(owner), settings);
}

/** The values that have been set or preset. */
export const settingsOf = (owner: object): Readonly<Partial<Record<string, unknown>>> =>
  (owner as Holder)[values] ?? {};
