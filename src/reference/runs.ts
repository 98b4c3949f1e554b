// Where shapes and painters meet. A shape hands over its pixels in one band, each once.

/** The part of a command's box that is being drawn. Right and bottom are exclusive. */
export interface Band {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface SpanSink {
  /** Whole pixels from `first` to `last`, inclusive. The span may be empty, or pass the clip. */
  addSpan(y: number, first: number, last: number): void;
}

export interface RunSink extends SpanSink {
  /** A pixel inside the clip, covered by more than 0 and up to 255. */
  addPixel(x: number, y: number, coverage: number): void;
}
