// `#culture-tables` as most programs have it: every culture. Each table is an export, so that a bundle drops the unused.
import { once } from "../../../internal/runtime/once.js";
import currencyRows from "./currencies.generated.js";
import dateNameRows from "./date-names.generated.js";
import datePatternRows from "./date-patterns.generated.js";
import identityRows from "./identities.generated.js";
import type { CultureData, Table } from "./language-data.js";
import numberRows from "./numbers.generated.js";
import ownCalendarRows from "./own-calendars.generated.js";
import writingRows from "./writing.generated.js";

const parsed = (json: string): Table => once(() => JSON.parse(json) as unknown[]);

export const identities = /* @__PURE__ */ parsed(identityRows);
export const numbers = /* @__PURE__ */ parsed(numberRows);
export const currencies = /* @__PURE__ */ parsed(currencyRows);
export const dateNames = /* @__PURE__ */ parsed(dateNameRows);
export const datePatterns = /* @__PURE__ */ parsed(datePatternRows);
export const ownCalendars = /* @__PURE__ */ parsed(ownCalendarRows);
export const writing = /* @__PURE__ */ parsed(writingRows);

export const hasCulture = (_name: string): boolean => true;

export const addLanguage = (_data: CultureData): void => undefined;
