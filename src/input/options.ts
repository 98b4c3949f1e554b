// Checks the last argument of `draw` and `drawMany`.
import { checkChoice, checkNumber, checkObject, FINITE, mustBe, objectWith } from "../core/check";
import type { DrawOptions, Transform } from "../core/types";
import { isColumn, type Values } from "./column";

export interface Options {
  readonly transform: Transform | undefined;
  /** Whether the transform maps the radii and angles too. */
  readonly mapsRadii: boolean;
  readonly skipsMissing: boolean;
  readonly rows: Values | undefined;
}

/** A mapped centre is held within this distance of 0, which is off any surface. */
const FAR_CENTRE = 1e30;
const NO_OPTIONS: Options = {
  transform: undefined,
  mapsRadii: false,
  skipsMissing: false,
  rows: undefined,
};
const checkFields = objectWith("options", ["transform", "radii", "missing", "rows"]);

export function checkOptions(options: DrawOptions | undefined): Options {
  if (options === undefined) return NO_OPTIONS;
  checkFields(options);
  const { transform, radii, missing, rows } = options;
  if (rows !== undefined && !isColumn(rows))
    throw new TypeError(mustBe("rows", "an array or a typed array of row numbers", rows));
  return {
    transform: transform === undefined ? undefined : checkTransform(transform),
    mapsRadii: checkChoice(radii, "radii", ["pixels", "data"]) === 1 && transform !== undefined,
    skipsMissing: checkChoice(missing, "missing", ["throw", "skip"]) === 1,
    rows,
  };
}

function checkTransform(transform: Transform): Transform {
  checkObject(transform, "transform");
  return {
    scaleX: checkScale(transform.scaleX, "transform.scaleX"),
    scaleY: checkScale(transform.scaleY, "transform.scaleY"),
    translateX: checkNumber(transform.translateX, "transform.translateX", FINITE),
    translateY: checkNumber(transform.translateY, "transform.translateY", FINITE),
  };
}

function checkScale(scale: number, name: string): number {
  if (checkNumber(scale, name, FINITE) !== 0) return scale;
  throw new RangeError(mustBe(name, "a finite number other than 0", scale));
}

/** NaN, and what overflows, go off the surface. */
export function mapCentre(centre: number, scale: number, translate: number): number {
  const mapped = scale * centre + translate;
  return mapped > -FAR_CENTRE ? Math.min(mapped, FAR_CENTRE) : -FAR_CENTRE;
}
