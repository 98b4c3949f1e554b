// Checks the two choices of a style that decide its edges.

import { checkChoice, mustBe } from "./check";
import type { BoxOptions } from "./types";

/** The first is the default. */
export const ALGORITHMS = ["exact", "textbook", "centers"] as const;
const SWITCH = [false, true];

/** A smooth edge has no algorithm. */
export function checkEdge({
  antialias,
  algorithm,
}: BoxOptions): (typeof ALGORITHMS)[number] | "smooth" {
  const isSmooth = checkChoice(antialias, "antialias", SWITCH) === 1;
  const rule = ALGORITHMS[checkChoice(algorithm, "algorithm", ALGORITHMS)];
  if (isSmooth && rule !== "exact")
    throw new RangeError(mustBe("antialias", `false with algorithm "${rule}"`, true));
  return isSmooth ? "smooth" : rule;
}
