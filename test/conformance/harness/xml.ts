// Makes XML for the probes: well formed, or nearly so.
import type { Chance } from "./chance.js";

const NAMES = ["a", "b", "c", "p:a", "q:b", "é"];
const TEXTS = [
  "x",
  "12",
  "3.5",
  " ",
  "\n  ",
  "\r\n",
  "\r",
  "\t",
  "&amp;",
  "&lt;",
  "&#65;",
  "&#x20;",
  ">",
  "é",
  "😀",
  "]",
];
const ENTITIES = ["&e;", "&m;", "&none;"];

export const DOCTYPE =
  `<!DOCTYPE a [<!ENTITY e "E&#33;"><!ENTITY m "<b>&e;</b>t"><!ENTITY none ""><!-- c -->\n` +
  `<!ELEMENT a (b|c)*><!ELEMENT b ANY><!ATTLIST b d CDATA "D" id ID #IMPLIED>]>`;

function attributes(chance: Chance, hasDoctype: boolean): string {
  const value = () => chance.text(hasDoctype ? [...TEXTS, "&e;"] : TEXTS, 0, 3);
  const all = [
    ` i="${value()}"`,
    `\n j = '${value()}"'`,
    ` p:i="1"`,
    ` xmlns="urn:d"`,
    ` xmlns:q="urn:p"`,
    ` xml:space="preserve"`,
    ` xml:lang="en-GB"`,
  ];
  return all.filter((_, i) => chance.odds(i < 2 ? 0.3 : 0.08)).join("");
}

export function element(chance: Chance, depth: number, hasDoctype = false, declarations = ""): string {
  const name = chance.pick(NAMES);
  const start = `<${name}${declarations}${attributes(chance, hasDoctype).replace(declarations && ' xmlns:q="urn:p"', "")}`;
  if (depth === 0 || (!declarations && chance.odds(0.2))) return start + chance.pick(["/>", " />", `></${name} >`]);
  const child = () =>
    chance.either(
      () => element(chance, depth - 1, hasDoctype),
      () => element(chance, depth - 1, hasDoctype),
      () => chance.text(hasDoctype ? [...TEXTS, ...ENTITIES, ...ENTITIES] : TEXTS, 1, 3),
      () => chance.pick(["<!--n\r\n-->", "<?t d ?>", "<![CDATA[<&]]>", "\n"]),
    );
  return `${start}>${chance.list(0, 4, child).join("")}</${name}>`;
}

export function document(chance: Chance, depth = 2, hasDoctype = chance.odds(0.3)): string {
  const declaration = chance.pick([
    "",
    "",
    "<?xml version='1.0'?>\n",
    `<?xml version="1.0" encoding="utf-8" standalone="yes" ?>`,
  ]);
  const root = element(chance, depth, hasDoctype, ` xmlns:p="urn:p" xmlns:q="urn:q"`);
  return (
    declaration +
    chance.pick(["", "<!--top-->"]) +
    (hasDoctype ? DOCTYPE : "") +
    root +
    chance.pick(["", "\n", "<?end?>"])
  );
}

/** A document with one character dropped or added. */
export function damaged(chance: Chance): string {
  const text = document(chance, 1, false);
  const at = chance.int(0, text.length);
  return (
    text.slice(0, at) +
    chance.either(
      () => text.slice(at + 1),
      () => chance.pick([..."<>&'\"/ x:=\0-"]) + text.slice(at),
    )
  );
}
