// Wasm travels inside the script, as bundlers lose .wasm files. A module's commonest bytes are one
// character each, and the others are two. That is about as short as base64, and gzips far better.

/** The three printable characters that are left over start a pair. */
export const COMMON_BYTES = 92;

export function bytesOf(text: string, common: number[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let at = 0; at < text.length; length++) {
    const code = text.charCodeAt(at++) - 32;
    bytes[length] =
      code < COMMON_BYTES ? common[code] : code - COMMON_BYTES + 3 * (text.charCodeAt(at++) - 32);
  }
  return bytes.subarray(0, length);
}
