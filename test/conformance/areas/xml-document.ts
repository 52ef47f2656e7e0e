import { XmlNode } from "tscorlib/System/Xml";
import { XPathNavigator, XPathNodeIterator } from "tscorlib/System/Xml/XPath";
import { calls, quote } from "../harness/calls.js";
import type { Area, Chance } from "../harness/index.js";
import { DOCTYPE, document, element } from "../harness/xml.js";

function spell(value) {
  if (value instanceof XmlNode) return `${value.NodeType.ToString()} ${value.OuterXml}`;
  if (value instanceof XPathNavigator) return `${value.NodeType.ToString()} ${value.Name} ${value.Value}`;
  const isList = value instanceof XPathNodeIterator || value?.Item !== undefined;
  return isList ? Array.from(value, spell) : value?.GetType?.().Name === "XPathExpression" ? "compiled" : value;
}

const options = {
  namespaces: ["IO", "Xml", "Xml.XPath"],
  ignoreParamName: true,
  show: [
    `static object Show(object value) => value switch {
      System.Xml.XmlNode n => $"{n.NodeType} {n.OuterXml}",
      System.Xml.XPath.XPathNavigator n => $"{n.NodeType} {n.Name} {n.Value}",
      System.Xml.XPath.XPathExpression => "compiled",
      System.Xml.XmlNodeList or System.Xml.XmlNamedNodeMap or System.Xml.XPath.XPathNodeIterator => ((IEnumerable)value).Cast<object>().Select(Show).ToArray(),
      _ => value };`,
    spell,
  ] as [string, typeof spell],
};

const load = (chance: Chance, xml: string) =>
  `d = new XmlDocument(); d.PreserveWhitespace = ${chance.odds(0.3)}; d.LoadXml(${quote(xml)})`;

const MAKERS =
  `Element('n') Element('p:n','urn:n') Element('b') Element('p:n') Attribute('i') Attribute('z','k','urn:z') TextNode('<t>')
  Comment('c') CDataSection('d') EntityReference('lt') ProcessingInstruction('t','d') DocumentFragment()
  XmlDeclaration('1.0',null,'no') DocumentType('a','p','s',null) Node('element','n','u')`.split(/\s+/);

const QUESTIONS =
  `Name LocalName NamespaceURI Value InnerText InnerXml ParentNode NextSibling PreviousSibling LastChild ChildNodes Attributes
  IsReadOnly IsEmpty HasChildNodes CloneNode(true) CloneNode(false) get_Item('b') GetAttribute('i') GetElementsByTagName('b')
  GetElementsByTagName('*','urn:p') GetNamespaceOfPrefix('q') GetPrefixOfNamespace('urn:p')`.split(/\s+/);

function edit(chance: Chance): string {
  const node = () => chance.pick(["d", "r", "r", "x", "y", "n", "n"]);
  return chance.pick([
    `n = d.Create${chance.pick(MAKERS)}`,
    `${chance.pick(["x", "y"])} = ${node()}.${chance.pick(["FirstChild", "LastChild"])}`,
    `${node()}.${chance.pick(QUESTIONS)}`,
    `${node()}.${chance.pick(QUESTIONS)}`,
    `${chance.pick(["d", "r", "x"])}.${chance.pick(["AppendChild", "PrependChild"])}(n)`,
    `r.${chance.pick(["AppendChild", "RemoveChild"])}(${node()})`,
    `r.${chance.pick(["InsertBefore", "InsertAfter", "ReplaceChild"])}(n, ${chance.pick(["x", "y"])})`,
    `${node()}.${chance.pick(["InnerText = 'a&b'", "Value = 'v'", "RemoveAll()", "Normalize()", "IsEmpty = true"])}`,
    `r.InnerXml = ${quote(element(chance, 1))}`,
    `r.${chance.pick(["SetAttribute('i', '<')", "SetAttribute('k', 'urn:q', 'v')", "RemoveAttribute('i')", "RemoveAttributeAt(2)"])}`,
    `n = d.CreateAttribute(${chance.pick(["'i'", "'j'", "'k'"])}); r.Attributes.${chance.pick(["Append", "Prepend", "SetNamedItem"])}(n)`,
    `o = new XmlDocument(); o.ImportNode(${node()}, ${chance.odds(0.5)})`,
  ]);
}

const AXES =
  "child descendant parent ancestor following-sibling preceding-sibling following preceding self descendant-or-self ancestor-or-self".split(
    " ",
  );

function path(chance: Chance, depth: number): string {
  const predicate = () =>
    `[${chance.pick(["1", "2", "last()", "@i", "position() > 1", depth > 0 ? value(chance, depth - 1) : "b"])}]`;
  const test = () => chance.pick(["a", "b", "*", "*", "p:*", "q:b", "node()", "text()", "comment()"]);
  const step = () =>
    chance.pick([test(), test(), `${chance.pick(AXES)}::${test()}`, "@*"]) + (chance.odds(0.3) ? predicate() : "");
  return chance.pick(["", "/", "//", "//", ".//", "../"]) + chance.list(1, 2, step).join(chance.pick(["/", "/", "//"]));
}

