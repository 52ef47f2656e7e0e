import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import { Color, cssColor } from "../../Drawing/Color.js";
import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { captionOf } from "./internal/controls/caption.js";
import { defineProperties } from "./internal/controls/properties.js";
import { look, receive, traits, type Input, type Traits } from "./internal/controls/state.js";
import type { Look } from "./internal/desktop/views.js";
import { rowAfterKey } from "./internal/rows/viewport.js";
import { items } from "./ItemCollection.js";
import { Keys } from "./Keys.js";
import { Label } from "./Label.js";
import type { Link } from "./Link.js";
import { LinkArea } from "./LinkArea.js";
import { LinkBehavior } from "./LinkBehavior.js";
import { LinkCollection } from "./LinkCollection.js";
import { LinkLabelLinkClickedEventArgs } from "./LinkLabelLinkClickedEventArgs.js";
import { MouseButtons } from "./MouseButtons.js";

export interface LinkLabel extends Events<{
  /** Raised when a link is clicked. The label itself opens nothing. */
  LinkClicked: LinkLabelLinkClickedEventArgs;
}> {
  /** The colour of a link. */
  LinkColor: Color;
  /** The colour of a visited link. */
  VisitedLinkColor: Color;
  /** The colour of a disabled link. */
  DisabledLinkColor: Color;
  /** When links are underlined. */
  LinkBehavior: LinkBehavior;
  /** Stored, with no effect. */
  ActiveLinkColor: Color;
}

/** A label with links in its text. */
export class LinkLabel extends Label {
  static override [fullName] = "System.Windows.Forms.LinkLabel";

  static {
    defineEvents(this, "LinkClicked");
    const colors = {
      LinkColor: Color.Blue,
      VisitedLinkColor: Color.Purple,
      DisabledLinkColor: Color.Gray,
      ActiveLinkColor: Color.Red,
    };
    defineProperties(this, { ...colors, LinkBehavior: LinkBehavior.SystemDefault });
  }

  /** The links. */
  readonly Links: LinkCollection = new LinkCollection(this);
  #current = 0;

  /** The stretch of the first link. Setting it replaces all links. */
  get LinkArea(): LinkArea {
    const [first] = this.#inOrder();
    return first ? new LinkArea(first.Start, this.#lengthOf(first)) : new LinkArea();
  }

  set LinkArea(value: LinkArea) {
    this.Links.Clear();
    this.Links.Add(usable(value, LinkArea, "value").Start, value.Length);
  }

  /** Whether the first link has been visited. */
  get LinkVisited(): boolean {
    return this.Links[items][0]?.Visited ?? false;
  }

  set LinkVisited(value: boolean) {
    Object.assign(this.Links[items][0] ?? {}, { Visited: value });
  }

  /** Raises LinkClicked. */
  protected OnLinkClicked(e: LinkLabelLinkClickedEventArgs): void {
    raise(this, "LinkClicked", e);
  }

  override get [traits](): Traits {
    const count = this.#inOrder().length;
    return { ...super[traits], takesFocus: count > 0, takesEnter: true, takesArrows: count > 1 };
  }

  override [look](): Look {
    const colorOf = ({ Enabled, Visited }: Link): Color =>
      !Enabled || !this.Enabled ? this.DisabledLinkColor : Visited ? this.VisitedLinkColor : this.LinkColor;
    const links = this.#inOrder().map((link) => [link.Start, this.#lengthOf(link), cssColor(colorOf(link))] as const);
    return { kind: "link", ...captionOf(this), links, current: this.#current, underline: this.LinkBehavior.value };
  }

  override [receive](input: Input): void {
    const links = this.#inOrder();
    if (input.type === "key") this.#current = rowAfterKey(input.keys, this.#current, links.length, 1) ?? this.#current;
    const link =
      links[
        input.type === "mouseUp" ? input.part : input.type === "key" && input.keys === Keys.Enter ? this.#current : -1
      ];
    if (link?.Enabled)
      this.OnLinkClicked(new LinkLabelLinkClickedEventArgs(link, "e" in input ? input.e.Button : MouseButtons.Left));
  }

  #lengthOf({ Start, Length }: Link): number {
    return Math.min(Length < 0 ? Infinity : Length, this.Text.length - Start);
  }

  #inOrder(): Link[] {
    return this.Links[items].filter((link) => this.#lengthOf(link) > 0).sort((a, b) => a.Start - b.Start);
  }
}
