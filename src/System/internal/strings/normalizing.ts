import { ArgumentException } from "../../ArgumentException.js";
import { Enum } from "../../Enum.js";
import { wrongType } from "../runtime/guards.js";
import type { NormalizationForm } from "../../Text/NormalizationForm.js";
import { checkReceiver } from "./receiver.js";

/** By the value of each NormalizationForm, which lives in a higher layer. */
const FORMS: Partial<Record<number, string>> = { 1: "NFC", 2: "NFD", 5: "NFKC", 6: "NFKD" };

/** Half a surrogate pair, or a byte order mark that is the wrong way round. */
const MALFORMED = /[\ud800-\udfff\ufffe]/u;

function formName(form: unknown): string {
  if (form === undefined) return "NFC";
  if (!(form instanceof Enum) || form.GetType().Name !== "NormalizationForm")
    throw wrongType(form, "normalizationForm", "a NormalizationForm");
  const name = FORMS[form.value];
  if (name === undefined) throw new ArgumentException(`${form.value} is not a NormalizationForm.`, "normalizationForm");
  return name;
}

export function normalize(s: string, form: NormalizationForm | undefined, paramName: string): string {
  checkReceiver(s);
  const name = formName(form);
  const index = s.search(MALFORMED);
  if (index < 0) return s.normalize(name);
  const unit = s.charCodeAt(index).toString(16).toUpperCase();
  throw new ArgumentException(
    `Cannot normalize the text: U+${unit}, at index ${index}, is not a character.`,
    paramName,
  );
}
