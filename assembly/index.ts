// The kernel's exports. The build writes their types for the wrapper.
export { describeColumn, firstOutOfRange } from "./encode/columns";
export { toRgba8 } from "./paint/convert";
export { scratchBytes } from "./records/scratch";
export { setTemplate } from "./records/template";
export { areBinsFull, binnedWork } from "./schedule/bins";
export {
  bandCount,
  drawBand,
  drawBins,
  drawCommands,
  emptyBins,
  encodeMarks,
  setTarget,
  sortCommands,
  sortMarks,
} from "./schedule/index";
