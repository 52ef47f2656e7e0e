import { List } from "../../Collections/Generic/List.js";
import { wrongType } from "../../internal/runtime/guards.js";
import { profile } from "../../internal/runtime/profile.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Object as SystemObject } from "../../Object.js";
import { JsonCommentHandling } from "./JsonCommentHandling.js";
import { JsonNamingPolicy } from "./JsonNamingPolicy.js";
import { JsonSerializerDefaults } from "./JsonSerializerDefaults.js";
import { JsonIgnoreCondition } from "./Serialization/JsonIgnoreCondition.js";
import { JsonNumberHandling } from "./Serialization/JsonNumberHandling.js";
import type { JsonStringEnumConverter } from "./Serialization/JsonStringEnumConverter.js";

/** How {@link JsonSerializer} reads and writes. The settings are checked when they are used. */
export class JsonSerializerOptions extends SystemObject {
  static override [fullName] = "System.Text.Json.JsonSerializerOptions";

  /** The general defaults. Each read gives a new, frozen object. */
  static get Default(): Readonly<JsonSerializerOptions> {
    return Object.freeze(new JsonSerializerOptions());
  }

  /** The defaults of ASP.NET Core. Each read gives a new, frozen object. */
  static get Web(): Readonly<JsonSerializerOptions> {
    return Object.freeze(new JsonSerializerOptions(JsonSerializerDefaults.Web));
  }

  /** Respells the names of properties. */
  PropertyNamingPolicy: JsonNamingPolicy | null = null;
  /** Respells the keys of dictionaries that are strings or enums, when writing. */
  DictionaryKeyPolicy: JsonNamingPolicy | null = null;
  /** Whether reading matches names in any case. */
  PropertyNameCaseInsensitive = false;
  /** Whether numbers may be in quotes. */
  NumberHandling: JsonNumberHandling = JsonNumberHandling.Strict;
  /** Which properties are left out when writing. */
  DefaultIgnoreCondition: JsonIgnoreCondition = JsonIgnoreCondition.Never;
  /** Whether null is refused for a property whose shape is not `nullable`. */
  RespectNullableAnnotations = false;
  /** Whether a comma may follow the last item or property. */
  AllowTrailingCommas = false;
  /** What reading does with comments. */
  ReadCommentHandling: JsonCommentHandling = JsonCommentHandling.Disallow;
  /** How deeply arrays and objects may nest. 0 means 64. */
  MaxDepth = 0;
  /** Whether each item and property gets a line of its own. */
  WriteIndented = false;
  /** A space or a tab. */
  IndentCharacter = " ";
  /** How many of `IndentCharacter` make one level, from 0 to 127. */
  IndentSize = 2;
  /** `"\n"` or `"\r\n"`. The default is the profile's, so set it to match a server on another platform. */
  NewLine: string = profile.newLine;
  /** Holds a {@link JsonStringEnumConverter}, if enums go by name. */
  readonly Converters: List<JsonStringEnumConverter>;

  /** Starts from a set of defaults, or from a copy of other options. */
  constructor(source: JsonSerializerDefaults | Readonly<JsonSerializerOptions> = JsonSerializerDefaults.General) {
    super();
    if (source instanceof JsonSerializerOptions) Object.assign(this, source);
    else if (source === JsonSerializerDefaults.Web) {
      this.PropertyNamingPolicy = JsonNamingPolicy.CamelCase;
      this.PropertyNameCaseInsensitive = true;
      this.NumberHandling = JsonNumberHandling.AllowReadingFromString;
    } else if (source !== JsonSerializerDefaults.General)
      throw wrongType(source, "options", "defaults, or options to copy");
    this.Converters = new List(source instanceof JsonSerializerOptions ? source.Converters : []);
  }
}