function value(chance: Chance, depth: number): string {
  if (depth === 0)
    return chance.pick([path(chance, 0), path(chance, 0), "1", "0", "2.5", "12", "'x'", "' 12 '", "''", "true()", "."]);
  const part = () => value(chance, depth - 1);
  return chance.either(
    () => `(${part()}) ${chance.pick(["=", "!=", "<", ">=", "+", "-", "*", "div", "mod", "and", "or"])} (${part()})`,
    () =>
      `${chance.pick(["string", "number", "not", "string-length", "normalize-space", "round", "floor", "-", "lang"])}(${part()})`,
    () => `${chance.pick(["count", "sum", "name", "local-name", "namespace-uri"])}(${path(chance, depth - 1)})`,
    () =>
      `${chance.pick(["concat", "contains", "starts-with", "substring", "substring-before", "substring-after"])}(${part()}, ${part()})`,
    () => `${chance.pick(["translate", "substring"])}(${part()}, ${part()}, ${part()})`,
  );
}

const PREFIXES = "m = new XmlNamespaceManager(d.NameTable); m.AddNamespace('p', 'urn:p'); m.AddNamespace('q', 'urn:q')";

const MOVES =
  `MoveToFirstChild() MoveToFirstChild() MoveToNext() MoveToNext() MoveToPrevious() MoveToParent() MoveToFirstAttribute() MoveToNextAttribute()
  MoveToChild('b','') MoveToFollowing('c','') HasChildren HasAttributes SelectChildren(XPathNodeType.Element) SelectDescendants('b','',true)`.split(
    /\s+/,
  );

export default {
  "load and save": calls({
    ...options,
    recorded: 25,
    generate: (chance) =>
      `${load(chance, document(chance))}; d; d.InnerText; s = new StringWriter(); d.Save(s); s.ToString(); d.Clone()`,
  }),
  edits: calls({
    ...options,
    recorded: 60,
    cases: [
      `d = new XmlDocument(); d.LoadXml(${quote(`${DOCTYPE}<a i="&e;">&m;<b id="k"/></a>`)}); t = d.DocumentType; t.InternalSubset; t.Entities.Count; e = t.Entities.GetNamedItem('e'); e.InnerText
      n = d.CreateEntityReference('m'); b = d.GetElementById('k'); b.GetAttribute('d'); b.RemoveAllAttributes(); b.Attributes.Count; d.DocumentElement.GetAttribute('i'); d.DocumentElement.FirstChild.FirstChild.IsReadOnly; b.AppendChild(n); n.InnerXml`,
      ...[
        "<!DOCTYPE a><a/>",
        "<!DOCTYPE a []><a/>",
        "<!DOCTYPE a SYSTEM 'none.dtd'><a/>",
        "<a>&e;</a>",
        "<a i='&e;'/>",
        "<!DOCTYPE a [<!ENTITY e '&e;'>]><a>&e;</a>",
        "<!DOCTYPE a [<!ENTITY e SYSTEM 'none.txt'>]><a>&e;</a>",
        `<!DOCTYPE a [<!ENTITY % p "<!ENTITY e 'x'>">%p;]><a>&e;</a>`,
      ].map(
        (xml) => `d = new XmlDocument(); d.LoadXml(${quote(xml)}); x = d.DocumentElement; x.InnerText; x.OwnerDocument`,
      ),
      "d = new XmlDocument(); d.CreateElement(''); d.CreateElement('a b'); d.CreateElement('1'); d.CreateWhitespace('x'); d.CreateAttribute('xmlns', 'u'); d.CreateXmlDeclaration('2.0', null, null); d.CreateNode('x', 'a', '')",
      "d = new XmlDocument(); d.LoadXml('<a>hello</a>'); t = d.DocumentElement.FirstChild; t.SplitText(2); t.AppendData('y'); t.ReplaceData(1, 9, 'i'); t.Substring(1, 5); d.DocumentElement.ChildNodes",
    ],
    generate: (chance) =>
      `${load(chance, document(chance, 1))}; r = d.DocumentElement; x = r.FirstChild; y = r.LastChild; n = d.Create${chance.pick(MAKERS)}; ${chance.list(2, 6, () => edit(chance)).join("; ")}; d`,
  }),
  SelectNodes: calls({
    ...options,
    recorded: 40,
    cases: [
      `d = new XmlDocument(); d.LoadXml('<a xmlns:p="u"><div/></a>'); ${["", "a[", "1", "z:a", "$v", "f()", "count()", "a/", "/", "a/div", "a/namespace::p", "(//*)[2]", "a | a/*", "bad::a"].map((xpath) => `d.SelectNodes('${xpath}')`).join("; ")}`,
    ],
    generate: (chance) =>
      `${load(chance, document(chance))}; ${PREFIXES}; ${chance.list(4, 4, () => `d.DocumentElement.SelectNodes(${quote(path(chance, 1))}, m)`).join("; ")}`,
  }),
  Evaluate: calls({
    ...options,
    recorded: 30,
    generate: (chance) =>
      `${load(chance, document(chance))}; ${PREFIXES}; v = d.DocumentElement.CreateNavigator(); ${chance.list(4, 4, () => `v.Evaluate(${quote(value(chance, 2))}, m)`).join("; ")}`,
  }),
  XPathNavigator: calls({
    ...options,
    recorded: 15,
    cases: [
      `s = new StringReader('<a><b i="1">t</b><c/></a>'); d = new XPathDocument(s); v = d.CreateNavigator(); v.OuterXml; e = v.Compile('//b'); i = v.Select(e); i.MoveNext(); i.Current; i.Current.InnerXml; i.MoveNext(); i.CurrentPosition`,
    ],
    generate: (chance) =>
      `${load(chance, document(chance))}; v = d.CreateNavigator(); ${chance.list(4, 10, () => `v.${chance.pick(MOVES)}; v`).join("; ")}`,
  }),
} satisfies Area;
