import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** The member `Parse` takes the name of a static of Enum, so the compiler must not see that one. */
const EnumWithoutParse: Omit<typeof Enum, "Parse" | "prototype"> &
  (abstract new (value: number) => Enum<"DtdProcessing">) = Enum as never;

/** What a reader does with `<!DOCTYPE>`. */
export class DtdProcessing extends EnumWithoutParse {
  static override [fullName] = "System.Xml.DtdProcessing";

  /** It throws XmlException. */
  static readonly Prohibit = new DtdProcessing(0);
  /** It skips it. */
  static readonly Ignore = new DtdProcessing(1);
  /** It reads the internal subset. */
  static readonly Parse = new DtdProcessing(2);
}
