export { fromBox } from "./geometry/box";
export { foci, fromFoci } from "./geometry/foci";
export { locate } from "./geometry/locate";
export { points } from "./geometry/points";
export { spans } from "./geometry/spans";
export { trace } from "./geometry/trace";
export { createSurface } from "./surface/surface";
export type {
  Box,
  ByteFormat,
  Color,
  Column,
  Ellipse,
  EllipseColumns,
  Format,
  Point,
  Quadrant,
  Style,
  StyleColumns,
  Surface,
  SurfaceOptions,
  TraceRow,
} from "./surface/types";
