// The manual's 6 levels hold at every pixel of every smooth stroke.
import { expect, test } from "vitest";
import { levelsOf } from "../support/harness";
import { seeded } from "../support/random";
import { climb, findWorst, KINDS } from "../support/worst-pixel";

const THOROUGH = Number(process.env.THOROUGH ?? 1);
const expectWithinError = (worst) =>
  expect(worst.error, JSON.stringify(worst)).toBeLessThanOrEqual(6);

test.each(Object.keys(KINDS))("no pixel of %s is off by more than 6 levels", (kind) => {
  expectWithinError(findWorst(seeded(1), kind, 100 * THOROUGH));
});

test.each([
  {
    name: "round caps that meet beyond the long axis count once",
    ellipse: { cx: 5.182, cy: 2.282, rx: 1.846, ry: 1.417, rotation: 1.717 },
    style: {
      strokeWidth: 2.49,
      strokeCap: "round",
      strokeDash: [0.1317, 0.8532],
      strokeDashOffset: 3.241,
    },
    pixel: { x: 5, y: 3, level: 237 },
  },
  {
    name: "a level hairline has its true width",
    ellipse: { cx: 20, cy: 10, rx: 15, ry: 15, startAngle: 0, endAngle: Math.PI },
    style: { strokeWidth: 0.1, arcStroke: "closed", arcFill: "chord" },
    pixel: { x: 20, y: 10, level: 25.5 },
  },
  {
    name: "so has one that the general stroker draws",
    ellipse: { cx: 20, cy: 10, rx: 15, ry: 15, startAngle: 0, endAngle: Math.PI },
    style: { strokeWidth: 0.1, arcStroke: "closed", arcFill: "chord", strokeDash: [70, 2] },
    pixel: { x: 20, y: 10, level: 25.5 },
  },
  {
    name: "a hairline follows a tight bend",
    ellipse: { cx: 8.05, cy: -0.265, rx: 6.134, ry: 4.093, rotation: 2.283 },
    style: { strokeWidth: 0.3979 },
    pixel: { x: 4, y: 4, level: 104 },
  },
])("$name, and so do strokes like it", ({ ellipse, style, pixel }) => {
  const smooth = { ...style, stroke: 255, antialias: true };
  const [level] = levelsOf({ ...pixel, width: 1, height: 1 }, ellipse, smooth);
  expect(Math.abs(level - pixel.level)).toBeLessThanOrEqual(2);
  expectWithinError(climb(seeded(2), { ellipse, style }, 60 * THOROUGH));
});

test.each([
  {
    name: "a dash at a sharp tip, which swings a wide pen",
    ellipse: { cx: 0.284483, cy: 0.767083, rx: 10.3239, ry: 0.31234, rotation: 5.29282 },
    style: {
      strokeWidth: 3.52353,
      strokeDash: [0, 0.460875],
      strokeDashOffset: 1.95685,
      strokeCap: "square",
      strokeAlign: "outside",
    },
  },
  {
    name: "a hole that is a thin lens",
    ellipse: { cx: 0.3102, cy: 0.204049, rx: 5.20354, ry: 3.81457, rotation: 5.19131 },
    style: { strokeWidth: 7.35677 },
  },
  {
    name: "a border with four level edges in a pixel",
    ellipse: {
      cx: 0.809155,
      cy: 0.344325,
      rx: 12.2709,
      ry: 0.117691,
      startAngle: 4.27422,
      endAngle: 8.89282,
    },
    style: { strokeWidth: 0.677558, arcStroke: "closed", strokeAlign: "outside" },
  },
  {
    name: "an inside pen whose caps pass the long axis at a narrow gap",
    ellipse: {
      cx: 0.392938,
      cy: 0.321081,
      rx: 19.2684,
      ry: 5.69338,
      rotation: 0.330061,
      startAngle: -6.29389,
      endAngle: -1.73207,
    },
    style: {
      strokeWidth: 6.96854,
      strokeDash: [14.2889, 0.208556],
      strokeDashOffset: 1.90114,
      strokeCap: "round",
      strokeAlign: "inside",
    },
  },
  {
    name: "six slanted squares to a pixel",
    ellipse: {
      cx: -0.086959,
      cy: 0.562378,
      rx: 1.288191,
      ry: 17.8514,
      rotation: 6.878022,
      startAngle: 5.623259,
      endAngle: 9.309048,
    },
    style: {
      strokeWidth: 0.834214,
      strokeDash: [0, 0.166283],
      strokeDashOffset: 2.538946,
      strokeCap: "square",
    },
  },
  {
    name: "a needle whose stroke lies within a row",
    ellipse: {
      cx: 0.936767,
      cy: 0.086027,
      rx: 43.00387,
      ry: 0.088664,
      startAngle: -6.690318,
      endAngle: -0.427521,
    },
    style: { strokeWidth: 0.574923, strokeCap: "round" },
  },
  {
    name: "many tiny dots in a pixel",
    ellipse: {
      cx: 0.613915,
      cy: 0.314105,
      rx: 0.777495,
      ry: 0.777495,
      rotation: 3.41061,
      startAngle: -1.29884,
      endAngle: 3.39464,
    },
    style: {
      strokeWidth: 0.213223,
      arcStroke: "closed",
      strokeDash: [0, 0.226393],
      strokeDashOffset: 3.63684,
      strokeCap: "round",
      strokeAlign: "inside",
    },
  },
  {
    name: "tiny squares inside a needle",
    ellipse: {
      cx: 0.69507,
      cy: 0.258092,
      rx: 8.93512,
      ry: 0.197209,
      rotation: 3.97737,
      startAngle: -4.62504,
      endAngle: -2.57103,
    },
    style: {
      strokeWidth: 0.11956,
      strokeDash: [0, 0.181525],
      strokeDashOffset: 2.57412,
      strokeCap: "square",
      strokeAlign: "inside",
    },
  },
])("$name is within 6 levels, and so are strokes like it", (stroke) => {
  expectWithinError(climb(seeded(2), stroke, 60 * THOROUGH));
});
