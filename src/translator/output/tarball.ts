import { constants, gzipSync } from "node:zlib";
import type { OutputFile } from "../translation.js";

const blockSize = 512;

/** The files as npm packs them: a gzipped ustar archive, under `package/`. It holds no dates, so it is reproducible. */
export function tarballOf(files: readonly OutputFile[]): Uint8Array {
  const blocks = files.flatMap(({ path, content }) => {
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    return [headerOf(`package/${path}`, bytes.length), bytes, Buffer.alloc(-bytes.length & (blockSize - 1))];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * blockSize)]), { level: constants.Z_BEST_SPEED });
}

function headerOf(path: string, size: number): Buffer {
  const header = Buffer.alloc(blockSize);
  const writeOctal = (value: number, offset: number, digits: number): number =>
    header.write(value.toString(8).padStart(digits, "0"), offset);
  const slash = path.lastIndexOf("/");
  header.write(path.slice(slash + 1), 0, 100);
  writeOctal(0o644, 100, 7); // Mode.
  writeOctal(0, 108, 7); // User.
  writeOctal(0, 116, 7); // Group.
  writeOctal(size, 124, 11);
  writeOctal(0, 136, 11); // Time.
  header.fill(" ", 148, 156); // The checksum counts its own field as spaces.
  header.write("0", 156); // A regular file.
  header.write("ustar\x0000", 257);
  header.write(path.slice(0, slash), 345, 155);
  const checksum = header.reduce((sum, byte) => sum + byte, 0);
  writeOctal(checksum, 148, 7);
  return header;
}
