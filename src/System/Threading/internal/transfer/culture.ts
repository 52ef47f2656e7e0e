import { Enum } from "../../../Enum.js";
import { CultureInfo } from "../../../Globalization/CultureInfo.js";
import { gettersOf } from "./lineage.js";
import type { CultureDescription, CultureSettings } from "./wire.js";

const PARTS = ["NumberFormat", "DateTimeFormat", "TextInfo"] as const;

const plain = (setting: unknown): unknown => (setting instanceof Enum ? setting.value : setting);

function changesTo(part: object, standard: object): CultureSettings {
  return gettersOf(part.constructor, "settable").flatMap((name): CultureSettings => {
    const [value, usual] = [plain(Reflect.get(part, name)), plain(Reflect.get(standard, name))];
    const isData = Object(value) !== value || Array.isArray(value);
    return isData && JSON.stringify(value) !== JSON.stringify(usual) ? [[name, value]] : [];
  });
}

export function describeCulture(culture: CultureInfo): CultureDescription {
  const name = culture.CompareInfo.Name;
  const standard = CultureInfo.GetCultureInfo(name);
  const changes = culture === standard ? [] : PARTS.map((part) => changesTo(culture[part], standard[part]));
  return { name, isReadOnly: culture.IsReadOnly, changes };
}

export function cultureFrom({ name, isReadOnly, changes }: CultureDescription): CultureInfo {
  if (changes.length === 0) return CultureInfo.GetCultureInfo(name);
  const culture = new CultureInfo(name);
  PARTS.forEach((part, index) => {
    for (const [setting, value] of changes[index] ?? []) {
      const usual: unknown = Reflect.get(culture[part], setting);
      Reflect.set(
        culture[part],
        setting,
        usual instanceof Enum ? Enum.ToObject(usual.constructor, value as number) : value,
      );
    }
  });
  return isReadOnly ? CultureInfo.ReadOnly(culture) : culture;
}
