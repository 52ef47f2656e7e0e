import { Exception } from "../../Exception.js";
import { nodeModule } from "../../internal/runtime/platform.js";

/** What a thread threw, with its stack and causes. */
export const textOfError = (error: unknown): string =>
  error instanceof Exception ? error.ToString() : nodeModule("node:util").inspect(error);
