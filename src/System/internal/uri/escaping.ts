// Percent escapes, of UTF-8.

const UNRESERVED = /[\w.~-]/;

/** One escaped character: a byte of ASCII, or what may be a longer sequence. */
const ESCAPED =
  /%[0-7][\da-f]|%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%f[0-4](?:%[89ab][\da-f]){3}/gi;

/** Escapes what `pattern` matches. Half of a surrogate pair becomes U+FFFD. */
export function escapeMatches(text: string, pattern: RegExp): string {
  return text.replace(pattern, (char) =>
    Array.from(new TextEncoder().encode(char), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join(
      "",
    ),
  );
}

/** Replaces the escapes of the characters that `isWanted` accepts. Escapes that are not UTF-8 stay. */
export function unescapeWhere(text: string, isWanted: (char: string) => boolean): string {
  return text.replace(ESCAPED, (escape) => {
    try {
      const char = decodeURIComponent(escape);
      return isWanted(char) ? char : escape;
    } catch {
      return escape;
    }
  });
}

/** A path, a query or a fragment with exactly the escapes that it needs. */
export function canonical(text: string): string {
  const escaped = escapeMatches(text, /%(?![\dA-Fa-f]{2})|[^\w%.~!#$&'()*+,/:;=?@[\]-]/gu);
  return unescapeWhere(escaped, (char) => UNRESERVED.test(char));
}

/** For people to read: only the escapes that change the meaning stay. */
export const readable = (text: string): string => unescapeWhere(text, (char) => !/[%!#$&'()*+,/:;=?@[\]\\]/.test(char));
