/** Thrown where nothing could be done, such as for a missing input. Its message is written for the user. */
export class TranslationError extends Error {
  override readonly name = "TranslationError";
}
