// Reads the fields of a posted form.
import type { IncomingMessage } from "node:http";
import { finished } from "node:stream";
import { CHttpRequestParams } from "../../CHttpRequestParams.js";
import { SrfException, type SrfPosition } from "../../SrfException.js";
import { Refusal } from "../rendering/results.js";
import { HTTP_BAD_REQUEST } from "../../status-codes.js";
import { type Field, MOST_FIELDS, multipartFields, urlEncodedFields } from "./fields.js";

const CONTENT_TOO_LARGE = 413;

/** A body of any other type than a form's gives no fields. */
export async function readForm(
  message: IncomingMessage,
  limit: number,
  page: SrfPosition,
): Promise<CHttpRequestParams> {
  const fields = message.readableEnded
    ? parsedEarlier(message)
    : await fieldsOf(await readBody(message, limit, page), message.headers["content-type"], page);
  if (fields && fields.length <= MOST_FIELDS) return new CHttpRequestParams(fields);
  throw new SrfException(page, `The form has more than ${MOST_FIELDS} fields.`, null, CONTENT_TOO_LARGE);
}

async function fieldsOf(body: Buffer, type: string | undefined, page: SrfPosition): Promise<Field[] | undefined> {
  if (type === undefined || /^application\/x-www-form-urlencoded\b/i.test(type)) return urlEncodedFields(body);
  if (!/^multipart\/form-data\b/i.test(type)) return [];
  return multipartFields(body, type).catch((error: unknown) => {
    throw new Refusal(page, "The multipart body is malformed.", error, HTTP_BAD_REQUEST);
  });
}

function readBody(message: IncomingMessage, limit: number, page: SrfPosition): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const refuse = (): void => {
      // The rest is read and dropped, so that the client gets to see the answer.
      message.off("data", gather).resume();
      chunks.length = 0;
      const reason = `The body of the request is larger than ${limit} bytes (limits.bodyBytes).`;
      reject(new SrfException(page, reason, null, CONTENT_TOO_LARGE));
    };
    const gather = (chunk: Buffer | string): void => {
      const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
      if ((size += bytes.length) > limit) refuse();
      else chunks.push(bytes);
    };
    if (Number(message.headers["content-length"]) > limit) {
      refuse();
      return;
    }
    finished(message.on("data", gather).resume(), (error) => {
      if (error) reject(new Refusal(page, "The client left before it had sent the body.", error, HTTP_BAD_REQUEST));
      else resolve(Buffer.concat(chunks));
    });
  });
}

/** The fields that a body parser, such as Express's, has left in `body`. */
function parsedEarlier({ body }: IncomingMessage & { body?: unknown }): Field[] {
  if (typeof body === "string" || Buffer.isBuffer(body)) return urlEncodedFields(Buffer.from(body));
  return Object.entries(body ?? {}).flatMap(([name, values]): Field[] => {
    const value: unknown = Array.isArray(values) ? values.at(-1) : values;
    const isPlain = typeof value === "string" || typeof value === "number" || typeof value === "boolean";
    return isPlain ? [[name, String(value)]] : [];
  });
}
