import type { TimeSpan } from "../../../../TimeSpan.js";
import { BacktrackingEngine } from "../backtracking/engine.js";
import { currentCasingName } from "../characters/casing.js";
import { checkLinear } from "../linear/automaton.js";
import { LinearEngine } from "../linear/engine.js";
import { isAscii, SHORT_TEXT } from "../native/ascii.js";
import { NativeEngine } from "../native/engine.js";
import { RegexOptions } from "../../RegexOptions.js";
import { parseTemplate, type Template } from "../replacement/template.js";
import type { GroupTable } from "../syntax/groups.js";
import { parse, type Syntax } from "../syntax/parse.js";
import { descendantsOf } from "../syntax/tree.js";
import { Deadline } from "./deadline.js";
import type { Engine } from "./engine.js";

/** A parsed pattern, which chooses its engine and builds it on first use. Any number of Regex objects may share one. */
export class Pattern {
  readonly groups: GroupTable;
  readonly rightToLeft: boolean;
  readonly #syntax: Syntax;
  #general: Engine | undefined;
  #forAscii: Engine | undefined;
  #backtracking: Engine | undefined;
  #latestTemplate: Template | undefined;

  /** @param timeout Null for no limit. */
  constructor(
    readonly source: string,
    readonly options: RegexOptions,
    readonly timeout: TimeSpan | null,
  ) {
    this.#syntax = parse(source, options);
    this.groups = this.#syntax.groups;
    this.rightToLeft = (options & RegexOptions.RightToLeft) !== 0;
    if (this.#isLinear) checkLinear(this.#syntax.root, source);
  }

  /** Whether parsing it again, under the current culture, would give the same. */
  get suitsCurrentCulture(): boolean {
    return this.#syntax.casingName === null || this.#syntax.casingName === currentCasingName();
  }

  /** @param readsAll Whether the search is likely to read the whole text, so that one more pass over it costs little. */
  engineFor(text: string, readsAll: boolean): Engine {
    const general = (this.#general ??= this.#chooseGeneral());
    const forAscii = (this.#forAscii ??= this.#chooseForAscii(general));
    if (forAscii === general) return general;
    const isWorthChecking = text.length > SHORT_TEXT ? readsAll : !(general instanceof NativeEngine);
    return isWorthChecking && isAscii(text) ? forAscii : general;
  }

  /** Starts the clock for one call. */
  deadline(input: string): Deadline | null {
    return this.timeout && new Deadline(input, this.source, this.timeout);
  }

  template(replacement: string): Template {
    if (this.#latestTemplate?.source === replacement) return this.#latestTemplate;
    return (this.#latestTemplate = parseTemplate(replacement, this.options, this.groups));
  }

  get #isLinear(): boolean {
    return (this.options & RegexOptions.NonBacktracking) !== 0;
  }

  #chooseGeneral(): Engine {
    return this.#isLinear ? new LinearEngine(this.#syntax) : (this.#native(false) ?? this.#backtracker());
  }

  /** Only word boundaries and caseless backreferences translate better when the text is known to be ASCII. */
  #chooseForAscii(general: Engine): Engine {
    const differs = descendantsOf(this.#syntax.root).some(
      (node) => node.kind === "boundary" || (node.kind === "backreference" && node.casing !== null),
    );
    return (differs && this.#native(true)) || general;
  }

  /** A RegExp cannot search leftwards, be interrupted, or promise linear time. */
  #native(forAscii: boolean): Engine | null {
    if (this.rightToLeft || this.timeout || this.#isLinear) return null;
    return NativeEngine.create(this.#syntax.root, forAscii, () => this.#backtracker());
  }

  #backtracker(): Engine {
    return (this.#backtracking ??= new BacktrackingEngine(this.#syntax, this.rightToLeft));
  }
}
