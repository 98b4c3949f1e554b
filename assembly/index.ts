// The kernel's exports. The build writes their types for the wrapper.
export { describeColumn, transformColumn } from "./encode/columns";
export { takeLogarithms } from "./encode/logarithm";
export { listSeen, summarize } from "./encode/scan";
export { convert } from "./paint/convert";
export { drain } from "./paint/drain";
export { setTemplate } from "./records/template";
export { areBinsFull, binnedWork } from "./schedule/bins";
export {
  bandCount,
  drawBand,
  drawBins,
  drawCommands,
  drawPixels,
  emptyBins,
  encodeMarks,
  setTarget,
  sortCommands,
  sortMarks,
} from "./schedule/index";
