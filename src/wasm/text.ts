// Wasm travels inside the script, as bundlers lose .wasm files. The module is cut into words, which are its
// instructions and bytes. A common word takes one character, and any other two.
// That is shorter than base64, and gzips far better.

/** The characters are the printable ones from "#" on. */
export const FIRST_CHARACTER = 35;
export const CHARACTERS = 92;

export interface WasmText {
  text: string;
  words: number[][];
  /** This many words take one character. The characters that are left over start a pair. */
  shortWords: number;
  /** In bytes. */
  length: number;
}

export function bytesOf({ text, words, shortWords, length }: WasmText): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(length);
  for (let at = 0, to = 0; to < length; ) {
    let code = text.charCodeAt(at++) - FIRST_CHARACTER;
    if (code >= shortWords)
      code =
        shortWords + CHARACTERS * (code - shortWords) + text.charCodeAt(at++) - FIRST_CHARACTER;
    for (let word = words[code], byte = 0; byte < word.length; ) bytes[to++] = word[byte++];
  }
  return bytes;
}
