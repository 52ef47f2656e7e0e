// All that the page knows of each thing that it shows. Colours, fonts and cursors are CSS values, and enums are numbers.

export type Pair = readonly [x: number, y: number];
export type Bounds = readonly [x: number, y: number, width: number, height: number];
export type Sides = readonly [left: number, top: number, right: number, bottom: number];

/** The id of an {@link Looks.image}, or 0 for none. */
export type ImageId = number;

/** What every control has. */
export interface ControlView {
  /** Ids, the topmost first. */
  readonly children: readonly number[];
  readonly bounds: Bounds;
  readonly name: string;
  readonly accessibleName: string;
  readonly description: string;
  /** The id of the label that names this control, or 0. */
  readonly labelledBy: number;
  readonly visible: boolean;
  readonly enabled: boolean;
  readonly font: string;
  readonly decoration: string;
  readonly foreColor: string;
  readonly backColor: string;
  /** With an ImageLayout. */
  readonly backdrop: readonly [image: ImageId, layout: number];
  readonly cursor: string;
  /** A BorderStyle. */
  readonly border: number;
  /** What has been painted, as a data URL. */
  readonly picture: string;
  /** The SVG path of the control's Region, or empty. */
  readonly outline: string;
  readonly toolTip: string;
  /** An ErrorProvider's message, with where its icon goes in the parent. */
  readonly error: readonly [text: string, x: number, y: number] | null;
  /** Whether anyone wants to hear of moves while no button is down. */
  readonly tracksMouse: boolean;
  /** Whether it has a context menu. */
  readonly hasMenu: boolean;
}

export interface Caption {
  readonly text: string;
  /** Whether `&` marks an access key in the text. */
  readonly mnemonic: boolean;
  readonly wraps: boolean;
  readonly padding: Sides;
  /** A ContentAlignment, as is `imageAlign`. */
  readonly align: number;
  readonly image: ImageId;
  readonly imageAlign: number;
  /** A TextImageRelation. */
  readonly relation: number;
}

export interface Field {
  readonly text: string;
  /** The caret is at the second position. */
  readonly selection: readonly [anchor: number, caret: number];
  /** The page scrolls to the caret when this count goes up. */
  readonly caretScrolls: number;
  readonly readOnly: boolean;
  /** A HorizontalAlignment. */
  readonly textAlign: number;
}

export interface Choices {
  readonly items: readonly string[];
  readonly selected: number;
  /** The page opens the list when this count goes up. */
  readonly opens: number;
}

export type Limits = readonly [min: number, value: number, max: number];

/** How a text looks. What is absent comes from what holds it. */
export interface TextStyle {
  readonly font?: string;
  readonly decoration?: string;
  readonly foreColor?: string;
  readonly backColor?: string;
}

export interface CellView extends TextStyle {
  readonly text: string;
  /** Absent for a cell that fills its row. */
  readonly width?: number;
  /** A ContentAlignment. */
  readonly align?: number;
  readonly wraps?: boolean;
  readonly image?: ImageId;
  /** A CheckState, for a cell with a check box. */
  readonly checked?: number;
  readonly selected?: boolean;
  readonly current?: boolean;
  readonly toolTip?: string;
  readonly style?: "header" | "button" | "link" | "choice" | "stacked" | "stretched";
  /** For a column's header: the direction in which it is sorted. */
  readonly sort?: "ascending" | "descending";
}

export interface RowView {
  readonly index: number;
  readonly bounds: Bounds;
  readonly cells: readonly CellView[];
  readonly selected: boolean;
  readonly current: boolean;
  /** For a node of a tree: its depth, the room before it, and whether it is open, if it can be. */
  readonly level?: number;
  readonly indent?: number;
  readonly expanded?: boolean;
}

/** An item of a strip, a bar or a menu. */
export interface ItemView extends TextStyle {
  readonly role: "button" | "menuitem" | "label" | "separator" | "host";
  readonly name: string;
  readonly text: string;
  readonly enabled: boolean;
  readonly showsText?: boolean;
  readonly image?: ImageId;
  /** The side of the square that the image is scaled to. */
  readonly imageSize?: number;
  readonly stacked?: boolean;
  readonly checked?: boolean;
  readonly toolTip?: string;
  readonly shortcut?: string;
  readonly menu?: "whole" | "split";
  readonly highlighted?: boolean;
  readonly expanded?: boolean;
  readonly width?: number;
  readonly springs?: boolean;
  readonly atEnd?: boolean;
  readonly framed?: boolean;
  /** A HorizontalAlignment. */
  readonly textAlign?: number;
  /** For a host: the id of its control. */
  readonly control?: number;
}

