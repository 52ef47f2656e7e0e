import { fullName } from "../../internal/runtime/symbols.js";
import { Object as SystemObject } from "../../Object.js";
import type { Control } from "./Control.js";
import { layOut } from "./internal/controls/layout.js";
import { defineProperties } from "./internal/controls/properties.js";
import { partOf } from "./internal/desktop/scene.js";
import { SizeType } from "./SizeType.js";

export interface TableLayoutStyle {
  /** How the size is meant. */
  SizeType: SizeType;
}

/** The base of ColumnStyle and RowStyle. */
export abstract class TableLayoutStyle extends SystemObject {
  static override [fullName] = "System.Windows.Forms.TableLayoutStyle";

  static {
    defineProperties(this, { SizeType: SizeType.AutoSize }, styleChanged);
  }

  [partOf]: Control | null = null;
}

export function styleChanged(style: TableLayoutStyle): void {
  layOut(style[partOf]);
}
