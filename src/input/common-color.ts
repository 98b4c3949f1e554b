// Plots make a colour string for each point, too many to remember, and a general parser takes longer
// over one than the kernel takes to draw the point. These are the two forms that programs write.

const COMMA = 44;
const CLOSE = 41;
const POINT = 46;
const SPACE = 32;

/** Reads `#rrggbb`, `#rrggbbaa`, and `rgb()` or `rgba()` with commas and whole levels. */
export function parseCommonColor(text: string): number | undefined {
  if (text[0] === "#") return parseHex(text);
  if (text[0] !== "r" || text[1] !== "g" || text[2] !== "b") return undefined;
  const open = text[3] === "a" ? 4 : 3;
  return text[open] === "(" ? parseLevels(text, open + 1) : undefined;
}

function parseHex(text: string): number | undefined {
  if (text.length !== 7 && text.length !== 9) return undefined;
  let color = 0;
  for (let at = 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const isLetter = (code | 32) >= 97 && (code | 32) <= 102;
    if (!isLetter && !isDigit(code)) return undefined;
    color = (color << 4) | ((code & 15) + (isLetter ? 9 : 0));
  }
  return (text.length === 7 ? (color << 8) | 255 : color) >>> 0;
}

function parseLevels(text: string, from: number): number | undefined {
  let color = 0;
  let at = from;
  for (let channel = 0; channel < 4; channel++) {
    let code = text.charCodeAt(at++);
    if (code === SPACE) code = text.charCodeAt(at++);
    if (!isDigit(code)) return undefined;
    let value = 0;
    let scale = 1;
    for (; isDigit(code); code = text.charCodeAt(at++)) value = value * 10 + (code & 15);
    if (channel === 3 && code === POINT) {
      for (code = text.charCodeAt(at++); isDigit(code); code = text.charCodeAt(at++), scale *= 10) {
        value = value * 10 + (code & 15);
      }
      if (scale === 1) return undefined;
    }
    const level = channel === 3 ? Math.round((value / scale) * 255) : value;
    if (!(level <= 255)) return undefined;
    color = (color << 8) | level;
    if (code === CLOSE && at === text.length && channel >= 2) {
      return (channel === 2 ? (color << 8) | 255 : color) >>> 0;
    }
    if (code !== COMMA) return undefined;
  }
  return undefined;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}
