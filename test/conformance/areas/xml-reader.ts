import { MemoryStream, StringReader } from "tscorlib/System/IO";
import {
  DtdProcessing,
  XmlDocument,
  XmlException,
  XmlNodeReader,
  XmlReader,
  XmlReaderSettings,
  XmlTextReader,
} from "tscorlib/System/Xml";
import { calls, quote } from "../harness/calls.js";
import type { Area, Chance, Probe } from "../harness/index.js";
import { damaged, DOCTYPE, document } from "../harness/xml.js";

const TRACE = `
  static object Node(System.Xml.XmlReader r) => string.Join("|", r.NodeType, r.Depth, r.Name, r.LocalName, r.NamespaceURI, r.Value,
    r.IsEmptyElement, r.IsDefault, r.XmlSpace, r.XmlLang);
  static string Place(System.Xml.XmlReader r) => r is System.Xml.IXmlLineInfo i ? $"{i.LineNumber}:{i.LinePosition}" : "0:0";
  static object Trace(System.Xml.XmlReader r, bool places) {
    var seen = new List<object>();
    while (r.Read()) {
      do seen.Add(Node(r) + (places && !r.IsDefault ? Place(r) : "")); while (r.MoveToNextAttribute());
      if (r.NodeType == System.Xml.XmlNodeType.EntityReference) r.ResolveEntity();
    }
    return seen;
  }`;

function trace(r, places: boolean) {
  const seen = [];
  const flag = (value) => (value ? "True" : "False");
  while (r.Read()) {
    do {
      const parts = [
        r.NodeType.ToString(),
        r.Depth,
        r.Name,
        r.LocalName,
        r.NamespaceURI,
        r.Value,
        flag(r.IsEmptyElement),
        flag(r.IsDefault),
        r.XmlSpace.ToString(),
        r.XmlLang,
      ];
      seen.push(parts.join("|") + (places && !r.IsDefault ? `${r.LineNumber}:${r.LinePosition}` : ""));
    } while (r.MoveToNextAttribute());
    if (r.NodeType.ToString() === "EntityReference") r.ResolveEntity();
  }
  return seen;
}

/** Every node that a reader gives. Positions are compared where there is no document type. */
const nodes = (dotnet: string, open: (xml: string) => XmlReader): Probe => ({
  dotnet: `(string xml) => Trace(${dotnet}, !xml.Contains("<!D"))`,
  declarations: `${TRACE} static System.Xml.XmlDocument Load(string xml) { var d = new System.Xml.XmlDocument(); d.LoadXml(xml); return d; }`,
  tscorlib: (xml) => trace(open(xml), !xml.includes("<!D")),
  generate: (chance) => [document(chance)],
  recorded: 25,
});

function load(xml: string): XmlDocument {
  const doc = new XmlDocument();
  doc.LoadXml(xml);
  return doc;
}

const faults = (withPosition: boolean): Probe => ({
  dotnet: `(string xml) => { try { var r = System.Xml.XmlReader.Create(new StringReader(xml)); while (r.Read()); return "ok"; }
    catch (System.Xml.XmlException e) { return $"{e.LineNumber}${withPosition ? ":{e.LinePosition}" : ""}"; } }`,
  tscorlib(xml) {
    try {
      for (const reader = XmlReader.Create(new StringReader(xml)); reader.Read(););
      return "ok";
    } catch (e) {
      if (!(e instanceof XmlException)) throw e;
      return `${e.LineNumber}${withPosition ? `:${e.LinePosition}` : ""}`;
    }
  },
});

const MOVES =
  `Read() Read() Read() Skip() MoveToContent() ReadString() ReadInnerXml() ReadOuterXml() ReadElementString()
  ReadElementString('b') ReadStartElement() ReadEndElement() IsStartElement('a') ReadToFollowing('b') ReadToDescendant('b')
  ReadToNextSibling('c') ReadContentAsString() ReadElementContentAsString() ReadElementContentAsInt() MoveToFirstAttribute()
  MoveToNextAttribute() MoveToAttribute('i') MoveToElement() GetAttribute('i') GetAttribute(0) LookupNamespace('q')
  AttributeCount HasValue EOF Close()`.split(/\s+/);

