import { fullName } from "../../internal/runtime/symbols.js";
import { Object as SystemObject } from "../../Object.js";
import type { Control } from "./Control.js";
import { defineProperties } from "./internal/controls/properties.js";
import { partOf } from "./internal/desktop/scene.js";

export interface Link {
  /** Where it starts in the label's text. */
  Start: number;
  /** How many characters it has. -1 reaches to the end. */
  Length: number;
  /** What the program wants to know when it is clicked, such as an address. */
  LinkData: unknown;
  /** Whether it has the colour of a visited link. */
  Visited: boolean;
  /** Whether it can be clicked. */
  Enabled: boolean;
  /** The name by which code finds it. */
  Name: string;
}

/** A link within a LinkLabel. */
export class Link extends SystemObject {
  static override [fullName] = "System.Windows.Forms.LinkLabel+Link";

  static {
    defineProperties(this, { Start: 0, Length: -1, LinkData: null, Visited: false, Enabled: true, Name: "" });
  }

  [partOf]: Control | null = null;

  /** A link over a stretch of the text, by default all of it. */
  constructor(start = 0, length = -1, linkData: unknown = null) {
    super();
    [this.Start, this.Length, this.LinkData] = [start, length, linkData];
  }
}
