// The kernel's exports. src/wasm/exports.ts gives them their types.
export { commandsAddress, initScratch, mapScratch, mapStaging, numbersAddress } from "./memory";
export { drawBand, drawCommands, sortIntoBands } from "./schedule";
export { bandCount, setTarget } from "./target";

export function heapBase(): usize {
  return __heap_base;
}
