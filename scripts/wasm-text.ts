// Writes the text that src/wasm/text.ts explains and reads. Bytes are handled as Latin-1 strings.
import { CHARACTERS, FIRST_CHARACTER, type WasmText } from "../src/wasm/text";

/** Regular expressions for what can be a word. The first that matches is taken. */
const PATTERNS = [
  "\xfd[\x0c\x0d].{16}", // a SIMD constant or shuffle
  "\x41[\x80-\xff]?.\xfd[\x00\x09][\x02\x04]\x00", // loading a vector from static data
  "\x41[\x08\x10]\xfd[\x80-\xff].", // a SIMD shift by 8 or 16
  "(?:\xfd[\x00\x0b]\x04|[\x28\x36]\x02)\x00?", // the start of a load or store, of a vector or a word
  "\xfd\x09\x02|[\x2b\x39]\x03|[\x2a\x38]\x02|\x2d\x00", // that of a splat, a float or a byte
  "\xfd[\x80-\xff]?.", // another SIMD opcode
  "\x41[^\xfd][\x6a\x6b\x74\x75]", // adding, subtracting or shifting by a small number
  "[\x02-\x04]\x40", // the start of a block
  "\x20[^\xfd]", // reading a local
  ".",
];
const INSTRUCTION = new RegExp(PATTERNS.join("|"), "gs");

/** A rarer instruction saves less than its entry takes. */
const MIN_USES = 8;

export function wasmText(binary: Buffer): WasmText {
  const instructions = [...(binary.toString("latin1").match(INSTRUCTION) ?? [])];
  const common = new Set(commonest(instructions, MIN_USES));
  const pieces = instructions.flatMap((word) => (common.has(word) ? word : [...word]));
  const ranked = commonest(pieces, 1);
  const shortWords = Math.floor((CHARACTERS ** 2 - ranked.length) / (CHARACTERS - 1));
  // Like words get like pairs, which gzip gains from.
  const words = [...ranked.slice(0, shortWords), ...ranked.slice(shortWords).sort()];
  const codeOf = new Map(
    words.map((word, index) => {
      const rest = index - shortWords;
      const codes =
        rest < 0 ? [index] : [shortWords + Math.floor(rest / CHARACTERS), rest % CHARACTERS];
      return [word, String.fromCharCode(...codes.map((code) => FIRST_CHARACTER + code))];
    }),
  );
  return {
    text: pieces.map((piece) => codeOf.get(piece)).join(""),
    words: words.map((word) => [...Buffer.from(word, "latin1")]),
    shortWords,
    length: binary.length,
  };
}

function commonest(words: string[], minUses: number): string[] {
  const uses = new Map<string, number>();
  for (const word of words) uses.set(word, (uses.get(word) ?? 0) + 1);
  const ranked = [...uses].filter(([, count]) => count >= minUses).sort((a, b) => b[1] - a[1]);
  return ranked.map(([word]) => word);
}
