import type {
  ByteFormat,
  Color,
  DrawOptions,
  Ellipse,
  EllipseData,
  Format,
  PixelImage,
  Point,
  Style,
  StyleData,
  Surface,
  SurfaceOptions,
} from "../core/types";

export interface ParallelSurfaceOptions<F extends Format = ByteFormat> extends SurfaceOptions<F> {
  /** How many threads paint. Defaults to the number of cores, up to 8. */
  threads?: number;
}

/**
 * A surface whose calls return promises, and take effect in the order they were made.
 * Each call takes its input, the clip and the origin as they are when it is made.
 */
export interface ParallelSurface<F extends Format = ByteFormat>
  extends Omit<Surface<F>, "clear" | "draw" | "drawMany" | "copyFrom" | "copyTo"> {
  /** How many threads really paint: 1 where workers cannot share memory, and after one has died. */
  readonly threads: number;
  clear(color?: Color): Promise<void>;
  draw(ellipse: Ellipse, style: Style, options?: DrawOptions): Promise<void>;
  drawMany(ellipses: EllipseData, style: StyleData, options?: DrawOptions): Promise<void>;
  copyFrom(image: PixelImage, at?: Point): Promise<void>;
  /** The image has the pixels once the promise has settled. */
  copyTo(image: PixelImage, at?: Point): Promise<void>;
  /** Finishes the calls made so far, then ends the workers. The pixels stay readable. */
  close(): Promise<void>;
}
