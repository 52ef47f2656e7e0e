// A page of 100 rows, to UTF-8 bytes counted. Each render of ours includes the check that the file has not changed.
import { makeRows, pageText, partsHandler, TITLE, writePage } from "../srf-page.js";

const COUNT = 500;

export default {
  target: 1,
  operations: COUNT,
  data(folder) {
    writePage(folder);
    return [folder, makeRows()];
  },
  contenders: {
    async baseline(_folder, rows) {
      const { default: Handlebars } = await import("handlebars");
      const text = pageText({
        title: "{{title}}",
        each: "{{#each rows}}",
        id: "{{id}}",
        name: "{{name}}",
        price: "{{price}}",
        ifInStock: "{{#if inStock}}",
        endIf: "{{/if}}",
        endEach: "{{/each}}",
      });
      const compiled = Handlebars.precompile(text, { knownHelpersOnly: true, data: false });
      const template = Handlebars.template(new Function(`return ${compiled}`)());
      return () => {
        let [page, bytes] = ["", 0];
        for (let i = 0; i < COUNT; i++) bytes += Buffer.byteLength((page = template({ title: TITLE, rows })));
        return `${bytes} ${page}`;
      };
    },
    async tscorlib(root, rows) {
      const { srfRenderer } = await import("tscorlib/ATL");
      const render = srfRenderer({ root, handlers: { "parts.dll/Default": await partsHandler(rows) } });
      return async () => {
        let [page, bytes] = ["", 0];
        for (let i = 0; i < COUNT; i++) bytes += Buffer.byteLength((page = await render("parts.srf")));
        return `${bytes} ${page}`;
      };
    },
  },
};
