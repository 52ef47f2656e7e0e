// Where the items of a ListView are in each of its views, and how they look.
import { ContentAlignment } from "../../../../Drawing/ContentAlignment.js";
import type { Point } from "../../../../Drawing/Point.js";
import { Rectangle } from "../../../../Drawing/Rectangle.js";
import { Size } from "../../../../Drawing/Size.js";
import { ColumnHeaderStyle } from "../../ColumnHeaderStyle.js";
import { listedImage, type ImageList } from "../../ImageList.js";
import { items } from "../../ItemCollection.js";
import type { ListView } from "../../ListView.js";
import type { ListViewItem } from "../../ListViewItem.js";
import { View } from "../../View.js";
import { textStyle } from "../controls/appearance.js";
import { textSize } from "../controls/text-size.js";
import { imageId } from "../desktop/images.js";
import type { CellView, RowView } from "../desktop/views.js";
import { range, SCROLL_BAR_WIDTH, type Viewport } from "./viewport.js";

const [CELL_ROOM, MARK_WIDTH, SMALL_WIDTH, TILE_WIDTH, LARGE_WIDTH] = [12, 16, 120, 168, 76];
/** Fitting a column looks at no more items than this. */
const MOST_MEASURED = 1000;
/** By HorizontalAlignment. */
const ALIGNMENTS = [ContentAlignment.MiddleLeft, ContentAlignment.MiddleRight, ContentAlignment.MiddleCenter];

/** The items lie in lines of equal cells: rows, or in the List view columns. */
export interface Arrangement {
  readonly cell: Size;
  readonly perLine: number;
  readonly runsDown: boolean;
  readonly headerHeight: number;
  /** Of the columns, in the Details view. */
  readonly widths: readonly number[];
}

const imagesOf = (list: ListView): ImageList | null =>
  list.View === View.LargeIcon || list.View === View.Tile ? list.LargeImageList : list.SmallImageList;

export function fittedWidth(list: ListView, column: number, withHeader: boolean): number {
  const texts = list.Items[items].slice(0, MOST_MEASURED).map((item) => item.SubItems[items][column]?.Text ?? "");
  const before = column === 0 ? (list.SmallImageList?.ImageSize.Width ?? 0) + (list.CheckBoxes ? MARK_WIDTH : 0) : 0;
  const widest = texts.reduce((most, text) => Math.max(most, before + textSize(text, list.Font).Width), 0);
  return CELL_ROOM + Math.max(widest, withHeader ? textSize(list.Columns.get_Item(column).Text, list.Font).Width : 0);
}

export function arrangementOf(list: ListView): Arrangement {
  const [{ Width, Height }, image, line] = [list.ClientSize, imagesOf(list)?.ImageSize ?? Size.Empty, list.Font.Height];
  const rowHeight = Math.max(line + 4, image.Height + 1);
  if (list.View === View.Details) {
    const widths = list.Columns[items].map((column, i) =>
      column.Width >= 0 ? column.Width : fittedWidth(list, i, column.Width === -2),
    );
    const total = widths.reduce((sum, width) => sum + width, 0);
    // As in Windows, a last column that fits its header takes the rest.
    if (list.Columns[items].at(-1)?.Width === -2)
      widths.push((widths.pop() ?? 0) + Math.max(0, Width - SCROLL_BAR_WIDTH - total));
    const cell = new Size(
      widths.reduce((sum, width) => sum + width, 0),
      rowHeight,
    );
    return {
      cell,
      perLine: 1,
      runsDown: false,
      headerHeight: list.HeaderStyle === ColumnHeaderStyle.None ? 0 : line + 9,
      widths,
    };
  }
  const large = new Size(Math.max(LARGE_WIDTH, image.Width + CELL_ROOM), image.Height + 2 * line + 8);
  const tile = list.TileSize.IsEmpty ? new Size(TILE_WIDTH, rowHeight + 4) : list.TileSize;
  const cell = list.View === View.LargeIcon ? large : list.View === View.Tile ? tile : new Size(SMALL_WIDTH, rowHeight);
  const runsDown = list.View === View.List;
  const perLine = Math.floor(
    runsDown ? (Height - SCROLL_BAR_WIDTH) / cell.Height : (Width - SCROLL_BAR_WIDTH) / cell.Width,
  );
  return { cell, perLine: Math.max(1, perLine), runsDown, headerHeight: 0, widths: [] };
}

export function itemBounds({ cell, perLine, runsDown, headerHeight }: Arrangement, index: number): Rectangle {
  const [line, place] = [Math.floor(index / perLine), index % perLine];
  const [column, row] = runsDown ? [line, place] : [place, line];
  return new Rectangle(column * cell.Width, headerHeight + row * cell.Height, cell.Width, cell.Height);
}

export function indexesInView(
  list: ListView,
  { cell, perLine, runsDown, headerHeight }: Arrangement,
  viewport: Viewport,
): number[] {
  const lineCount = Math.ceil(list.Items.Count / perLine);
  const first = Math.floor(viewport.x / cell.Width);
  const lines = runsDown
    ? range(first, first + 2 + Math.ceil(list.Width / cell.Width))
    : viewport.indexes(lineCount, cell.Height, headerHeight);
  return lines.flatMap((line) => range(line * perLine, Math.min((line + 1) * perLine, list.Items.Count)));
}

const alignmentOf = (list: ListView, column: number): number | undefined =>
  ALIGNMENTS[column === 0 ? 0 : list.Columns.get_Item(column).TextAlign.value]?.value;

export function headerOf(list: ListView, { cell, headerHeight, widths }: Arrangement): RowView | null {
  const cells = widths.map((width, i): CellView => ({
    text: list.Columns.get_Item(i).Text,
    width,
    align: alignmentOf(list, i),
    style: "header",
  }));
  return headerHeight === 0
    ? null
    : { index: -1, bounds: [0, 0, cell.Width, headerHeight], cells, selected: false, current: false };
}

export function cellsOf(list: ListView, item: ListViewItem, { widths }: Arrangement): CellView[] {
  const columns = item.SubItems[items];
  return (list.View === View.Details ? widths : [undefined]).map((width, i) => {
    const selected = item.Selected && (i === 0 || list.FullRowSelect);
    const styled = columns[item.UseItemStyleForSubItems ? 0 : i];
    return {
      text: columns[i]?.Text ?? "",
      width,
      selected,
      align: alignmentOf(list, i),
      toolTip: list.ShowItemToolTips ? item.ToolTipText : undefined,
      ...(styled && (selected ? textStyle(styled.Font) : textStyle(styled.Font, styled.ForeColor, styled.BackColor))),
      ...(i === 0 && {
        image: imageId(listedImage(imagesOf(list), item.ImageKey, item.ImageIndex)),
        checked: list.CheckBoxes ? Number(item.Checked) : undefined,
        style: list.View === View.LargeIcon ? ("stacked" as const) : undefined,
      }),
    };
  });
}

/** Whether a point within an item is on its check box. */
export const isOnMark = (list: ListView, { X, Y }: Point): boolean =>
  list.CheckBoxes && (list.View === View.LargeIcon ? Y : X) < MARK_WIDTH;
