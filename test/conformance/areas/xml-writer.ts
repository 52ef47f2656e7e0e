import { calls, quote } from "../harness/calls.js";
import type { Area, Chance } from "../harness/index.js";
import { document } from "../harness/xml.js";

const namespaces = ["IO", "Text", "Xml"];

const text = (chance: Chance) => quote(chance.text([..."ab <>&'\"\t\r\né-", "\r\n", "😀", "]]>", "?>"], 0, 3));

function call(chance: Chance): string {
  const [name, prefix, ns] = [
    chance.pick(["'a'", "'b'", "'c'"]),
    chance.pick(["null", "''", "'p'", "'q'"]),
    chance.pick(["null", "''", "'u'", "'v'"]),
  ];
  return chance.pick([
    ...Array(3).fill(`StartElement(${name})`),
    ...Array(3).fill("EndElement()"),
    `StartElement(${prefix}, ${name}, ${ns})`,
    `StartElement(${name}, ${ns}); w.WriteAttributeString(${prefix}, 'i', ${chance.pick(["'u'", "'v'"])}, 'x')`,
    `StartElement(${name}); w.WriteAttributeString('i', ${text(chance)}); w.WriteAttributeString('j', '')`,
    `StartElement(${prefix}, ${name}, ${ns}); w.WriteAttributeString('xmlns', 'p', null, ${chance.pick(["'u'", "'v'"])})`,
    `StartElement(${name}, ${ns}); w.WriteAttributeString('xmlns', 'u')`,
    `StartElement(${name}); w.WriteAttributeString('xml', 'space', null, 'preserve'); w.XmlSpace`,
    `StartElement(${name}); w.WriteStartAttribute('k'); w.WriteQualifiedName('n', 'u'); w.WriteEndAttribute()`,
    `ElementString(${name}, ${text(chance)})`,
    "FullEndElement()",
    ...["String", "String", "Comment", "CData"].map((member) => `${member}(${text(chance)})`),
    `Raw(${quote(chance.text(["<b/>", "&", "\r\n"], 1, 2))})`,
    `ProcessingInstruction('t', ${text(chance)})`,
    chance.pick([
      'Whitespace("\\n")',
      "EntityRef('e')",
      "CharEntity('A')",
      "Value(1.5)",
      "Value(true)",
      "Base64([1, 2, 3, 4], 0, 4); w.WriteBase64([5, 6], 0, 2)",
      "BinHex([1, 171], 0, 2)",
      "EndDocument()",
    ]),
  ]);
}

/** Calls that mostly make sense. What has been written is read before each, since a failed call leaves a part of its own. */
function writing(chance: Chance): string {
  const start = chance.pick([
    "",
    "",
    "w.WriteStartDocument()",
    "w.WriteStartDocument(true); w.WriteDocType('a', null, 's', null)",
    "w.WriteDocType('a', null, null, '<!--s-->')",
  ]);
  return `${start}; w.WriteStartElement('r'); ${chance.list(1, 6, () => `w.Write${call(chance)}`).join("; ")}; w.WriteState; w.Close(); s.ToString()`;
}

const some = (chance: Chance, settings: string[]) => settings.filter(() => chance.odds(0.3)).join("; ");

/** After a failed call the text so far is not compared, and neither is what later calls do. */
const afterFailure = (_: unknown[], answer) => answer.some((outcome) => outcome?.throws);

const classic = (chance: Chance) =>
  `s = new StringWriter(); w = new XmlTextWriter(s); ${some(chance, ["w.Formatting = Formatting.Indented", "w.Formatting = Formatting.Indented", "w.Indentation = 1", `w.QuoteChar = "'"`])}`;

const created = (chance: Chance) =>
  `s = new StringWriter(); o = new XmlWriterSettings()
  ${some(chance, ["o.Indent = true", "o.Indent = true", "o.NewLineOnAttributes = true", "o.OmitXmlDeclaration = true", 'o.NewLineChars = "\\r\\n"', `o.NewLineHandling = NewLineHandling.${chance.pick(["None", "Entitize"])}`, `o.ConformanceLevel = ConformanceLevel.${chance.pick(["Auto", "Fragment"])}`, "o.NamespaceHandling = 1"])}
  w = XmlWriter.Create(s, o)`;

const MISTAKES = [
  "EndElement()",
  "EndAttribute()",
  "EndDocument()",
  "StartElement('1 ')",
  "StartElement('p', 'a', '')",
  "Whitespace('x')",
  "EntityRef('')",
  'ElementString("a", "\\u0001")',
  'ElementString("a", "\\ud800")',
  "Comment('--')",
  "CData(']]>')",
  "String('x')",
  "AttributeString('a', 'b')",
  "ElementString('a', ''); w.WriteStartDocument()",
  "ElementString('a', ''); w.WriteStartElement('b')",
  "StartElement('a'); w.WriteAttributeString('i', ''); w.WriteAttributeString('i', '')",
  "StartElement('a', 'u'); w.WriteAttributeString('xmlns', 'v')",
];

export default {
  XmlTextWriter: calls({
    namespaces,
    recorded: 150,
    except: afterFailure,
    generate: (chance) => `${classic(chance)}; ${writing(chance)}`,
  }),
  Create: calls({
    namespaces,
    recorded: 150,
    except: afterFailure,
    generate: (chance) => `${created(chance)}; ${writing(chance)}`,
  }),
  mistakes: calls({
    namespaces,
    ignoreParamName: true,
    cases: ["new XmlTextWriter", "XmlWriter.Create"].flatMap((open) =>
      MISTAKES.map((mistake) => `s = new StringWriter(); w = ${open}(s); w.Write${mistake}`),
    ),
  }),
  bytes: calls({
    namespaces,
    cases: ["UTF8", "Unicode", "ASCII", "Latin1"].flatMap((name) =>
      [
        `w = new XmlTextWriter(m, Encoding.${name})`,
        `o = new XmlWriterSettings(); o.Encoding = Encoding.${name}; w = XmlWriter.Create(m, o)`,
      ].map(
        (open) =>
          `m = new MemoryStream(); ${open}; w.WriteStartDocument(); w.WriteElementString('a', 'é€😀'); w.Close(); m.ToArray()`,
      ),
    ),
  }),
  WriteNode: calls({
    namespaces,
    recorded: 20,
    except: afterFailure,
    generate: (chance) =>
      `i = new StringReader(${quote(document(chance))}); r = new XmlTextReader(i); ${chance.pick([classic, created])(chance)}; w.WriteNode(r, true); w.Close(); s.ToString()`,
  }),
} satisfies Area;
