import { getSystemErrorMap } from "node:util";

/** A fault in the input file. Whoever catches it adds the file's name. */
export class InputError extends Error {
  constructor(
    message: string,
    /** Such as `row 3, column "rx"`. */
    readonly place?: string,
  ) {
    super(message);
  }
}

export function fileError(verb: string, path: string, error: unknown): Error {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return new Error(`cannot ${verb} ${path}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`);
}

/** Messages quote the user's files, whose control characters, and those that turn text around, must not reach the terminal. */
export function tell(message: string): void {
  process.stderr.write(`${message.replace(/[\p{Cc}\p{Bidi_Control}]+/gu, " ")}\n`);
}

/** Runs a step that needs memory in proportion to a picture. */
export function withPicture<Result>(
  { width, height }: { width: number; height: number },
  step: () => Result,
): Result {
  try {
    return step();
  } catch (error) {
    if (!isOutOfMemory(error)) throw error;
    throw new Error(`there is not enough memory for a picture of ${width} × ${height} pixels`);
  }
}

export function isOutOfMemory(error: unknown): boolean {
  return error instanceof RangeError && /allocat|out of memory/i.test(error.message);
}
