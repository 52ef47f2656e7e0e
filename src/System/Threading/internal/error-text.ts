import { Exception } from "../../Exception.js";
import { nodeModule } from "../../internal/runtime/platform.js";

/** What a thread threw, with its stack and causes. */
export const textOfError = (error: unknown): string =>
  error instanceof Exception ? error.ToString() : nodeModule("node:util").inspect(error);

/** The same for a worker, with the remedy if it has used a `#private` member of a copy, which has none. */
export function textOfWorkerError(error: unknown): string {
  if (!(error instanceof TypeError) || !error.message.includes("private")) return textOfError(error);
  return `${textOfError(error)}\nA #private member cannot be copied to a worker. Declare it \`private\` instead.`;
}
