import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ArgumentException, NotSupportedException } from "tscorlib/System";
import { MemoryStream, StringReader } from "tscorlib/System/IO";
import {
  DtdProcessing,
  ValidationType,
  XmlDocument,
  XmlException,
  XmlReader,
  XmlReaderSettings,
} from "tscorlib/System/Xml";
import { afterAll, expect, test } from "vitest";
import { Chance } from "../../conformance/harness/chance.js";
import { DOCTYPE, element } from "../../conformance/harness/xml.js";

const folder = mkdtempSync(join(tmpdir(), "tscorlib-"));
afterAll(() => rmSync(folder, { recursive: true }));

const settings = (more: Partial<XmlReaderSettings> = {}) =>
  Object.assign(new XmlReaderSettings(), { DtdProcessing: DtdProcessing.Parse }, more);

function load(xml: string): XmlDocument {
  const doc = new XmlDocument();
  doc.LoadXml(xml);
  return doc;
}

function nodesOf(reader: XmlReader): string[] {
  const nodes = [];
  while (reader.Read())
    do nodes.push(`${reader.LineNumber}:${reader.LinePosition} ${reader.Name} ${reader.Value}`);
    while (reader.MoveToNextAttribute());
  return nodes;
}

/** Entities that each refer `width` times to the one before. */
const tower = (height: number, width: number) =>
  `<!DOCTYPE a [<!ENTITY e0 "ha">${Array.from({ length: height }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(width)}">`).join("")}]>`;

test.each(["<a>&e9;</a>", '<a b="&e9;"/>'])("entities that would expand too far are refused in %s", (root) => {
  expect(() => load(tower(9, 10) + root)).toThrow(/MaxCharactersFromEntities/);
  expect(() => nodesOf(XmlReader.Create(new StringReader(tower(9, 10) + root), settings()))).toThrow(
    /MaxCharactersFromEntities/,
  );
});

test("the limit on entities counts the whole document", () => {
  const read = (count: number) =>
    nodesOf(
      XmlReader.Create(
        new StringReader(`${tower(0, 0)}<a>${"&e0;".repeat(count)}</a>`),
        settings({ MaxCharactersFromEntities: 10 }),
      ),
    );
  expect(read(5)[2]).toContain("hahahahaha");
  expect(() => read(6)).toThrow(XmlException);
});

test("elements and entities nest only so deep, and the deepest tree can be used", () => {
  const nested = (depth: number) => "<a>".repeat(depth) + "</a>".repeat(depth);
  const doc = load(nested(2000));
  expect([doc.DocumentElement.Clone().OuterXml, doc.Clone().SelectNodes("//a").Count]).toEqual([nested(2000), 2000]);
  expect(() => load(nested(2001))).toThrow(/more than 2000 deep/);
  expect(() => load(`${tower(70, 1)}<a>&e70;</a>`)).toThrow(/more than 64 deep/);
});

test("MaxCharactersInDocument is kept", () => {
  expect(() =>
    nodesOf(XmlReader.Create(new StringReader("<a>long</a>"), settings({ MaxCharactersInDocument: 5 }))),
  ).toThrow(XmlException);
});

test("external entities are not read, addresses are refused, and so is validation", () => {
  const other = join(folder, "other.txt");
  writeFileSync(other, "outside");
  expect(load(`<!DOCTYPE a [<!ENTITY e SYSTEM "${pathToFileURL(other)}">]><a>&e;</a>`).InnerText).toBe("");
  expect(() => new XmlDocument().Load("http://example.invalid/a.xml")).toThrow(NotSupportedException);
  expect(() => XmlReader.Create(other, settings({ ValidationType: ValidationType.Schema }))).toThrow(
    NotSupportedException,
  );
});

test("a file is saved and loaded, and a save that fails leaves it as it was", () => {
  const path = join(folder, "saved.xml");
  const doc = load("<a><b>é</b></a>");
  doc.Save(path);
  doc.DocumentElement.AppendChild(doc.CreateComment("--"));
  expect(() => doc.Save(path)).toThrow(ArgumentException);
  expect(readFileSync(path, "utf8").replaceAll("\r", "")).toBe("<a>\n  <b>é</b>\n</a>");
  doc.Load(path);
  expect([doc.InnerText, doc.BaseURI]).toEqual(["é", pathToFileURL(path).href]);
});

test.each([1, 7, 5000])("a stream that gives %i bytes at a time reads as the whole text does", (size) => {
  class Trickle extends MemoryStream {
    override Read(buffer: Uint8Array, offset: number, count: number): number {
      return super.Read(buffer, offset, Math.min(count, size));
    }
  }
  const chance = new Chance("pieces");
  const xml = `<?xml version="1.0"?>${DOCTYPE}<r xmlns:p="urn:p" xmlns:q="urn:q">${chance.list(300, 300, () => element(chance, 2, true)).join("\r\n")}</r>`;
  expect(xml.length).toBeGreaterThan(10_000);
  expect(nodesOf(XmlReader.Create(new Trickle(Buffer.from(xml)), settings()))).toEqual(
    nodesOf(XmlReader.Create(new StringReader(xml), settings())),
  );
});
