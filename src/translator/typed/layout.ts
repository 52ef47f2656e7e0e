// Where Visual C++ puts things in memory, on 32 bits.
import { fieldsOf, isOwn, libraryOf, type ClassSymbol, type VariableSymbol } from "./symbols.js";
import { classType, lineageOf, numericOf, type Type } from "./types.js";

export interface Layout {
  readonly size: number;
  readonly alignment: number;
}

export interface FieldPlace {
  readonly field: VariableSymbol;
  readonly offset: number;
  /** Of a bit field, within the unit at `offset`. */
  readonly bitOffset?: number;
}

const POINTER: Layout = { size: 4, alignment: 4 };

const roundUp = (offset: number, alignment: number): number => Math.ceil(offset / alignment) * alignment;

const hasVirtuals = (symbol: ClassSymbol): boolean =>
  symbol.category === "native" && symbol.declared.some((member) => member.kind === "function" && member.isVirtual);

/** Undefined for a class whose fields are not all known. */
export function classLayoutOf(symbol: ClassSymbol): (Layout & { readonly fields: readonly FieldPlace[] }) | undefined {
  if (!symbol.isDefined || !(isOwn(symbol) || libraryOf(symbol))) return undefined;
  const lineage = lineageOf(classType(symbol)).map((each) => each.symbol);
  const base = symbol.category === "native" ? lineage[1] : undefined;
  const inherited = base && classLayoutOf(base);
  if (base && !inherited) return undefined;
  const addsTable = hasVirtuals(symbol) && !lineage.slice(1).some(hasVirtuals);
  const start = addsTable ? POINTER.size : 0;

  const fields = inherited?.fields.map((place) => ({ ...place, offset: place.offset + start })) ?? [];
  const isBaseEmpty = fields.length === 0 && !lineage.slice(1).some(hasVirtuals);
  let size = start + (inherited && !isBaseEmpty ? inherited.size : 0);
  let alignment = Math.max(inherited?.alignment ?? 1, start);
  let unit: { offset: number; size: number; usedBits: number } | undefined;
  for (const field of fieldsOf(symbol)) {
    const layout = layoutOf(field.type);
    if (!layout) return undefined;
    const { bitWidth } = field;
    if (bitWidth && unit?.size === layout.size && unit.usedBits + bitWidth <= unit.size * 8) {
      fields.push({ field, offset: unit.offset, bitOffset: unit.usedBits });
      unit.usedBits += bitWidth;
      continue;
    }
    const own = Math.min(layout.alignment, symbol.packing ?? 8);
    const offset = symbol.category === "union" ? 0 : roundUp(size, own);
    fields.push({ field, offset, bitOffset: bitWidth ? 0 : undefined });
    unit = bitWidth && symbol.category !== "union" ? { offset, size: layout.size, usedBits: bitWidth } : undefined;
    if (bitWidth !== 0) size = Math.max(size, offset + layout.size);
    alignment = Math.max(alignment, own);
  }
  return { size: roundUp(Math.max(size, 1), alignment), alignment, fields };
}

export function layoutOf(type: Type): Layout | undefined {
  const bits = numericOf(type)?.bits;
  if (bits) return { size: bits / 8, alignment: bits / 8 };
  switch (type.kind) {
    case "class":
      return classLayoutOf(type.symbol);
    case "cArray": {
      const item = layoutOf(type.of);
      return item && type.length !== undefined ? { ...item, size: item.size * type.length } : undefined;
    }
    case "handle":
    case "array":
    case "pointer":
    case "reference":
    case "null":
      return POINTER;
    default:
      return undefined;
  }
}
