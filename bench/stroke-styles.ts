// The strokes of the styles benchmark. Each is opaque and rotated, with ry from 0.3 to 1 times rx.
import { RECIPES, type Recipe } from "./scenes";

export const SIZES: Record<string, Pick<Recipe, "radii" | "count">> = {
  Small: { radii: [3, 10], count: 4000 },
  Medium: { radii: [20, 60], count: 1000 },
  Large: { radii: [120, 300], count: 200 },
};

const stroke = (isSmooth: boolean, strokeWidth: number, options?: Recipe["options"]): Recipe => ({
  ...RECIPES.cells,
  alpha: 255,
  isSmooth,
  strokeWidth,
  options,
});
const arc: typeof stroke = (...args) => ({ ...stroke(...args), sweeps: [1, 5] });
const [HARD, SMOOTH] = [false, true];

export const STROKES: Record<string, Recipe> = {
  "Hard and whole, 1 wide": stroke(HARD, 1),
  "Hard arc, 1 wide": arc(HARD, 1),
  "Hard arc, 3 wide, round caps": arc(HARD, 3, { strokeCap: "round" }),
  "Hard dashes [3, 2], 1 wide": stroke(HARD, 1, { strokeDash: [3, 2] }),
  "Hard dashes [6, 4], 3 wide": stroke(HARD, 3, { strokeDash: [6, 4] }),
  "Hard dots [0, 6], 3 wide": stroke(HARD, 3, { strokeDash: [0, 6], strokeCap: "round" }),
  "Hard inside, 2 wide": stroke(HARD, 2, { strokeAlign: "inside" }),
  "Hard outside, 2 wide": stroke(HARD, 2, { strokeAlign: "outside" }),
  "Hard closed pie, 1 wide": arc(HARD, 1, { arcStroke: "closed" }),
  "Smooth and whole, 1 wide": stroke(SMOOTH, 1),
  "Smooth closed pie, 1 wide": arc(SMOOTH, 1, { arcStroke: "closed" }),
  "Smooth closed pie, 2 wide": arc(SMOOTH, 2, { arcStroke: "closed" }),
  "Smooth arc, 1 wide": arc(SMOOTH, 1),
  "Smooth dashes [3, 2], 1 wide": stroke(SMOOTH, 1, { strokeDash: [3, 2] }),
};
