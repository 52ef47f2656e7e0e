/** Thrown where nothing could be done, such as for a missing input. Its message is written for the user. */
export class TranslationError extends Error {
  /** The name of the class, as stack traces show it. */
  override readonly name = "TranslationError";
}
