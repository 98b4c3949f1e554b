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

/** Does what `into.set(values, at)` does, by way of `copyShared` if need be. */
export function copyValues(into: Values, at: number, values: Values): void {
  const offset = at * into.BYTES_PER_ELEMENT;
  const isSlow =
    isSkewed(into, offset, values) &&
    into[Symbol.toStringTag] === values[Symbol.toStringTag] &&
    (isShared(into) || isShared(values));
  if (isSlow) copyShared(byteView(into), offset, byteView(values));
  else into.set(values, at);
}

/** For a loop that copies rows between these views. Asking whether one is shared takes as long as a short row. */
export function copierFor(...views: ArrayBufferView[]): typeof copyShared {
  return views.some(isShared) ? copyShared : (into, at, bytes) => into.set(bytes, at);
}

function isSkewed(into: Values, offset: number, values: Values): boolean {
  return (
    values.byteLength >= MIN_DETOUR_BYTES &&
    (into.byteOffset + offset - values.byteOffset) % 8 !== 0
  );
}

/**
 * V8 copies to or from shared memory a byte at a time, seven times as slowly, unless both ends lie alike within
 * a word of 8 bytes. So such a copy makes a detour through memory that is not shared.
 */
function copyShared(into: Uint8Array, at: number, bytes: Uint8Array): void {
  if (!isSkewed(into, at, bytes)) {
    into.set(bytes, at);
    return;
  }
  detour ??= new Uint8Array(DETOUR_BYTES + 8);
  const skew = (isShared(into) ? into.byteOffset + at : bytes.byteOffset) % 8;
  for (let done = 0; done < bytes.length; done += DETOUR_BYTES) {
    const part = bytes.subarray(done, done + DETOUR_BYTES);
    detour.set(part, skew);
    into.set(detour.subarray(skew, skew + part.length), at + done);
  }
}
