// Views and copies of the bytes of typed arrays.

type Values = Uint8Array | Uint16Array | Uint32Array | Float32Array | Float64Array;

/** A shorter copy is over before a detour has begun. */
const MIN_DETOUR_BYTES = 1024;
const DETOUR_BYTES = 1 << 14;

let detour: Uint8Array | undefined;

export function byteView({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

export function isShared({ buffer }: ArrayBufferView): boolean {
  return buffer[Symbol.toStringTag] !== "ArrayBuffer";
}

/** For a loop of short copies, in which `copyValues` would take long to see that it has nothing to avoid. */
export function copierFor(...views: ArrayBufferView[]): typeof copyValues {
  return views.some(isShared) ? copyValues : copyDirectly;
}

function copyDirectly(into: Values, at: number, values: Values): void {
  into.set(values, at);
}

/**
 * Does what `into.set(values, at)` does. V8 copies to or from shared memory a byte at a time, seven times as slowly,
 * unless both ends lie alike within a word of 8 bytes. So such a copy makes a detour through memory that is not shared.
 */
export function copyValues(into: Values, at: number, values: Values): void {
  const offset = at * into.BYTES_PER_ELEMENT;
  const start = into.byteOffset + offset;
  const isSlow =
    values.byteLength >= MIN_DETOUR_BYTES &&
    (start - values.byteOffset) % 8 !== 0 &&
    into[Symbol.toStringTag] === values[Symbol.toStringTag] &&
    isShared(into) !== isShared(values);
  if (!isSlow) {
    into.set(values, at);
    return;
  }
  detour ??= new Uint8Array(DETOUR_BYTES + 8);
  const skew = (isShared(into) ? start : values.byteOffset) % 8;
  const [from, to] = [byteView(values), byteView(into)];
  for (let done = 0; done < from.length; done += DETOUR_BYTES) {
    const part = from.subarray(done, done + DETOUR_BYTES);
    detour.set(part, skew);
    to.set(detour.subarray(skew, skew + part.length), offset + done);
  }
}
