import { InvalidOperationException } from "./InvalidOperationException.js";
import { profile } from "./internal/runtime/profile.js";
import { errorCode, fullName } from "./internal/runtime/symbols.js";
import { Type } from "./Type.js";

/** An object was used after it was closed or disposed. */
export class ObjectDisposedException extends InvalidOperationException {
  static override [fullName] = "System.ObjectDisposedException";
  static override [errorCode] = 0x80131622;

  readonly #objectName: string;

  /** Names the object. The name is added to the message. */
  constructor(objectName: string | null, message?: string | null);
  /** Gives the cause, and no name. */
  constructor(message: string | null, innerException: Error);
  constructor(first: string | null, second?: string | Error | null) {
    const hasCause = second instanceof Error;
    const objectName = (hasCause ? null : first) ?? "";
    const message = (hasCause ? first : second) ?? "The object has been disposed, and cannot be used any more.";
    super(
      objectName === "" ? message : `${message}${profile.newLine}Object name: '${objectName}'.`,
      hasCause ? second : null,
    );
    this.#objectName = objectName;
  }

  /** The name of the object, or an empty string. */
  get ObjectName(): string {
    return this.#objectName;
  }

  /** Throws this type, with the name of the instance's type, when `condition` holds. */
  static ThrowIf(condition: boolean, instance: object): void {
    if (condition) throw new ObjectDisposedException(typeNameOf(instance));
  }
}

function typeNameOf(instance: object | null | undefined): string | null {
  if (instance == null) return null;
  return (instance instanceof Type ? instance : Type.ofValue(instance)).FullName;
}
