import type { Span } from "./source-file.js";

/** Why something was not translated, or what the reader should know of how it was. The report groups by it. */
export type Cause =
  /** Not valid C++, as far as the translator can tell. */
  | "syntax"
  /** A name that neither the program nor .NET declares. */
  | "unknown-name"
  /** A type or member of .NET that is not in tscorlib yet. */
  | "not-in-library"
  /** Types that do not fit: no such conversion, or no such overload. */
  | "type"
  /** An absent header or source file. */
  | "missing-file"
  /** Win32, COM, P/Invoke or inline assembly. */
  | "platform"
  /** Valid C++ that the translator has no faithful form for. */
  | "unsupported"
  /** Past one of the stated limits. */
  | "limit"
  /** A missing member that only changes looks. Its statement is left as a comment. */
  | "looks"
  /** No gap: a guess or a choice that the translator made, such as a file's encoding. */
  | "note";

export interface Problem {
  readonly cause: Cause;
  /** One sentence that names the thing. Problems with the same message are counted together. */
  readonly message: string;
  /** What the user can do, where that is more than the cause's usual advice. */
  readonly remedy?: string;
  readonly span: Span;
}

/** Abandons the smallest enclosing statement or declaration, which becomes a gap. */
export class Untranslatable extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export function fail(cause: Cause, message: string, span: Span, remedy?: string): never {
  throw new Untranslatable({ cause, message, span, remedy });
}
