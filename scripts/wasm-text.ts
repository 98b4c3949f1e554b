// Writes the text that src/wasm/text.ts explains and reads. Bytes are handled as Latin-1 strings.
import { MAX_WORDS, PAIR_BASE, type WasmText } from "../src/wasm/text";

/** Regular expressions for what can be a word. The first that matches is taken. */
const PATTERNS = [
  "\xfd[\x0c\x0d].{16}", // a SIMD constant or shuffle
  "\x41[\x08\x10]\xfd[\x80-\xff].", // a SIMD shift by 8 or 16
  "\xfd[\x00\x0b]\x04|[\x28\x36]\x02", // the start of a load or store, of a vector or a word
  "\xfd[\x80-\xff]?.", // another SIMD opcode
  "\x41[^\xfd]\x6a", // adding a small number
  "[\x02-\x04]\x40", // the start of a block
  "\x20[^\xfd]", // reading a local
  ".",
];
const INSTRUCTION = new RegExp(PATTERNS.join("|"), "gs");
const MAX_LONG_WORDS = 60;
/** A rarer instruction saves less than its entry takes. */
const MIN_USES = 20;

export function wasmText(binary: Buffer): WasmText {
  const instructions = [...(binary.toString("latin1").match(INSTRUCTION) ?? [])];
  const isLong = (word: string): boolean => word.length > 1;
  const long = commonest(instructions.filter(isLong), MIN_USES).slice(0, MAX_LONG_WORDS);
  const pieces = instructions.flatMap((word) => (long.includes(word) ? word : [...word]));
  const words = [...new Set([...long, ...commonest(pieces, 1)])].slice(0, MAX_WORDS);
  const codes = pieces.flatMap((piece) => {
    if (words.includes(piece)) return words.indexOf(piece);
    const byte = piece.charCodeAt(0);
    return [MAX_WORDS + Math.floor(byte / PAIR_BASE), byte % PAIR_BASE];
  });
  return {
    text: codes.map((code) => String.fromCharCode(32 + code)).join(""),
    words: words.map((word) => [...Buffer.from(word, "latin1")]),
    length: binary.length,
  };
}

function commonest(words: string[], minUses: number): string[] {
  const uses = new Map<string, number>();
  for (const word of words) uses.set(word, (uses.get(word) ?? 0) + 1);
  const ranked = [...uses].filter(([, count]) => count >= minUses).sort((a, b) => b[1] - a[1]);
  return ranked.map(([word]) => word);
}
