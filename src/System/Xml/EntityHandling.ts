import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** What a reader does with references to declared entities. */
export class EntityHandling extends Enum<"EntityHandling"> {
  static override [fullName] = "System.Xml.EntityHandling";

  /** It puts their text in their place. */
  static readonly ExpandEntities = new EntityHandling(1);
  /** It gives them as EntityReference nodes. */
  static readonly ExpandCharEntities = new EntityHandling(2);
}
