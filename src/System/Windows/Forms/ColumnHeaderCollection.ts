import { IList } from "../../Collections/IList.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { ColumnHeader } from "./ColumnHeader.js";
import { HorizontalAlignment } from "./HorizontalAlignment.js";
import { implement } from "../../internal/types/declarations.js";
import { append } from "./ItemCollection.js";
import type { ListView } from "./ListView.js";
import { PartCollection } from "./PartCollection.js";

/** The columns of a ListView. */
export class ColumnHeaderCollection extends PartCollection<ColumnHeader> {
  static override [fullName] = "System.Windows.Forms.ListView+ColumnHeaderCollection";

  static {
    implement(this, IList);
  }

  /** The columns of `owner`. */
  constructor(owner: ListView) {
    super(owner, ColumnHeader);
  }

  /** Adds a column, and returns its position. */
  Add(value: ColumnHeader): number;
  /** Makes a column, and returns it. */
  Add(text: string, width?: number, textAlign?: HorizontalAlignment): ColumnHeader;
  /** Makes a column with a name, and returns it. */
  Add(key: string, text: string, width?: number): ColumnHeader;
  Add(first: ColumnHeader | string, ...rest: unknown[]): ColumnHeader | number {
    if (typeof first !== "string") return append(this, first);
    const [Name, Text] = typeof rest[0] === "string" ? [first, rest.shift()] : ["", first];
    const [Width = 60, TextAlign = HorizontalAlignment.Left] = rest;
    return this.get_Item(append(this, Object.assign(new ColumnHeader(), { Name, Text, Width, TextAlign })));
  }
}
