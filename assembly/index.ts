// The kernel's exports. The build writes their types for the wrapper.
export { describeColumn, gatherRows, transformColumn } from "./encode/columns";
export { takeLogarithms } from "./encode/logarithm";
export { snapCentres } from "./encode/pixels";
export { listSeen, summarize } from "./encode/scan";
export { spreadPixel } from "./paint/clear";
export { convert } from "./paint/convert";
export { drain } from "./paint/drain";
export { setTemplate } from "./records/template";
export { areBinsFull } from "./schedule/bins";
export {
  drawBins,
  drawCommands,
  drawPixels,
  emptyBins,
  encodeMarks,
  setTarget,
  sortCommands,
  sortMarks,
} from "./schedule/index";
