// The optional package that does the painting. Nothing that users' compilers read may mention its types.
import type * as Skia from "@napi-rs/canvas";
import { PlatformNotSupportedException } from "../../../PlatformNotSupportedException.js";
import { requireInstalled } from "../../../internal/runtime/installed.js";

let loaded: typeof Skia | undefined;

export function skia(): typeof Skia {
  try {
    return (loaded ??= requireInstalled("@napi-rs/canvas") as typeof Skia);
  } catch (error) {
    const message =
      "Drawing needs the package @napi-rs/canvas, which did not load. Install it with: npm install @napi-rs/canvas";
    throw new PlatformNotSupportedException(message, error);
  }
}
