// Makes `import text from "./worker.js?source"` the text of that module, bundled, so that it survives users' bundlers.
import { build, type BuildOptions, type Plugin } from "rolldown";

export const sourceText = (options: BuildOptions): Plugin => ({
  name: "source-text",
  resolveId: {
    filter: { id: /\?source$/ },
    async handler(id, importer) {
      const resolved = await this.resolve(id.replace(/\?source$/, ""), importer);
      return resolved && `${resolved.id}?source`;
    },
  },
  load: {
    filter: { id: /\?source$/ },
    async handler(id) {
      const input = id.replace(/\?source$/, "");
      const { output } = await build({ ...options, input, write: false, output: { format: "cjs", comments: false } });
      return { code: `export default ${JSON.stringify(output[0].code)};`, moduleType: "js" };
    },
  },
});
