// A value between a minimum and a maximum, as progress bars, track bars and scroll bars have.
import type { Limits } from "../desktop/views.js";
import { Checked, defineProperties, ranged } from "./properties.js";
import { clamp } from "./text.js";

interface Limited {
  Minimum: number;
  Maximum: number;
  Value: number;
}

/** Each limit pushes the other, and the value. A value outside them is refused. */
export function defineLimits(type: { readonly prototype: Limited }, least: number, maximum: number): void {
  const keepValue = (owner: Limited): void => {
    owner.Value = clamp(owner.Value, owner.Minimum, owner.Maximum);
  };
  defineProperties(type, { Minimum: ranged(0, least) }, (owner) => {
    owner.Maximum = Math.max(owner.Maximum, owner.Minimum);
    keepValue(owner);
  });
  defineProperties(type, { Maximum: ranged(maximum, least) }, (owner) => {
    owner.Minimum = Math.min(owner.Minimum, owner.Maximum);
    keepValue(owner);
  });
  const within = (value: unknown, owner: object): number =>
    ranged(0, (owner as Limited).Minimum, (owner as Limited).Maximum).check(value, owner);
  defineProperties(type, { Value: new Checked(0, within) });
}

export const limitsOf = ({ Minimum, Value, Maximum }: Limited): Limits => [Minimum, Value, Maximum];
