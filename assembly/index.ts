// The kernel's exports. src/wasm/instance.ts gives them their types.
export { scratchBytes } from "./records/scratch";
export { bandCount, drawBand, drawCommands, setTarget, sortCommands } from "./schedule/draw";
