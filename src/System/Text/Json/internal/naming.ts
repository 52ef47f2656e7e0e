// The rules of the built-in naming policies.

/** Changes each character alone, and only to one of the same length, as .NET does. So `ß` stays. */
const eachCharacter =
  (change: (character: string) => string) =>
  (text: string): string =>
    text.replace(/./gsu, (character) =>
      change(character).length === character.length ? change(character) : character,
    );

export const lowerCase = eachCharacter((character) => character.toLowerCase());
export const upperCase = eachCharacter((character) => character.toUpperCase());

/** Lowers the capitals at the start, but not the last of several when it starts the next word. */
export function camelCase(name: string): string {
  return name.replace(/^(\p{Lu}+(?= |$)|\p{Lu}+(?=\p{Lu})|\p{Lu})/u, lowerCase);
}

/** Spaces between words; a capital after a small letter or a digit; and the last of several capitals, before a word. */
const WORD_BREAK =
  /(?<=[\p{Lu}\p{Ll}\p{Nd}])\p{Zs}+(?=[\p{Lu}\p{Ll}\p{Nd}])|(?<=[\p{Ll}\p{Nd}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu;

export function separated(name: string, separator: string): string {
  return name.replace(WORD_BREAK, separator).replace(/\p{Zs}/gu, "");
}
