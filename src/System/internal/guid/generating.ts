// The digits of new identifiers.
import { encodeHex } from "../conversion/hex.js";

/** Version 4. */
export function randomDigits(): string {
  // A browser has the much faster randomUUID only on a secure page.
  if ("randomUUID" in (crypto as object)) return crypto.randomUUID().replaceAll("-", "");
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = 0x40 | ((bytes[6] as number) & 0x0f); // The version.
  bytes[8] = 0x80 | ((bytes[8] as number) & 0x3f); // The variant.
  return encodeHex(bytes);
}

/** Version 7: the time and the version take the place of the first 13 random digits. */
export function timeOrderedDigits(): string {
  return `${Date.now().toString(16).padStart(12, "0")}7${randomDigits().slice(13)}`;
}
