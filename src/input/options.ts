// Checks the last argument of `draw` and `drawMany`.

import {
  checkChoice,
  checkNumber,
  checkObject,
  checkSwitch,
  FINITE,
  mustBe,
  objectWith,
} from "../core/check";
import { log10 } from "../core/logarithm";
import type { DrawOptions, Transform } from "../core/types";
import { checkSource } from "./sources/index";
import type { List } from "./sources/source";

export interface Options {
  readonly transform: Transform | undefined;
  /** Whether the transform maps the radii and angles too. */
  readonly mapsRadii: boolean;
  readonly skipsMissing: boolean;
  readonly rows: List | undefined;
}

/** A mapped centre is held within this distance of 0, which is off any surface. */
const FAR_CENTRE = 1e30;
export const IDENTITY: Transform = {
  scaleX: 1,
  scaleY: 1,
  translateX: 0,
  translateY: 0,
  logX: false,
  logY: false,
};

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
  const { radii, missing, rows } = options;
  const transform = options.transform === undefined ? undefined : checkTransform(options.transform);
  const mapsRadii =
    checkChoice(radii, "radii", ["pixels", "data"]) === 1 && transform !== undefined;
  if (mapsRadii && (transform.logX || transform.logY))
    throw new RangeError(
      mustBe("radii", '"pixels" with a log axis, which would bend an ellipse', radii),
    );
  return {
    transform,
    mapsRadii,
    skipsMissing: checkChoice(missing, "missing", ["throw", "skip"]) === 1,
    rows: rows === undefined ? undefined : checkSource(rows, "rows", "row numbers"),
  };
}

function checkTransform(transform: Transform): Transform {
  checkObject(transform, "transform");
  return {
    scaleX: checkScale(transform.scaleX, "transform.scaleX"),
    scaleY: checkScale(transform.scaleY, "transform.scaleY"),
    translateX: checkNumber(transform.translateX, "transform.translateX", FINITE),
    translateY: checkNumber(transform.translateY, "transform.translateY", FINITE),
    logX: checkSwitch(transform.logX, "transform.logX"),
    logY: checkSwitch(transform.logY, "transform.logY"),
  };
}

function checkScale(scale: number, name: string): number {
  if (checkNumber(scale, name, FINITE) !== 0) return scale;
  throw new RangeError(mustBe(name, "a finite number other than 0", scale));
}

/** NaN, and what overflows, go off the surface. */
export function mapCentre(centre: number, scale: number, translate: number, isLog = false): number {
  const mapped = scale * (isLog ? log10(centre) : centre) + translate;
  return mapped > -FAR_CENTRE ? Math.min(mapped, FAR_CENTRE) : -FAR_CENTRE;
}
