// Inputs that every area about numbers shares.
import type { Chance } from "./chance.js";

const integer = (name: string, bits: number, signed: boolean) => ({
  name,
  make: (chance: Chance) => (bits === 64 ? chance.integer(bits, signed) : Number(chance.integer(bits, signed))),
});

export const INTEGER_TYPES = [
  integer("SByte", 8, true),
  integer("Byte", 8, false),
  integer("Int16", 16, true),
  integer("UInt16", 16, false),
  integer("Int32", 32, true),
  integer("UInt32", 32, false),
  integer("Int64", 64, true),
  integer("UInt64", 64, false),
];

export const NUMBER_TYPES = [
  ...INTEGER_TYPES,
  { name: "Single", make: (chance: Chance) => Math.fround(chance.double()) },
  { name: "Double", make: (chance: Chance) => chance.double() },
];

const CUSTOM_PIECES = [..."0000####..,,;;%\u2030 -xEe+\\'\"", "E+0", "e-00", "E0", "#,##0", "0.00", "'a;b'", "\\#"];

/** A standard or custom numeric format, valid or not. */
export function numberFormat(chance: Chance): string | null {
  return chance.either(
    () =>
      chance.pick("CDEFGNPRXBcdefgnprxbZ") +
      chance.pick(["", "", chance.int(0, 4), chance.int(0, 20), chance.int(0, 120)]),
    () => chance.pick([null, "", "G", "N2", "F0", "C", "P1", "E", "0.00", "#,##0.00;(#,##0.00);-", "0.###E+0"]),
    () => chance.text(CUSTOM_PIECES, 1, 8),
  );
}

const TEXT_PIECES = [
  ..."0019..,,-+() \te\u00a0\u202f\u2212\u2019\u066b$\u20ac\u00a4\0aF",
  "E-2",
  "e+1",
  "kr",
  "000",
  "255",
];

/** The text of a number: well-formed, oddly spelled, or broken. */
export function numberText(chance: Chance): string {
  const around = (core: string) =>
    chance.text(TEXT_PIECES, 0, chance.int(0, 2)) + core + chance.text(TEXT_PIECES, 0, chance.int(0, 2));
  return chance.either(
    () => around(String(chance.integer(chance.pick([8, 16, 32, 64]), chance.odds(0.5)))),
    () => around(String(chance.double())),
    () => around(`${chance.digits(0, 3)}${chance.pick(".,")}${chance.pick(["", "0", "000", chance.digits(1, 25)])}`),
    () => around(chance.text("01fA", 1, 18)),
    () =>
      around(
        chance.pick(["NaN", "nan", "Infinity", "-infinity", "\u221e", "0", "0.0", "1e400", "1e-400", "0e99999999999"]),
      ),
    () => chance.text(TEXT_PIECES, 0, 6),
  );
}

/** A set of NumberStyles, valid or not. */
export function numberStyles(chance: Chance): number {
  return chance.either(
    () => chance.pick([7, 111, 167, 231, 383, 511, 511, 515, 1027]),
    () => chance.int(0, chance.odds(0.9) ? 511 : 2100),
  );
}
