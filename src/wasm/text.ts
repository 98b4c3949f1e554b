// Wasm travels inside the script, as bundlers lose .wasm files. A character stands for one of the
// module's words, which are its commonest bytes and instructions, and any other byte takes two.
// That is shorter than base64, and gzips far better.

/** The three printable characters that are left over start a pair. */
export const MAX_WORDS = 92;
/** The values that the second character of a pair has. */
export const PAIR_BASE = 86;

export interface WasmText {
  text: string;
  words: number[][];
  /** In bytes. */
  length: number;
}

export function bytesOf({ text, words, length }: WasmText): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(length);
  for (let at = 0, to = 0; to < length; ) {
    const code = text.charCodeAt(at++) - 32;
    if (code >= MAX_WORDS)
      bytes[to++] = PAIR_BASE * (code - MAX_WORDS) + text.charCodeAt(at++) - 32;
    else for (let word = words[code], byte = 0; byte < word.length; ) bytes[to++] = word[byte++];
  }
  return bytes;
}
