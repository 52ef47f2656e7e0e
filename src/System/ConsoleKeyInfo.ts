import { ConsoleKey } from "./ConsoleKey.js";
import { ConsoleModifiers } from "./ConsoleModifiers.js";
import { checkChar, checkRange, wrongType } from "./internal/runtime/guards.js";
import { fullName } from "./internal/runtime/symbols.js";
import { ValueType } from "./ValueType.js";

/** A key that was pressed, as `Console.ReadKey` returns it. It is immutable. */
export class ConsoleKeyInfo extends ValueType {
  static override [fullName] = "System.ConsoleKeyInfo";

  /** The character that the key types, or NUL. */
  readonly KeyChar: string;
  /** The key itself. */
  readonly Key: ConsoleKey;
  /** The keys that were held down with it. */
  readonly Modifiers: ConsoleModifiers;

  /** Describes a key. With no arguments, it is no key at all. */
  constructor(keyChar = "\0", key: ConsoleKey = ConsoleKey.None, shift = false, alt = false, control = false) {
    super();
    checkChar(keyChar, "keyChar");
    if (!(key instanceof ConsoleKey)) throw wrongType(key, "key", "a ConsoleKey");
    checkRange(key.value, 0, 255, "key");
    const { Shift, Alt, Control } = ConsoleModifiers;
    this.KeyChar = keyChar;
    this.Key = key;
    this.Modifiers = (shift ? Shift : 0) | (alt ? Alt : 0) | (control ? Control : 0);
    Object.freeze(this);
  }

  /** Whether `value` has the same character, key and modifiers. */
  override Equals(value: unknown): boolean {
    return value instanceof ConsoleKeyInfo && value.GetHashCode() === this.GetHashCode();
  }

  /** The character, the key and the modifiers, side by side. */
  override GetHashCode(): number {
    return this.KeyChar.charCodeAt(0) | (this.Key.value << 16) | (this.Modifiers << 24);
  }

  /** This value itself, since it cannot change. */
  override copy(): this {
    return this;
  }
}
