// Numbers as people write them. A file has one decimal mark; the other groups thousands.

import { quote } from "../../core/check";
import { InputError } from "../errors";

export type Mark = "." | ",";

const WHOLE = /^-?\d+$/;
const PLAIN = /^-?\d+(\.\d+)?$/;
/** A number such as 1.234 or 1,234, whose mark may be a decimal one or group thousands. */
const EITHER = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const WRITTEN_WITH: Record<Mark, RegExp> = {
  ".": /^[-+]?((\d+|[1-9]\d{0,2}([, '’]\d{3})+)(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i,
  ",": /^[-+]?((\d+|[1-9]\d{0,2}([. '’]\d{3})+)(,\d*)?|,\d+)(e[-+]?\d+)?$/i,
};

export class NumberReader {
  #mark: Mark | undefined;
  readonly #usualMark: Mark;

  /**
   * If no mark is given, the sample decides it.
   * Failing that, the first cell that can be read only one way does.
   */
  constructor(mark: Mark | undefined, sample: readonly unknown[], hasSemicolons: boolean) {
    this.#usualMark = hasSemicolons ? "," : ".";
    this.#mark = mark ?? electMark(sample, this.#usualMark);
  }

  read(cell: string): number {
    if ((this.#mark === "." ? PLAIN : WHOLE).test(cell)) return Number(cell);
    const text = tidy(cell);
    this.#mark ??= onlyMarkOf(text);
    if (this.#mark === undefined && EITHER.test(text)) {
      if (!text.includes(this.#usualMark)) {
        throw new InputError(
          `${quote(cell)} could be a fraction or thousands; give the decimal mark with --decimal`,
        );
      }
      this.#mark = this.#usualMark;
    }
    const mark = this.#mark ?? ".";
    if (WRITTEN_WITH[mark].test(text)) {
      return Number(
        mark === "." ? text.replace(/[, '’]/g, "") : text.replace(/[. '’]/g, "").replace(",", "."),
      );
    }
    const clash = onlyMarkOf(text) ? ` in a file whose decimal mark is "${mark}"` : "";
    throw new InputError(`${quote(cell)} is not a number${clash}`);
  }
}

/** The cells vote, so that one odd cell cannot change how all the others are read. */
function electMark(sample: readonly unknown[], usual: Mark): Mark | undefined {
  const votes = { ".": 0, ",": 0 };
  let first: Mark | undefined;
  for (const cell of sample) {
    const text = typeof cell === "string" ? tidy(cell) : "";
    const only = onlyMarkOf(text);
    first ??= only;
    if (only) votes[only]++;
    // 1.234 could also mean 1234, so it gets a third of a vote.
    else if (EITHER.test(text) && text.includes(usual)) votes[usual] += 1 / 3;
  }
  if (first === undefined || votes["."] === votes[","]) return first;
  return votes["."] > votes[","] ? "." : ",";
}

/** Evens out wide digits, no-break spaces and the typographic minus. */
function tidy(cell: string): string {
  return cell.normalize("NFKC").trim().replace("−", "-");
}

function onlyMarkOf(text: string): Mark | undefined {
  const fitsPoint = WRITTEN_WITH["."].test(text);
  return fitsPoint === WRITTEN_WITH[","].test(text) ? undefined : fitsPoint ? "." : ",";
}
