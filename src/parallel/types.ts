import type {
  ByteFormat,
  Color,
  Ellipse,
  EllipseColumns,
  Format,
  Style,
  StyleColumns,
  Surface,
  SurfaceOptions,
} from "../core/types";

export interface ParallelSurfaceOptions<F extends Format = ByteFormat> extends SurfaceOptions<F> {
  /** How many threads paint. Defaults to the number of cores, up to 8. */
  threads?: number;
}

/**
 * A surface whose calls return promises, and take effect in the order they were made.
 * Each call takes its input and the clip as they are when it is made.
 */
export interface ParallelSurface<F extends Format = ByteFormat>
  extends Omit<Surface<F>, "clear" | "draw" | "drawMany"> {
  /** How many threads really paint: 1 where workers cannot share memory, and after one has died. */
  readonly threads: number;
  clear(color?: Color): Promise<void>;
  draw(ellipse: Ellipse, style: Style): Promise<void>;
  drawMany(ellipses: EllipseColumns, style: StyleColumns): Promise<void>;
  /** Finishes the calls made so far, then ends the workers. The pixels stay readable. */
  close(): Promise<void>;
}
