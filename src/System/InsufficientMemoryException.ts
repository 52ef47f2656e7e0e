import { errorCode, fullName } from "./internal/runtime/symbols.js";
import { OutOfMemoryException } from "./OutOfMemoryException.js";

/** A check made beforehand found too little memory. */
export class InsufficientMemoryException extends OutOfMemoryException {
  static override [fullName] = "System.InsufficientMemoryException";
  static override [errorCode] = 0x8013153d;
}
