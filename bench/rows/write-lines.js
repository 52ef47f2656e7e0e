import { closeSync, createWriteStream, openSync, statSync, writeSync } from "node:fs";
import { once } from "node:events";
import { join } from "node:path";
import { LINE_COUNT, textLines } from "../text-lines.js";

export default {
  target: 1.25,
  operations: LINE_COUNT,
  data: (folder) => [join(folder, "lines.txt"), textLines()],
  contenders: {
    baseline: (path, lines) => () => {
      const file = openSync(path, "w");
      let text = "";
      for (const line of lines) {
        text += `${line}\n`;
        if (text.length < 16_384) continue;
        writeSync(file, text);
        text = "";
      }
      writeSync(file, text);
      closeSync(file);
      return statSync(path).size;
    },
    async tscorlib(path, lines) {
      const { StreamWriter } = await import("tscorlib/System/IO");
      return () => {
        const writer = new StreamWriter(path);
        for (const line of lines) writer.WriteLine(line);
        writer.Close();
        return statSync(path).size;
      };
    },
    createWriteStream: (path, lines) => async () => {
      const stream = createWriteStream(path);
      for (const line of lines) if (!stream.write(`${line}\n`)) await once(stream, "drain");
      await once(stream.end(), "close");
      return statSync(path).size;
    },
  },
  dotnet: `(string path, string[] lines) => (Func<object>)(() => {
    using (var writer = new StreamWriter(path)) foreach (var line in lines) writer.WriteLine(line);
    return new FileInfo(path).Length;
  })`,
};
