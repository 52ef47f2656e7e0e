import { hashString } from "../internal/runtime/hashing.js";
import { fullName } from "../internal/runtime/symbols.js";
import { Object as SystemObject } from "../Object.js";
import { joinName } from "./internal/syntax/characters.js";

/** A local name with its namespace. It is immutable. */
export class XmlQualifiedName extends SystemObject {
  static override [fullName] = "System.Xml.XmlQualifiedName";

  /** The one with neither. */
  static readonly Empty: XmlQualifiedName = new XmlQualifiedName();

  /** The local name. */
  readonly Name: string;
  /** The namespace, or an empty string. */
  readonly Namespace: string;

  /** Null counts as an empty string. */
  constructor(name?: string | null, ns?: string | null) {
    super();
    [this.Name, this.Namespace] = [name ?? "", ns ?? ""];
  }

  /** Whether both parts are empty. */
  get IsEmpty(): boolean {
    return this.Name === "" && this.Namespace === "";
  }

  /** Whether `other` has the same parts. */
  override Equals(other: unknown): boolean {
    return other instanceof XmlQualifiedName && other.Name === this.Name && other.Namespace === this.Namespace;
  }

  /** The hash code of the local name. */
  override GetHashCode(): number {
    return hashString(this.Name);
  }

  /** `namespace:name`, or only the name when there is no namespace. */
  override ToString(): string {
    return joinName(this.Namespace, this.Name);
  }
}
