// A file as text: decoded, without a byte-order mark, and with \n for every line end.
import { isUtf8 } from "node:buffer";
import { extname } from "node:path";
import { InputError } from "../errors";
import { openBytes } from "./bytes";

export const MAX_ROW_LENGTH = 2 ** 20;
const HEAD_BYTES = 2 ** 18;

export interface Text {
  /** The start of the text, to tell its format by. */
  head: string;
  /** Whether the head is all of it. */
  isWhole: boolean;
  /** The whole text, the head included. */
  chunks: AsyncIterable<string>;
  /** In lower case, with its dot. */
  extension: string;
  /** Unknown for a pipe, and for a gzipped file. */
  byteCount: number | undefined;
  isEncodingGuessed: boolean;
  shareRead(): number | undefined;
}

export async function openText(file: string, encoding: string | undefined): Promise<Text> {
  const source = await openBytes(file);
  const first: Buffer[] = [];
  let hasLineEnd = false;
  let isWhole = true;
  let length = 0;
  for (let next = await source.chunks.next(); !next.done; next = await source.chunks.next()) {
    first.push(next.value);
    length += next.value.length;
    // The head has a whole line, unless that is too long to be a row.
    hasLineEnd ||= next.value.includes("\n") || next.value.includes("\r");
    isWhole = length <= (hasLineEnd ? HEAD_BYTES : MAX_ROW_LENGTH);
    if (!isWhole) break;
  }

  const headBytes = Buffer.concat(first);
  const detected = detectEncoding(headBytes);
  const decode = createDecoder(encoding ?? detected);
  const head = decode(headBytes);
  if (isBinary(head))
    throw new InputError(
      "it is not text; save it as CSV, TSV, JSON or JSON Lines, in UTF-8 or UTF-16",
    );
  async function* chunks(): AsyncGenerator<string> {
    yield head;
    for await (const bytes of source.chunks) yield decode(bytes);
    yield decode(undefined);
  }
  return {
    head,
    chunks: chunks(),
    isWhole,
    extension: extname(file.replace(/\.gz$/i, "")).toLowerCase(),
    byteCount: source.byteCount,
    isEncodingGuessed: encoding === undefined && detected === "windows-1252",
    shareRead: source.shareRead,
  };
}

/** The text in pieces that each end with a line, so that no pattern is cut in two. */
export async function* wholeLines({ chunks }: Text): AsyncGenerator<string> {
  let rest = "";
  let lineCount = 0;
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf("\n") + 1;
    for (let at = chunk.indexOf("\n"); at >= 0; at = chunk.indexOf("\n", at + 1)) lineCount++;
    if (end > 0) yield rest + chunk.slice(0, end);
    rest = end > 0 ? chunk.slice(end) : rest + chunk;
    if (rest.length > MAX_ROW_LENGTH)
      throw new InputError(
        `it is longer than ${MAX_ROW_LENGTH} characters`,
        `row ${lineCount + 1}`,
      );
  }
  if (rest !== "") yield rest;
}

/** A wrong guess can only garble names, as numbers and colours are the same in every code page. */
function detectEncoding(head: Buffer): string {
  // With no byte-order mark, UTF-16 shows by the zero bytes of its line ends and digits.
  const zeros = [0, 0];
  for (const [index, byte] of head.subarray(0, 1024).entries()) if (byte === 0) zeros[index % 2]++;
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  if (zeros[0] + zeros[1] > Math.min(head.length, 1024) / 16)
    return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
  // The head may end in the middle of a character.
  const lastLineEnd =
    head.length < HEAD_BYTES
      ? head.length
      : Math.max(head.lastIndexOf("\n"), head.lastIndexOf("\r"), 0);
  const hasMark = head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf;
  return hasMark || isUtf8(head.subarray(0, lastLineEnd)) ? "utf-8" : "windows-1252";
}

/** Text has no more than a stray control character, its white space aside. */
function isBinary(head: string): boolean {
  return (head.slice(0, 1024).match(/(?![\s\x80-\x9f])\p{Cc}/gu)?.length ?? 0) > 8;
}

/** The decoder takes undefined at the end. */
function createDecoder(encoding: string): (bytes: Buffer | undefined) => string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw new Error(
      `--encoding ${encoding} is not known; try a name such as windows-1251 or shift_jis`,
    );
  }
  let endedInReturn = false;
  return (bytes) => {
    const text = decoder.decode(bytes, { stream: bytes !== undefined });
    const rest = endedInReturn && text[0] === "\n" ? text.slice(1) : text;
    if (text !== "") endedInReturn = text.endsWith("\r");
    // Old DOS programs end a file with Ctrl-Z.
    return rest.replace(/\r\n?/g, "\n").replaceAll("\x1a", "");
  };
}

export const UNDECODED =
  "it has bytes that are not text in the file's encoding; name the right one with --encoding";

/** A decoder puts this character in place of any bytes that it cannot read, so different names would become one. */
export function isUndecoded(cell: unknown): boolean {
  return typeof cell === "string" && cell.includes("\ufffd");
}
