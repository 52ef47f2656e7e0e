// Splits a posted body into its fields. Each is a string of its own, so one that is kept does not keep the whole body.

export type Field = [name: string, value: string];

/** More than any form has. It bounds the time that one body can take. */
export const MOST_FIELDS = 50_000;

const [AMPERSAND, EQUALS, PLUS, PERCENT, SPACE] = [0x26, 0x3d, 0x2b, 0x25, 0x20];

/** Gives one field more than the limit where the body has too many. It writes over the body. */
export function urlEncodedFields(body: Buffer): Field[] {
  const fields: Field[] = [];
  for (let start = 0; start < body.length && fields.length <= MOST_FIELDS; start++) {
    if (body[start] === AMPERSAND) continue;
    const end = body.indexOf(AMPERSAND, start);
    const field = body.subarray(start, end < 0 ? body.length : end);
    const equals = field.indexOf(EQUALS);
    fields.push(
      equals < 0 ? [decoded(field), ""] : [decoded(field.subarray(0, equals)), decoded(field.subarray(equals + 1))],
    );
    start += field.length;
  }
  return fields;
}

function hexValue(byte = 0): number {
  if (byte >= 0x30 && byte <= 0x39) return byte - 0x30;
  const letter = byte | 0x20;
  return letter >= 0x61 && letter <= 0x66 ? letter - 0x57 : NaN;
}

/** Node's URLSearchParams does the same, but takes a hundred times as long over a text full of escapes. */
function decoded(bytes: Buffer): string {
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] as number;
    const escaped = byte === PERCENT ? hexValue(bytes[index + 1]) * 16 + hexValue(bytes[index + 2]) : NaN;
    if (escaped >= 0) index += 2;
    bytes[length++] = escaped >= 0 ? escaped : byte === PLUS ? SPACE : byte;
  }
  return bytes.toString("utf8", 0, length);
}

/** Files are left out. It gives undefined for too many parts, and rejects for a body that is malformed. */
export async function multipartFields(body: Buffer, contentType: string): Promise<Field[] | undefined> {
  const { Busboy } = await import("@fastify/busboy");
  const limits = { parts: MOST_FIELDS, fieldSize: Infinity, fieldNameSize: Infinity };
  return new Promise((resolve, reject) => {
    const fields: Field[] = [];
    new Busboy({ headers: { "content-type": contentType }, limits })
      .on("field", (name, value) => fields.push([name, value]))
      .on("partsLimit", () => {
        resolve(undefined);
      })
      .on("finish", () => {
        resolve(fields);
      })
      .on("error", reject)
      .end(body);
  });
}
