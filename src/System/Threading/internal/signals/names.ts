import { PlatformNotSupportedException } from "../../../PlatformNotSupportedException.js";
import { describe } from "../../../internal/runtime/describe.js";

/** What .NET on Linux throws too. */
export const namesUnsupported = (what: string, name: unknown): PlatformNotSupportedException =>
  new PlatformNotSupportedException(
    `There can be no ${what} named ${describe(name)}: only a Mutex can be shared between processes.`,
  );
