// Names and makes temporary files and directories, which only their owner can read.
import { nodeModule } from "../../../internal/runtime/platform.js";
import { fromHost } from "../paths/full-path.js";
import { locate } from "../paths/place.js";
import { withEndingSeparator } from "../paths/syntax.js";
import { attempt } from "./errors.js";

const NAME_CHARACTERS = "abcdefghijklmnopqrstuvwxyz012345";

export function randomName(length: number): string {
  const bytes = crypto.getRandomValues(new Uint8Array(length));
  return Array.from(bytes, (byte) => NAME_CHARACTERS[byte % NAME_CHARACTERS.length]).join("");
}

export function temporaryFolder(): string {
  return withEndingSeparator(fromHost(nodeModule("node:os").tmpdir()));
}

export function createTemporaryFile(): string {
  const place = locate(`${temporaryFolder()}tmp${randomName(12)}.tmp`, "path");
  attempt("create", place, () => {
    nodeModule("node:fs").writeFileSync(place.host, "", { flag: "wx", mode: 0o600 });
  });
  return place.full;
}

export function createTemporaryDirectory(prefix: string): string {
  const place = locate(temporaryFolder() + prefix + randomName(12), "prefix");
  attempt("create", place, () => {
    nodeModule("node:fs").mkdirSync(place.host, 0o700);
  });
  return place.full;
}
