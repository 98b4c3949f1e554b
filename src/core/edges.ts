// Checks the two choices of a style that decide its edges.

import { checkChoice, checkSwitch, mustBe } from "./check";
import type { BoxOptions } from "./types";

/** The first is the default. */
export const ALGORITHMS = ["exact", "textbook", "centers"] as const;

/** A smooth edge has no algorithm. */
export function checkEdge({
  antialias,
  algorithm,
}: BoxOptions): (typeof ALGORITHMS)[number] | "smooth" {
  const isSmooth = checkSwitch(antialias, "antialias");
  const rule = ALGORITHMS[checkChoice(algorithm, "algorithm", ALGORITHMS)];
  if (isSmooth && rule !== "exact")
    throw new RangeError(mustBe("antialias", `false with algorithm "${rule}"`, true));
  return isSmooth ? "smooth" : rule;
}