const moves = (chance: Chance) => chance.list(3, 8, () => `r.${chance.pick(MOVES)}; r.NodeType; r.Name`).join("; ");

const encoded = (text: string, encoding: BufferEncoding, swap = false) => {
  const bytes = Buffer.from(text, encoding);
  return [new Uint8Array(swap ? bytes.swap16() : bytes)];
};
const declaring = (name: string, text = "é") => `<?xml version="1.0" encoding="${name}"?><a>${text}</a>`;

export default {
  XmlTextReader: nodes(
    "new System.Xml.XmlTextReader(new StringReader(xml))",
    (xml) => new XmlTextReader(new StringReader(xml)),
  ),
  Create: nodes(
    "System.Xml.XmlReader.Create(new StringReader(xml), new() { DtdProcessing = System.Xml.DtdProcessing.Parse })",
    (xml) =>
      XmlReader.Create(
        new StringReader(xml),
        Object.assign(new XmlReaderSettings(), { DtdProcessing: DtdProcessing.Parse }),
      ),
  ),
  XmlNodeReader: nodes("new System.Xml.XmlNodeReader(Load(xml))", (xml) => new XmlNodeReader(load(xml))),
  "the place of a fault": {
    ...faults(true),
    cases: [
      "",
      " ",
      "x",
      "<a> ",
      "<a></b>",
      "<a/><b/>",
      "<a/>x",
      "<a/ >",
      "<a b='1' b='2'/>",
      "<p:a/>",
      "<a>&e;</a>",
      "<a>&#0;</a>",
      "<a>]]></a>",
      "<a><!-- -- --></a>",
      " <?xml version='1.0'?><a/>",
      "<!DOCTYPE a><a/>",
      "<a>\r\n\r<b></a>",
    ].map((xml) => [xml]),
  },
  "the line of a fault": {
    ...faults(false),
    generate: (chance) => [damaged(chance)],
    // .NET takes any damaged "<!" for a document type, which it refuses with no place.
    except: (_, answer) => answer === "0",
  },
  encodings: {
    dotnet: `(byte[] bytes) => { Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
      var d = new System.Xml.XmlDocument(); d.Load(new MemoryStream(bytes)); var saved = new MemoryStream(); d.Save(saved); return Seq(d.InnerText, saved.ToArray()); }`,
    tscorlib(bytes) {
      const [doc, saved] = [new XmlDocument(), new MemoryStream()];
      doc.Load(new MemoryStream(bytes));
      doc.Save(saved);
      return [doc.InnerText, saved.ToArray()];
    },
    cases: [
      ...[
        "<a>é</a>",
        "\ufeff<a>é</a>",
        declaring("utf-8"),
        declaring("UTF-16"),
        declaring("nonsense"),
        declaring("us-ascii"),
      ].map((text) => encoded(text, "utf8")),
      ...["<a>é</a>", declaring("iso-8859-1"), declaring("windows-1251"), declaring("shift_jis", "\x93\xfa")].map(
        (text) => encoded(text, "latin1"),
      ),
      ...["\ufeff<a>é</a>", declaring("utf-16"), `\ufeff${declaring("utf-16")}`].flatMap((text) => [
        encoded(text, "utf16le"),
        encoded(text, "utf16le", true),
      ]),
      encoded([..."\ufeff<a>é</a>"].join("\0") + "\0", "utf16le"),
    ],
  },
  moves: calls({
    namespaces: ["IO", "Xml"],
    ignoreParamName: true,
    recorded: 50,
    cases: [
      `s = new StringReader('<a><b i="1"><c/>t</b><c/></a>'); r = XmlReader.Create(s); r.ReadToFollowing('b'); t = r.ReadSubtree(); t.Read(); t.Depth; t.Read(); t.Name; t.Close(); r.NodeType; r.Read(); r.Name`,
      `s = new StringReader(${quote(`${DOCTYPE}<a i="x&e;y"/>`)}); r = new XmlTextReader(s); r.MoveToContent(); r.MoveToAttribute(0); r.ReadOuterXml(); r.ReadInnerXml(); r.ReadAttributeValue(); r.Value; r.ReadAttributeValue(); r.Name`,
      `n = new NameTable(); m = new XmlNamespaceManager(n); m.AddNamespace('k', 'urn:k'); c = new XmlParserContext(null, m, null, XmlSpace.None)
      r = new XmlTextReader('t<k:a/><b/>', XmlNodeType.Element, c); r.Read(); r.Read(); r.NamespaceURI; r.Read(); r.Read()
      r = new XmlValidatingReader('<a i="1"/> ', XmlNodeType.Element, c); r.MoveToContent(); r.get_Item(0)`,
      `o = new XmlReaderSettings(); o.IgnoreComments = true; o.IgnoreWhitespace = true; o.ConformanceLevel = ConformanceLevel.Fragment
      s = new StringReader('<a> <!--c--> </a><b>true</b>'); r = XmlReader.Create(s, o); r.Read(); r.Read(); r.NodeType; r.Read(); r.ReadElementContentAsBoolean()`,
    ],
    generate: (chance) =>
      `s = new StringReader(${quote(document(chance, 2, false))}); r = ${chance.pick(["XmlReader.Create", "new XmlTextReader"])}(s); r.Read(); ${moves(chance)}`,
  }),
  XmlNamespaceManager: calls({
    namespaces: ["Xml"],
    recorded: 20,
    generate(chance) {
      const [prefix, uri] = [() => chance.pick(["''", "'p'", "'q'", "'xml'"]), () => chance.pick(["''", "'u'", "'v'"])];
      const step = () =>
        chance.pick([
          `AddNamespace(${prefix()}, ${uri()})`,
          `AddNamespace(${prefix()}, ${uri()})`,
          "PushScope()",
          "PopScope()",
          `RemoveNamespace(${prefix()}, ${uri()})`,
          `LookupNamespace(${prefix()})`,
          `LookupPrefix(${uri()})`,
          `HasNamespace(${prefix()})`,
        ]);
      return `n = new NameTable(); m = new XmlNamespaceManager(n); m.${chance.list(4, 12, step).join("; m.")}; m.DefaultNamespace; m.GetNamespacesInScope(XmlNamespaceScope.Local)`;
    },
  }),
  XmlConvert: calls({
    namespaces: ["Xml"],
    ignoreParamName: true,
    recorded: 30,
    cases: [
      ...[
        "true",
        "1.5",
        "1e300",
        "-7",
        "9007199254740993L",
        "Double.NegativeInfinity",
        "Double.NaN",
        "Decimal.MinValue",
        "TimeSpan.Zero",
        "TimeSpan.MinValue",
        "Guid.Empty",
        "DateTimeOffset.UnixEpoch",
        "DateTime.UnixEpoch",
      ].map((value) => `XmlConvert.ToString(${value})`),
      ...[
        "2003-09-28",
        "2003-09-28T01:02:03.5",
        "2003-09-28T01:02:03Z",
        "2003-01-28T01:02:03+02:00",
        "2003-09",
        "28.9.2003",
      ].map((text) =>
        ["Local", "Utc", "Unspecified", "RoundtripKind"]
          .map(
            (mode) =>
              `t = XmlConvert.ToDateTime('${text}', XmlDateTimeSerializationMode.${mode}); XmlConvert.ToString(t, XmlDateTimeSerializationMode.${mode})`,
          )
          .join("; "),
      ),
    ],
    generate(chance) {
      const name = quote(chance.text([..."aZ1 :-.é€_", "_x0041_", "😀"], 0, 4));
      const number = quote(chance.text([..."0112.-+ e", "INF", "true"], 1, 3));
      const duration = `${chance.pick(["", "-"])}P${["1Y", "14M", "3D", "T", "25H", "5M", "6.07S"].filter(() => chance.odds(0.6)).join("")}`;
      return [
        ...[
          "EncodeName",
          "EncodeLocalName",
          "EncodeNmToken",
          "DecodeName",
          "VerifyName",
          "VerifyNCName",
          "VerifyNMTOKEN",
        ].map((member) => `XmlConvert.${member}(${name})`),
        ...["Boolean", "Int32", "Byte", "Double", "Decimal"].map((type) => `XmlConvert.To${type}(${number})`),
        `t = XmlConvert.ToTimeSpan('${duration}'); XmlConvert.ToString(t)`,
      ].join("; ");
    },
  }),
} satisfies Area;
