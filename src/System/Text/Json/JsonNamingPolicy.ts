import { checkString } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Object as SystemObject } from "../../Object.js";
import { camelCase, lowerCase, separated, upperCase } from "./internal/naming.js";

/** Turns the name of a property into its name in JSON. Extend it for a rule of your own. */
export abstract class JsonNamingPolicy extends SystemObject {
  static override [fullName] = "System.Text.Json.JsonNamingPolicy";

  /** `XMLFileName` becomes `xmlFileName`. */
  static readonly CamelCase: JsonNamingPolicy = policy(this, camelCase);
  /** `XMLFileName` becomes `xml_file_name`. */
  static readonly SnakeCaseLower: JsonNamingPolicy = policy(this, (name) => lowerCase(separated(name, "_")));
  /** `XMLFileName` becomes `XML_FILE_NAME`. */
  static readonly SnakeCaseUpper: JsonNamingPolicy = policy(this, (name) => upperCase(separated(name, "_")));
  /** `XMLFileName` becomes `xml-file-name`. */
  static readonly KebabCaseLower: JsonNamingPolicy = policy(this, (name) => lowerCase(separated(name, "-")));
  /** `XMLFileName` becomes `XML-FILE-NAME`. */
  static readonly KebabCaseUpper: JsonNamingPolicy = policy(this, (name) => upperCase(separated(name, "-")));

  /** The name in JSON. */
  abstract ConvertName(name: string): string;
}

function policy(base: typeof JsonNamingPolicy, convert: (name: string) => string): JsonNamingPolicy {
  class BuiltInPolicy extends base {
    ConvertName(name: string): string {
      checkString(name, "name");
      return convert(name);
    }
  }
  return new BuiltInPolicy();
}
