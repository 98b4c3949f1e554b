// The kernel's exports. The build writes their types for the wrapper.
export { describeColumn, transformColumn } from "./encode/columns";
export { listSeen, summarize } from "./encode/scan";
export { convert, fromRgba16 } from "./paint/convert";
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
