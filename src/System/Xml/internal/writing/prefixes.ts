// The prefixes in force for a writer of `XmlWriter.Create`, which refuses declarations that contradict each other.
import { ArgumentException } from "../../../ArgumentException.js";
import { describe } from "../../../internal/runtime/describe.js";
import { XmlException } from "../../XmlException.js";
import { XML_NAMESPACE, XMLNS_NAMESPACE } from "../syntax/characters.js";
import { declarationProblem } from "../syntax/tags.js";

interface Binding {
  readonly prefix: string;
  readonly ns: string;
  /** `inherited` only notes that the element uses an outer declaration, which it so cannot replace. */
  state: "needed" | "written" | "inherited";
}

const BUILT_IN = 3;

export class Prefixes {
  readonly #bindings: Binding[] = [
    { prefix: "xmlns", ns: XMLNS_NAMESPACE, state: "inherited" },
    { prefix: "xml", ns: XML_NAMESPACE, state: "inherited" },
    { prefix: "", ns: "", state: "inherited" },
  ];
  readonly #scopeStarts: number[] = [];

  open(): void {
    this.#scopeStarts.push(this.#bindings.length);
  }

  close(): void {
    this.#bindings.length = this.#scopeStarts.pop() as number;
  }

  namespaceOf(prefix: string): string | null {
    return this.#bindings.findLast((binding) => binding.prefix === prefix)?.ns ?? null;
  }

  prefixOf(ns: string): string | null {
    const prefix = this.#bindings.findLast((binding) => binding.ns === ns)?.prefix;
    return prefix !== undefined && this.namespaceOf(prefix) === ns ? prefix : null;
  }

  /** Whether the innermost element has given the prefix another meaning. */
  isTaken(prefix: string, ns: string): boolean {
    return (this.#own(prefix)?.ns ?? ns) !== ns;
  }

  make(): string {
    const stem = `p${this.#bindings.length - BUILT_IN}`;
    let prefix = stem;
    for (let i = 0; this.namespaceOf(prefix) !== null; i++) prefix = `${stem}${i}`;
    return prefix;
  }

  /** Notes that a name uses the prefix, which is declared at the end of the tag if it needs to be. */
  use(prefix: string, ns: string): void {
    if (this.#checked(prefix, ns) || (prefix === "xml" && ns === XML_NAMESPACE)) return;
    checkUnreserved(prefix, ns);
    this.#bindings.push({ prefix, ns, state: this.namespaceOf(prefix) === ns ? "inherited" : "needed" });
  }

  /** Notes an `xmlns` attribute, and returns whether it only repeats an outer declaration. */
  declare(prefix: string, ns: string): boolean {
    const own = this.#checked(prefix, ns);
    const isRepeat = own ? own.state === "inherited" : this.namespaceOf(prefix) === ns;
    if (own?.state === "written") throw new XmlException(`The prefix "${prefix}" is declared twice on one element.`);
    checkUnreserved(prefix, ns);
    if (own) own.state = "written";
    else this.#bindings.push({ prefix, ns, state: "written" });
    return isRepeat;
  }

  /** The declarations that the innermost element still needs, in the order of writing. */
  needed(): Binding[] {
    return this.#bindings
      .slice(this.#scopeStarts.at(-1))
      .filter(({ state }) => state === "needed")
      .reverse();
  }

  #own(prefix: string): Binding | undefined {
    return this.#bindings.slice(this.#scopeStarts.at(-1)).find((binding) => binding.prefix === prefix);
  }

  #checked(prefix: string, ns: string): Binding | undefined {
    if (this.isTaken(prefix, ns))
      throw new XmlException(`The prefix "${prefix}" has another meaning than ${describe(ns)} on this element.`);
    return this.#own(prefix);
  }
}

function checkUnreserved(prefix: string, ns: string): void {
  const problem = declarationProblem(prefix, ns);
  if (problem !== undefined) throw new ArgumentException(problem);
}
