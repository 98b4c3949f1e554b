// A getter on one of the caller's arrays runs in the middle of a batch. Surfaces share the memory that
// the batch is using, so that getter must not draw.

let isReading = false;

export function refuseReentry(): void {
  if (isReading) throw new Error("a surface cannot be used while drawMany is reading its columns");
}

/** Runs a step that reads the caller's columns. */
export function reading<Result>(step: () => Result): Result {
  refuseReentry();
  isReading = true;
  try {
    return step();
  } finally {
    isReading = false;
  }
}
