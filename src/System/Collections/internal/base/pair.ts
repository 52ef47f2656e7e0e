import { textOf } from "../../../internal/composite-format/text-of.js";

/** The text of a KeyValuePair or a DictionaryEntry. */
export const pairText = (key: unknown, value: unknown): string => `[${textOf(key)}, ${textOf(value)}]`;
