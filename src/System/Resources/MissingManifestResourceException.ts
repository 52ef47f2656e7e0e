import { SystemException } from "../internal/exceptions/base.js";
import { fullName } from "../internal/runtime/symbols.js";

/** A ResourceManager has no file of resources. */
export class MissingManifestResourceException extends SystemException {
  static override [fullName] = "System.Resources.MissingManifestResourceException";
}
