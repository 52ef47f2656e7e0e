// The members of .NET that take or give native pointers, which the generated table leaves out.
import type { CatalogMember, OurMember, StoredType } from "./schema.js";

const making: OurMember = { form: "new", name: "", parameters: [["nullable"]], result: [] };

const calling = (name: string): OurMember => ({ form: "instance", name, parameters: [[]], result: [] });

const conversion = (from: string, type: string, ours: OurMember): CatalogMember => ({
  kind: "method",
  name: "op_Explicit",
  flags: ["static"],
  type,
  parameters: [from],
  ours,
});

const constructor = (...parameters: string[]): CatalogMember => ({
  kind: "constructor",
  name: "",
  flags: [],
  type: "Void",
  parameters,
  ours: making,
});

const MEMBERS: Partial<Record<string, readonly CatalogMember[]>> = {
  "System.IntPtr": [
    constructor("Void*"),
    { kind: "method", name: "ToPointer", flags: [], type: "Void*", parameters: [], ours: calling("ToPointer") },
    conversion("Void*", "IntPtr", making),
    conversion("IntPtr", "Void*", calling("ToPointer")),
    conversion("IntPtr", "Int32", calling("ToInt32")),
    conversion("IntPtr", "Int64", calling("ToInt64")),
  ],
  "System.String": [constructor("SByte*", "Int32", "Int32"), constructor("Char*", "Int32", "Int32")],
};

/** Of two members that fit alike, the first is chosen, so these come before the table's. */
export const pointerMembersOf = ({ fullName }: StoredType): readonly CatalogMember[] => MEMBERS[fullName] ?? [];
