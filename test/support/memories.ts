// The checked build makes its Wasm memories here, so that tests can read the counters in them.
// A surface's own buffer does not tell which memory it is drawn in.
export const memories = [];

export function RecordedMemory(limits) {
  const { Memory } = WebAssembly;
  const memory = new Memory(limits);
  memories.push(new WeakRef(memory));
  return memory;
}