/** What is particular to each kind of control. */
export interface Looks {
  panel: {
    readonly role: string;
    readonly scroll: Pair;
    readonly extent: Pair | null;
    /** For a table: where its lines are. */
    readonly rules?: readonly [xs: readonly number[], ys: readonly number[]];
  };
  group: { readonly text: string };
  label: Caption;
  link: Caption & {
    readonly links: readonly (readonly [start: number, length: number, color: string])[];
    readonly current: number;
    /** A LinkBehavior. */
    readonly underline: number;
  };
  button: Caption & {
    readonly isDefault: boolean;
    /** Whether it stays down, for a check box that looks like a button. */
    readonly pressed: boolean | null;
    readonly flat: { readonly border: string; readonly hover: string; readonly down: string } | null;
  };
  /** `checked` is a CheckState, and `checkAlign` a ContentAlignment. */
  checkbox: Caption & { readonly checked: number; readonly checkAlign: number };
  radio: Looks["checkbox"];
  textbox: Field & { readonly isPassword: boolean };
  /** `bars` is a ScrollBars. */
  textarea: Field & { readonly wraps: boolean; readonly bars: number };
  richtext: Field & { readonly wraps: boolean; readonly runs: readonly (TextStyle & { readonly length: number })[] };
  dropdown: Choices;
  combo: Field & Choices;
  spinner: Field & { readonly range: Limits | null };
  /** Dates are `yyyy-mm-dd`. */
  datepicker: Field & { readonly dates: readonly [min: string, value: string, max: string]; readonly opens: number };
  calendar: {
    readonly title: string;
    readonly weekdays: readonly string[];
    readonly days: readonly { readonly text: string; readonly label: string; readonly states: readonly string[] }[];
    readonly footer: string;
  };
  /** A bar without a range only shows movement. */
  progress: { readonly range: Limits | null };
  slider: { readonly range: Limits; readonly isVertical: boolean; readonly tickStep: number };
  scrollbar: {
    readonly range: Limits;
    readonly isVertical: boolean;
    readonly thumb: readonly [start: number, length: number];
  };
  /** A list, a tree or a grid. Only the rows in and near the viewport are sent. */
  rows: {
    readonly role: "listbox" | "tree" | "grid";
    readonly multiple: boolean;
    readonly count: number;
    readonly extent: Pair;
    readonly scroll: Pair;
    readonly header: RowView | null;
    readonly rows: readonly RowView[];
    readonly lineColor: string;
  };
  strip: {
    readonly role: "menubar" | "toolbar" | "status";
    readonly isVertical: boolean;
    readonly items: readonly ItemView[];
  };
  /** `side` is a TabAlignment. */
  tabs: {
    readonly side: number;
    readonly frame: Bounds;
    readonly selected: number;
    readonly tabs: readonly {
      readonly text: string;
      readonly bounds: Bounds;
      readonly image: ImageId;
      readonly toolTip: string;
    }[];
  };
  form: Looks["panel"] & {
    readonly text: string;
    readonly icon: ImageId;
    /** The width of the border, and the heights of the title bar and the menu. */
    readonly frame: readonly [border: number, title: number, menu: number];
    readonly buttons: readonly WindowCommand[];
    readonly resizable: boolean;
    readonly isActive: boolean;
    readonly modal: boolean;
    /** Whether a modal dialog has taken the input. */
    readonly blocked: boolean;
    readonly opacity: number;
    readonly menu: readonly ItemView[];
  };
}

export type WindowCommand = "minimize" | "maximize" | "restore" | "close";

/** What the page shows besides controls. */
export interface Scenery {
  desktop: {
    /** The windows, in the order of opening. */
    readonly children: readonly number[];
    /** The same, from the back to the front. */
    readonly stack: readonly number[];
    /** The id of the control that gets the keys, or 0. */
    readonly focus: number;
    readonly menus: number;
    /** What the program last copied. The page passes it on when the count goes up. */
    readonly copied: readonly [count: number, text: string];
    /** The page plays a tone when this count goes up. */
    readonly sounds: number;
  };
  /** The open menus, each below or beside the highlighted item of the one before. */
  menus: {
    /** A point on the page, or the item of a bar, at which the first one opens. */
    readonly anchor: { readonly at: Pair } | { readonly bar: number; readonly part: number };
    readonly levels: readonly (readonly ItemView[])[];
  };
  image: { readonly url: string };
}

type Tagged<Table> = { [Kind in keyof Table]: { readonly kind: Kind } & Table[Kind] }[keyof Table];

export type Look = Tagged<Looks>;
export type SceneView = (ControlView & Look) | Tagged<Scenery>;

/** Added to the position of a split button, for its arrow. */
export const ARROW_PART = 10_000;

/** The width of a row that reaches from edge to edge. */
export const FULL_WIDTH = -1;
