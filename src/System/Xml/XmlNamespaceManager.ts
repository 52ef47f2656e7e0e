import { ArgumentException } from "../ArgumentException.js";
import { Dictionary } from "../Collections/Generic/Dictionary.js";
import type { IEnumerator } from "../Collections/IEnumerator.js";
import { Enumerator } from "../Collections/internal/base/enumerator.js";
import { checkString } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { Object as SystemObject } from "../Object.js";
import { XML_NAMESPACE, XMLNS_NAMESPACE } from "./internal/syntax/characters.js";
import { IXmlNamespaceResolver } from "./IXmlNamespaceResolver.js";
import { XmlNamespaceScope } from "./XmlNamespaceScope.js";
import type { XmlNameTable } from "./XmlNameTable.js";
import { IEnumerable } from "../Collections/IEnumerable.js";
import { implement } from "../internal/types/declarations.js";

interface Binding {
  readonly prefix: string;
  uri: string;
  readonly scope: number;
  /** The binding of the same prefix that this one hides. */
  readonly hidden: Binding | undefined;
}

/** The prefixes in force, in nested scopes. `xml` and `xmlns` are always declared. It enumerates the prefixes. */
export class XmlNamespaceManager extends SystemObject implements IXmlNamespaceResolver {
  static override [fullName] = "System.Xml.XmlNamespaceManager";

  static {
    implement(this, IEnumerable, IXmlNamespaceResolver);
  }

  /** The table that it was given. */
  readonly NameTable: XmlNameTable;

  readonly #inOrder: Binding[] = [];
  readonly #inForce = new Map<string, Binding>();
  #scope = -1;

  /** Starts with one scope, which declares nothing. */
  constructor(nameTable: XmlNameTable) {
    super();
    this.NameTable = nameTable;
    this.#bind("", "");
    this.#bind("xmlns", XMLNS_NAMESPACE);
    this.#bind("xml", XML_NAMESPACE);
    this.#scope = 0;
  }

  /** The namespace of names without a prefix, or an empty string. */
  get DefaultNamespace(): string {
    return this.LookupNamespace("") ?? "";
  }

  /** Opens a scope. */
  PushScope(): void {
    this.#scope++;
  }

  /** Closes the innermost scope, with its declarations. It returns false when only the first is left. */
  PopScope(): boolean {
    if (this.#scope === 0) return false;
    for (let last; (last = this.#inOrder[this.#inOrder.length - 1] as Binding).scope === this.#scope;)
      this.#unbind(last);
    this.#scope--;
    return true;
  }

  /**
   * Declares a prefix in the innermost scope. An empty one sets the default namespace.
   * @throws {@link ArgumentException} for `xmlns`, and for `xml` with another namespace than its own.
   */
  AddNamespace(prefix: string, uri: string): void {
    checkString(uri, "uri");
    checkString(prefix, "prefix");
    if (prefix === "xmlns" || (prefix === "xml" && uri !== XML_NAMESPACE))
      throw new ArgumentException(`Cannot declare the prefix "${prefix}": XML reserves it.`);
    this.#bind(prefix, uri);
  }

  /** Removes a declaration of the innermost scope, if there is one. */
  RemoveNamespace(prefix: string, uri: string): void {
    checkString(uri, "uri");
    checkString(prefix, "prefix");
    const binding = this.#inForce.get(prefix);
    if (binding?.scope === this.#scope && binding.uri === uri) this.#unbind(binding);
  }

  /** Whether the innermost scope itself declares the prefix. */
  HasNamespace(prefix: string): boolean {
    const binding = this.#inForce.get(prefix);
    return binding?.scope === this.#scope && (prefix !== "" || binding.uri !== "");
  }

  /** The namespace of a prefix, or null when it is not declared. */
  LookupNamespace(prefix: string): string | null {
    return this.#inForce.get(prefix)?.uri ?? null;
  }

  /** The latest prefix in force for a namespace, or null. */
  LookupPrefix(uri: string): string | null {
    return (
      this.#inOrder.findLast((binding) => binding.uri === uri && this.LookupNamespace(binding.prefix) === uri)
        ?.prefix ?? null
    );
  }

  /** The namespaces by prefix, in a new dictionary. */
  GetNamespacesInScope(scope: XmlNamespaceScope): Dictionary<string, string> {
    const isLocal = scope === XmlNamespaceScope.Local;
    const found = new Dictionary<string, string>(scope === XmlNamespaceScope.All ? [["xml", XML_NAMESPACE]] : []);
    for (const { prefix, uri } of this.#inOrder.filter((binding) => binding.scope >= (isLocal ? this.#scope : 0))) {
      if (isLocal || prefix !== "" || uri !== "") found.set_Item(prefix, uri);
      else found.Remove(prefix);
    }
    return found;
  }

  /** A cursor before the first prefix. */
  GetEnumerator(): IEnumerator<string> {
    return new Enumerator(this, false);
  }

  /** The prefixes, for `for…of`. */
  [Symbol.iterator](): IterableIterator<string> {
    return [...this.#inForce.keys()].values();
  }

  #bind(prefix: string, uri: string): void {
    const hidden = this.#inForce.get(prefix);
    if (hidden?.scope === this.#scope) {
      hidden.uri = uri;
      return;
    }
    const binding = { prefix, uri, scope: this.#scope, hidden };
    this.#inOrder.push(binding);
    this.#inForce.set(prefix, binding);
  }

  #unbind(binding: Binding): void {
    this.#inOrder.splice(this.#inOrder.lastIndexOf(binding), 1);
    if (binding.hidden) this.#inForce.set(binding.prefix, binding.hidden);
    else this.#inForce.delete(binding.prefix);
  }
}
