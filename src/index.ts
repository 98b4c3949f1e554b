export type {
  ArrowColumn,
  Box,
  BoxOptions,
  ByteFormat,
  Color,
  Column,
  DataColumn,
  DataPaint,
  DrawOptions,
  Ellipse,
  EllipseColumns,
  EllipseData,
  Format,
  PalettePaint,
  PixelImage,
  PixelRuleOptions,
  Point,
  Quadrant,
  RampPaint,
  SpanOptions,
  StrokeSpanOptions,
  Style,
  StyleColumns,
  StyleData,
  Surface,
  SurfaceOptions,
  TraceRow,
  Transform,
} from "./core/types";
export { bounds } from "./geometry/bounds";
export { fromBox } from "./geometry/box";
export { fromCovariance } from "./geometry/covariance";
export { fitTransform, type View } from "./geometry/fit";
export { foci, fromFoci } from "./geometry/foci";
export { locate } from "./geometry/locate";
export { parametricAngle } from "./geometry/parametric-angle";
export { points } from "./geometry/points";
export { spans } from "./geometry/spans";
export { strokeSpans } from "./geometry/stroke-spans";
export { trace } from "./geometry/trace";
export { viewOf } from "./geometry/view";
export { createSurface } from "./surface/surface";
