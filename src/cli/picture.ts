import type { DrawOptions, EllipseData, Format, Surface } from "../core/types";
import type { PngOptions } from "../png/image";
import type { ShadeOptions } from "../shade/options";
import type { ColorFlags } from "./color-by";
import type { SharedFlags } from "./fields";
import type { Chunk } from "./spool";

export interface PictureFlags extends SharedFlags, ColorFlags, Pick<ShadeOptions, "scale"> {
  colorStroke?: boolean;
  mask?: boolean;
  weight?: string;
  aggregate?: "sum" | "mean" | "max";
}

export interface Picture {
  draw(ellipses: EllipseData, chunk: Chunk, options: DrawOptions): void;
  finish(): Surface<Format>;
  png?: PngOptions;
}
