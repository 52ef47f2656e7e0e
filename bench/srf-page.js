// The page of 100 rows that the ATL measurements render.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { seededIntegers } from "./random.js";

export const TITLE = "Parts & prices";

/** The page, with its tags spelled by `tags`. */
export const pageText = (tags) =>
  `<html><head><title>${tags.title}</title></head><body><table>${tags.each}<tr><td>${tags.id}</td><td>${tags.name}</td>` +
  `<td>${tags.price}</td><td>${tags.ifInStock}in stock{{else}}sold out${tags.endIf}</td></tr>\n${tags.endEach}</table></body></html>\n`;

export function makeRows() {
  const next = seededIntegers(1);
  const words = ["bolt", "washer", "nut & screw", "hinge", "bracket", "<spare>", "steel", "brass", "rivet", "clamp"];
  const word = () => words[next(words.length)];
  return Array.from({ length: 100 }, (_, index) => ({
    id: 1000 + index,
    name: `${word()} ${word()}`,
    price: (next(100_000) / 100).toFixed(2),
    inStock: next(4) > 0,
  }));
}

export function writePage(folder) {
  const tags = {
    title: "{{Title}}",
    each: "{{while NextRow}}",
    id: "{{Id}}",
    name: "{{Name}}",
    price: "{{Price}}",
    ifInStock: "{{if InStock}}",
    endIf: "{{endif}}",
    endEach: "{{endwhile}}",
  };
  writeFileSync(join(folder, "parts.srf"), `{{handler parts.dll/Default}}\n${pageText(tags)}`);
}

export async function partsHandler(rows) {
  const { CRequestHandler, HTTP_S_FALSE, HTTP_SUCCESS } = await import("tscorlib/ATL");
  return class Parts extends CRequestHandler {
    static replacementMethods = {
      Title: "OnTitle",
      NextRow: "OnNextRow",
      Id: "OnId",
      Name: "OnName",
      Price: "OnPrice",
      InStock: "OnInStock",
    };
    index = -1;

    OnTitle() {
      this.m_HttpResponse.Write(TITLE);
      return HTTP_SUCCESS;
    }
    OnNextRow() {
      return ++this.index < rows.length ? HTTP_SUCCESS : HTTP_S_FALSE;
    }
    OnId() {
      this.m_HttpResponse.Write(rows[this.index].id);
      return HTTP_SUCCESS;
    }
    OnName() {
      this.m_HttpResponse.Write(rows[this.index].name);
      return HTTP_SUCCESS;
    }
    OnPrice() {
      this.m_HttpResponse.Write(rows[this.index].price);
      return HTTP_SUCCESS;
    }
    OnInStock() {
      return rows[this.index].inStock ? HTTP_SUCCESS : HTTP_S_FALSE;
    }
  };
}
