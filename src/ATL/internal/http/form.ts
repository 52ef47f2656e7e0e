// Reads the fields of a posted form.
import type { IncomingMessage } from "node:http";
import { finished } from "node:stream";
import { CHttpRequestParams } from "../../CHttpRequestParams.js";
import { SrfException, type SrfPosition } from "../../SrfException.js";
import { Refusal } from "../rendering/results.js";
import { HTTP_BAD_REQUEST } from "../../status-codes.js";

const CONTENT_TOO_LARGE = 413;

type Field = [name: string, value: string];

/** A body of any other type than a form's gives no fields. */
export async function readForm(
  message: IncomingMessage,
  limit: number,
  page: SrfPosition,
): Promise<CHttpRequestParams> {
  if (message.readableEnded) return new CHttpRequestParams(parsedEarlier(message));
  const body = (await readBody(message, limit, page)).toString();
  const type = message.headers["content-type"] ?? "application/x-www-form-urlencoded";
  if (/^application\/x-www-form-urlencoded\b/i.test(type)) return new CHttpRequestParams(body);
  const boundary = /^multipart\/form-data\b.*?;\s*boundary="?([^";]+)/i.exec(type)?.[1];
  return new CHttpRequestParams(boundary === undefined ? [] : multipartFields(body, boundary));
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

/** The text fields of a multipart body. Files are left out. */
function multipartFields(body: string, boundary: string): Field[] {
  const parts = `\r\n${body}`.split(`\r\n--${boundary}`).slice(1, -1);
  return parts.flatMap((part): Field[] => {
    const gap = part.indexOf("\r\n\r\n");
    const headers = part.slice(0, Math.max(gap, 0)).split("\r\n");
    const disposition = headers.find((header) => /^content-disposition:/i.test(header)) ?? "";
    const [, quoted, bare] = /; ?name=(?:"([^"]*)"|([^";]+))/i.exec(disposition) ?? [];
    const name = quoted ?? bare;
    return name === undefined || /; ?filename\*?=/i.test(disposition) ? [] : [[name, part.slice(gap + 4)]];
  });
}

/** The fields that a body parser, such as Express's, has left in `body`. */
function parsedEarlier({ body }: IncomingMessage & { body?: unknown }): string | Field[] {
  if (typeof body === "string" || Buffer.isBuffer(body)) return body.toString();
  return Object.entries(body ?? {}).flatMap(([name, values]): Field[] => {
    const value: unknown = Array.isArray(values) ? values.at(-1) : values;
    const isPlain = typeof value === "string" || typeof value === "number" || typeof value === "boolean";
    return isPlain ? [[name, String(value)]] : [];
  });
}
