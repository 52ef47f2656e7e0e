import { closeSync, openSync, readSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { StringDecoder } from "node:string_decoder";
import { xmlOrders } from "../xml-orders.js";

const COUNT = 100_000;

export default {
  target: 1.5,
  operations: COUNT,
  data(folder) {
    const path = join(folder, "orders.xml");
    writeFileSync(path, `<orders>\n${xmlOrders(COUNT)}</orders>`);
    return [path];
  },
  contenders: {
    // saxes at its quickest, with no namespaces.
    async baseline(path) {
      const { SaxesParser } = await import("saxes");
      return () => {
        const [file, buffer, decoder] = [openSync(path, "r"), Buffer.alloc(65_536), new StringDecoder("utf8")];
        const parser = new SaxesParser();
        let total = 0;
        parser.on("opentag", ({ name }) => (total += name.length));
        parser.on("text", (text) => (total += text.length));
        for (let count; (count = readSync(file, buffer)) > 0;) parser.write(decoder.write(buffer.subarray(0, count)));
        parser.close();
        closeSync(file);
        return total;
      };
    },
    async tscorlib(path) {
      const { XmlNodeType, XmlReader } = await import("tscorlib/System/Xml");
      return () => {
        const reader = XmlReader.Create(path);
        let total = 0;
        while (reader.Read()) total += (reader.NodeType === XmlNodeType.Element ? reader.Name : reader.Value).length;
        reader.Close();
        return total;
      };
    },
  },
  dotnet: `(string path) => (Func<object>)(() => {
    using var reader = System.Xml.XmlReader.Create(path);
    int total = 0;
    while (reader.Read()) total += (reader.NodeType == System.Xml.XmlNodeType.Element ? reader.Name : reader.Value).Length;
    return total;
  })`,
};
