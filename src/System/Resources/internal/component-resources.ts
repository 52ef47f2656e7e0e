// .NET files this class under ComponentModel, on which the forms whose values it reads are built.
import type { CultureInfo } from "../../Globalization/CultureInfo.js";
import { unwrap } from "../../internal/runtime/boxed.js";
import { checkNotNull, checkString } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { entriesFor, ResourceManager } from "../ResourceManager.js";
import { valueOfEntry } from "./entries.js";

/** The resources of a form, which can set the properties of its controls. */
export class ComponentResourceManager extends ResourceManager {
  static override [fullName] = "System.ComponentModel.ComponentResourceManager";

  /**
   * Sets each property of an object for which there is a resource named `objectName.Property`.
   * @param objectName The control's name, or `$this` for the form.
   */
  ApplyResources(value: unknown, objectName: string, culture?: CultureInfo | null): void {
    checkNotNull(value, "value");
    checkString(objectName, "objectName");
    const [{ entries, folder }, target] = [this[entriesFor](culture), Object(value) as object];
    for (const key of [...entries.keys()].filter((each) => each.startsWith(`${objectName}.`)).sort()) {
      const property = key.slice(objectName.length + 1);
      const present: unknown = Reflect.get(target, property);
      if (!/^[A-Z]/.test(property) || !(property in target) || typeof present === "function") continue;
      // Flags come in a box that keeps their type.
      const given = unwrap(valueOfEntry(entries.get(key) ?? null, folder));
      Reflect.set(target, property, typeof present === "number" ? Number(given) : given);
    }
  }
}
