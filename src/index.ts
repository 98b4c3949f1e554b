export type {
  Box,
  ByteFormat,
  Color,
  Column,
  Ellipse,
  EllipseColumns,
  Format,
  PixelRuleOptions,
  Point,
  Quadrant,
  Style,
  StyleColumns,
  Surface,
  SurfaceOptions,
  TraceRow,
} from "./core/types";
export { fromBox } from "./geometry/box";
export { fromCovariance } from "./geometry/covariance";
export { foci, fromFoci } from "./geometry/foci";
export { locate } from "./geometry/locate";
export { parametricAngle } from "./geometry/parametric-angle";
export { points } from "./geometry/points";
export { spans } from "./geometry/spans";
export { trace } from "./geometry/trace";
export { createSurface } from "./surface/surface";
