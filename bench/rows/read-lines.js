import { closeSync, openSync, readSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { StringDecoder } from "node:string_decoder";
import { LINE_COUNT, textLines } from "../text-lines.js";

export default {
  target: 1.25,
  operations: LINE_COUNT,
  data(folder) {
    const path = join(folder, "lines.txt");
    writeFileSync(path, `${textLines().join("\n")}\n`);
    return [path];
  },
  contenders: {
    baseline: (path) => () => {
      const [file, buffer, decoder] = [openSync(path, "r"), Buffer.alloc(65_536), new StringDecoder("utf8")];
      let [total, rest] = [0, ""];
      for (let count; (count = readSync(file, buffer)) > 0;) {
        const text = rest + decoder.write(buffer.subarray(0, count));
        let start = 0;
        for (let end; (end = text.indexOf("\n", start)) >= 0; start = end + 1) total += text.slice(start, end).length;
        rest = text.slice(start);
      }
      closeSync(file);
      return total + rest.length;
    },
    async tscorlib(path) {
      const { StreamReader } = await import("tscorlib/System/IO");
      return () => {
        const reader = new StreamReader(path);
        let total = 0;
        for (let line; (line = reader.ReadLine()) !== null;) total += line.length;
        reader.Close();
        return total;
      };
    },
    async "n-readlines"(path) {
      const { default: LineReader } = await import("n-readlines");
      return () => {
        const reader = new LineReader(path, { readChunk: 65_536 });
        let total = 0;
        for (let line; (line = reader.next());) total += line.toString().length;
        return total;
      };
    },
  },
  dotnet: `(string path) => (Func<object>)(() => {
    using var reader = new StreamReader(path);
    int total = 0;
    while (reader.ReadLine() is string line) total += line.Length;
    return total;
  })`,
};
