/** The sizes past which the translator reports a problem. docs/translating.md lists them. */
export const limits = {
  fileBytes: 16_000_000,
  /** Headers that include each other, one inside the other. */
  includeDepth: 200,
  /** Times that one source file may take in the text of the same header. */
  inclusions: 200,
  /** Tokens that one use of a macro may produce, on the way to its result included. */
  macroTokens: 100_000,
  /** Tokens that macros and repeated headers may produce in a whole program. */
  producedTokens: 5_000_000,
  /** Blocks, parentheses, types or macro calls, one inside the other. */
  nesting: 256,
  /** Links of a chain such as `a + b + c`. A level of nesting counts as five, and an `else if` as four. */
  chain: 1280,
  /** Instances of templates, each asked for by the one before. */
  templateDepth: 100,
  /** Instances of one template. */
  templateInstances: 1000,
} as const;
