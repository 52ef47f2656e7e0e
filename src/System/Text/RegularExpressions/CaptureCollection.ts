import { IList } from "../../Collections/Generic/IList.js";
import { IReadOnlyList } from "../../Collections/Generic/IReadOnlyList.js";
import { IList as ClassicList } from "../../Collections/IList.js";
import { checkRange } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Capture } from "./Capture.js";
import { itemAt, ResultList } from "./internal/matching/result-list.js";
import { implement } from "../../internal/types/declarations.js";

/** Everything that one group captured in one match, oldest first. */
export class CaptureCollection extends ResultList<Capture> implements IReadOnlyList<Capture> {
  static override [fullName] = "System.Text.RegularExpressions.CaptureCollection";

  static {
    implement(this, ClassicList, IList, IReadOnlyList);
  }

  readonly #count: number;
  readonly #make: (index: number) => Capture;
  readonly #made: Capture[] = [];

  /** @internal */
  constructor(count: number, make: (index: number) => Capture) {
    super();
    this.#count = count;
    this.#make = make;
  }

  /** The number of captures. */
  get Count(): number {
    return this.#count;
  }

  /**
   * The capture at an index. The last one is the group itself.
   * @throws {@link ArgumentOutOfRangeException} when there is none.
   */
  get_Item(i: number): Capture {
    checkRange(i, 0, this.#count - 1, "i");
    return (this.#made[i] ??= this.#make(i));
  }

  [itemAt](index: number): Capture | undefined {
    return index < this.#count ? this.get_Item(index) : undefined;
  }
}
