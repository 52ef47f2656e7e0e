// The tables of each code page: iconv-lite's, corrected to .NET's.
import { UNMAPPED, type Mapping } from "../codecs/mapped.js";
import { inverted, unitsInIconv } from "./iconv.js";
import { applyPatch, type Patch } from "./patch.js";
import table from "./tables.generated.js";

export type Row = [
  codePage: number,
  bytesPerCode: 1 | 2,
  /** An encoding of iconv-lite, or the code page that comes closest. */
  base: string | number,
  units: Patch,
  /** Against the inverse of the units. */
  codes: Patch,
  /** The code page whose look-alikes come closest, or 0. */
  lookAlikesBase: number,
  lookAlikes: Patch,
  spareCodes: Patch,
  /** What bytes that stand for nothing decode to. */
  defaultUnit: number,
];

let rows: Map<number, Row> | undefined;

function rowOf(codePage: number): Row {
  rows ??= new Map((JSON.parse(table) as Row[]).map((row) => [row[0], row]));
  return rows.get(codePage) as Row;
}

const emptyTable = (): Int32Array => new Int32Array(0x10000).fill(UNMAPPED);

function unitsOf(codePage: number): Int32Array {
  const [, bytesPerCode, base, patch] = rowOf(codePage);
  return applyPatch(typeof base === "string" ? unitsInIconv(base, 256 ** bytesPerCode) : unitsOf(base), patch);
}

export function mappingOf(codePage: number): Mapping {
  const units = unitsOf(codePage);
  return { units, codes: applyPatch(inverted(units), rowOf(codePage)[4]) };
}

/** For each unit that the page lacks, the one that best fits in its place. */
export function lookAlikesOf(codePage: number): Int32Array {
  const [, , , , , base, patch] = rowOf(codePage);
  return applyPatch(base === 0 ? emptyTable() : lookAlikesOf(base), patch);
}

/** The unit of each code that is read but never written, since another code stands for the same character. */
export function spareCodesOf(codePage: number): Int32Array {
  return applyPatch(emptyTable(), rowOf(codePage)[7]);
}

export function defaultUnitOf(codePage: number): number {
  return rowOf(codePage)[8];
}
