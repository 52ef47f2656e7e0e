import { Color } from "../../Drawing/Color.js";
import { Font } from "../../Drawing/Font.js";
import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import { ICloneable } from "../../ICloneable.js";
import { areEqual } from "../../internal/runtime/equality.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { Object as SystemObject } from "../../Object.js";
import { DataGridViewContentAlignment } from "./DataGridViewContentAlignment.js";
import { DataGridViewTriState } from "./DataGridViewTriState.js";
import { defineProperties, optional, preset, settingsOf } from "./internal/controls/properties.js";
import { markChanged, partOf } from "./internal/desktop/scene.js";
import { Padding } from "./Padding.js";

export interface DataGridViewCellStyle {
  /** The colour behind the content. */
  BackColor: Color;
  /** The colour of the text. */
  ForeColor: Color;
  /** The colour behind a selected cell. */
  SelectionBackColor: Color;
  /** The colour of a selected cell's text. */
  SelectionForeColor: Color;
  /** The font. */
  Font: Font | null;
  /** Where the content sits. */
  Alignment: DataGridViewContentAlignment;
  /** Whether the text wraps. */
  WrapMode: DataGridViewTriState;
  /** The format of the value, such as `N2`. */
  Format: string;
  /** What is shown for no value. */
  NullValue: unknown;
  /** Stored, with no effect. */
  Padding: Padding;
}

/** What each setting is while it is left to be inherited. */
const UNSET = {
  BackColor: Color.Empty,
  ForeColor: Color.Empty,
  SelectionBackColor: Color.Empty,
  SelectionForeColor: Color.Empty,
  Font: null,
  Alignment: DataGridViewContentAlignment.NotSet,
  WrapMode: DataGridViewTriState.NotSet,
  Format: "",
  NullValue: null,
  Padding: Padding.Empty,
};

/** How cells look. What is not set is inherited: by a cell from its row, then from its column, then from the grid. */
export class DataGridViewCellStyle extends SystemObject {
  static override [fullName] = "System.Windows.Forms.DataGridViewCellStyle";

  static {
    implement(this, ICloneable);
  }

  static {
    defineProperties(this, { ...UNSET, Font: optional(Font) });
  }

  /** What it was last given to. */
  [partOf]: object | null = null;

  /** An empty style, or a copy of one. */
  constructor(dataGridViewCellStyle?: DataGridViewCellStyle) {
    super();
    if (dataGridViewCellStyle) this.ApplyStyle(dataGridViewCellStyle);
  }

  /** Takes over all that another style sets. */
  ApplyStyle(dataGridViewCellStyle: DataGridViewCellStyle): void {
    const given = Object.entries(
      settingsOf(usable(dataGridViewCellStyle, DataGridViewCellStyle, "dataGridViewCellStyle")),
    );
    preset(
      this,
      Object.fromEntries(given.filter(([name, value]) => !areEqual(value, Reflect.get(UNSET, name)))) as Partial<this>,
    );
    markChanged(this);
  }

  /** A copy. */
  Clone(): DataGridViewCellStyle {
    return new DataGridViewCellStyle(this);
  }
}

/** Gives a class properties that each hold a style, which is made when it is first asked for. */
export function defineStyles<Owner extends object>(
  type: { readonly prototype: Owner },
  ...names: (keyof Owner & string)[]
): void {
  for (const name of names)
    Object.defineProperty(type.prototype, name, {
      get(this: Owner) {
        if (!existingStyle(this, name)) Reflect.set(this, name, null);
        return existingStyle(this, name);
      },
      set(this: Owner, value: DataGridViewCellStyle | null) {
        const style = value ? usable(value, DataGridViewCellStyle, "value") : new DataGridViewCellStyle();
        style[partOf] = this;
        preset(this, { [name]: style } as Partial<Owner>);
        markChanged(this);
      },
    });
}

/** The style in such a property, without making one. */
export const existingStyle = (owner: object, name: string): DataGridViewCellStyle | undefined =>
  settingsOf(owner)[name] as DataGridViewCellStyle | undefined;
