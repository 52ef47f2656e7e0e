// <exception> and <stdexcept>.
import { textOf, type CString } from "../crt/text.js";
import { Exception } from "../System/Exception.js";
import { fullName } from "../System/internal/runtime/symbols.js";

/** The base of the library's exceptions. It is a .NET Exception too, since managed code could catch it as one. */
export class exception extends Exception {
  static override [fullName] = "std.exception";

  constructor(message: CString = "Unknown exception") {
    super(textOf(message));
  }

  /** The message. */
  what(): CString {
    return this.Message;
  }
}

/** A mistake in the program. */
export class logic_error extends exception {
  static override [fullName] = "std.logic_error";
}

/** An argument that makes no sense. */
export class invalid_argument extends logic_error {
  static override [fullName] = "std.invalid_argument";
}

/** An argument outside a function's domain. */
export class domain_error extends logic_error {
  static override [fullName] = "std.domain_error";
}

/** A length that is too great. */
export class length_error extends logic_error {
  static override [fullName] = "std.length_error";
}

/** An index, a key or a number outside its range. */
export class out_of_range extends logic_error {
  static override [fullName] = "std.out_of_range";
}

/** A failure that the program could not foresee. */
export class runtime_error extends exception {
  static override [fullName] = "std.runtime_error";
}

/** A result that cannot be represented. */
export class range_error extends runtime_error {
  static override [fullName] = "std.range_error";
}

/** A result that is too large. */
export class overflow_error extends runtime_error {
  static override [fullName] = "std.overflow_error";
}

/** A result that is too small. */
export class underflow_error extends runtime_error {
  static override [fullName] = "std.underflow_error";
}

/** No memory is left. */
export class bad_alloc extends exception {
  static override [fullName] = "std.bad_alloc";
}

/** A reference is not of the type that it was cast to. */
export class bad_cast extends exception {
  static override [fullName] = "std.bad_cast";
}

/** A stream has reached a state that its `exceptions` mask names. */
export class ios_failure extends runtime_error {
  static override [fullName] = "std.ios_failure";
}
