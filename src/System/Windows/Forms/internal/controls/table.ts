// Which cell of a table each control gets, and how large the columns and rows become.
import type { Control } from "../../Control.js";
import { SizeType } from "../../SizeType.js";
import { range } from "../rows/viewport.js";

export interface Cell {
  column: number;
  row: number;
  columns: number;
  rows: number;
}

const settings = new WeakMap<Control, Cell>();

/** What the program asked for. -1 leaves a position to the table. */
export function cellSettingsOf(control: Control): Cell {
  let cell = settings.get(control);
  if (!cell) settings.set(control, (cell = { column: -1, row: -1, columns: 1, rows: 1 }));
  return cell;
}

/** Controls with a position go first. Each takes the first free cell from its position on, row by row. */
export function assignCells(controls: readonly Control[], columnCount: number): Map<Control, Cell> {
  const [taken, cells] = [new Set<number>(), new Map<Control, Cell>()];
  const isPlaced = (control: Control): boolean =>
    cellSettingsOf(control).column >= 0 && cellSettingsOf(control).row >= 0;
  let next = 0;
  for (const control of [...controls.filter(isPlaced), ...controls.filter((each) => !isPlaced(each))]) {
    const { column, row, rows, columns: asked } = cellSettingsOf(control);
    const columns = Math.min(asked, columnCount);
    const covered = (at: number): number[] =>
      range(0, rows).flatMap((down) => range(at, at + columns).map((each) => each + down * columnCount));
    let at = isPlaced(control) ? row * columnCount + column : next;
    while ((at % columnCount) + columns > columnCount || covered(at).some((each) => taken.has(each))) at++;
    for (const each of covered(at)) taken.add(each);
    if (!isPlaced(control)) next = at;
    cells.set(control, { column: at % columnCount, row: Math.floor(at / columnCount), columns, rows });
  }
  return cells;
}

export interface Track {
  readonly type: SizeType;
  readonly amount: number;
  /** The size of the largest control that is in it alone. */
  readonly content: number;
}

/** Percentages share what the others leave; without any, the last track takes it. A null `room` asks for the least. */
export function trackSizes(tracks: readonly Track[], room: number | null): number[] {
  const shares = tracks.filter(({ type }) => type === SizeType.Percent);
  const whole = shares.reduce((sum, { amount }) => sum + amount, 0) || 1;
  const fixed = tracks.map(({ type, amount, content }) =>
    type === SizeType.Absolute ? Math.round(amount) : type === SizeType.AutoSize ? content : 0,
  );
  const sum = (sizes: readonly number[]): number => sizes.reduce((total, size) => total + size, 0);
  const needed = Math.max(
    0,
    ...shares.map(({ amount, content }) => (amount > 0 ? Math.ceil((content * whole) / amount) : 0)),
  );
  const rest = room === null ? needed : Math.max(0, room - sum(fixed));
  const sizes = tracks.map(({ type, amount }, i) =>
    type === SizeType.Percent ? Math.floor((rest * amount) / whole) : (fixed[i] ?? 0),
  );
  return room === null || sizes.length === 0
    ? sizes
    : sizes.with(-1, (sizes.at(-1) ?? 0) + Math.max(0, room - sum(sizes)));
}
