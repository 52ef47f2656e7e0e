import { textLines } from "./text-lines.js";

/** Elements of about 200 bytes each, with attributes, text and a few references. */
export const xmlOrders = (count) =>
  textLines()
    .slice(0, count)
    .map(
      (line, i) =>
        `  <order id="${i}" state="open">\n    <item code="A${i % 977}">${line}</item>\n    <note>${i % 10 ? "none" : "R&amp;D"}</note>\n    <paid/>\n  </order>\n`,
    )
    .join("");
