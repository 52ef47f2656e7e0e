import { int } from "../../Drawing/internal/geometry/numbers.js";
import { textOf } from "../../internal/composite-format/text-of.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Type } from "../../Type.js";
import { DataGridViewAutoSizeColumnMode } from "./DataGridViewAutoSizeColumnMode.js";
import { bandResized, DataGridViewBand } from "./DataGridViewBand.js";
import { DataGridViewCell } from "./DataGridViewCell.js";
import { DataGridViewColumnHeaderCell } from "./DataGridViewColumnHeaderCell.js";
import { DataGridViewColumnSortMode } from "./DataGridViewColumnSortMode.js";
import { defineProperties, optional, ranged, real } from "./internal/controls/properties.js";
import { textOrEmpty } from "./internal/controls/text.js";
import { partOf } from "./internal/desktop/scene.js";
import { askedWidth, grid } from "./internal/grid/hooks.js";
import { positionIn } from "./internal/rows/positions.js";
import { items } from "./ItemCollection.js";

export interface DataGridViewColumn {
  /** The name by which code finds it. It is the header too, until `HeaderText` is set. */
  Name: string;
  /** The property of a bound grid's items that it shows. */
  DataPropertyName: string;
  /** The text that shows when the mouse rests on its header. */
  ToolTipText: string;
  /** The least width. */
  MinimumWidth: number;
  /** Its share of the width, among the columns that fill the grid. */
  FillWeight: number;
  /** What its width is fitted to. */
  AutoSizeMode: DataGridViewAutoSizeColumnMode;
  /** Whether a click on its header sorts the rows. */
  SortMode: DataGridViewColumnSortMode;
  /** The cell of which each new row gets a copy. */
  CellTemplate: DataGridViewCell | null;
  /** The type to which what the user enters is converted, or null to keep the text. */
  ValueType: Type | null;
  /** Stored, with no effect: the columns show in the order of the collection. */
  DisplayIndex: number;
  /** Stored, with no effect. */
  DividerWidth: number;
}

/** A column of a grid. */
export class DataGridViewColumn extends DataGridViewBand {
  static override [fullName] = "System.Windows.Forms.DataGridViewColumn";

  static {
    const sizing = {
      MinimumWidth: ranged(5, 2),
      FillWeight: real(100),
      AutoSizeMode: DataGridViewAutoSizeColumnMode.NotSet,
    };
    defineProperties(this, { ...sizing, Name: "", DataPropertyName: "" }, bandResized);
    defineProperties(this, {
      ToolTipText: "",
      SortMode: DataGridViewColumnSortMode.NotSortable,
      CellTemplate: optional(DataGridViewCell),
      ValueType: null,
      DisplayIndex: -1,
      DividerWidth: 0,
    });
  }

  /** The header, whose `Value` is `HeaderText`. */
  readonly HeaderCell: DataGridViewColumnHeaderCell = Object.assign(new DataGridViewColumnHeaderCell(), {
    [partOf]: this,
  });
  [askedWidth] = 100;

  /** A column whose cells are copies of a template. */
  constructor(cellTemplate: DataGridViewCell | null = null) {
    super();
    this.CellTemplate = cellTemplate;
  }

  /** Its position in its grid, or -1. */
  get Index(): number {
    return positionIn(this.DataGridView?.Columns[items], this);
  }

  /** The caption. */
  get HeaderText(): string {
    return textOf(this.HeaderCell.Value ?? this.Name);
  }

  set HeaderText(value: string | null) {
    this.HeaderCell.Value = textOrEmpty(value);
  }

  /** The width. Setting it has no effect while the column is fitted to something. */
  get Width(): number {
    return this.DataGridView && this.Visible
      ? this.DataGridView[grid].geometry.columns.sizeOf(this.Index)
      : this[askedWidth];
  }

  set Width(value: number) {
    this[askedWidth] = Math.max(this.MinimumWidth, int(value, "value"));
    bandResized(this);
  }
}
