// The entry that turns counts into colours.
export type { LegendStop } from "./legend";
export type { ShadeOptions } from "./options";
export { legend, type ShadeSource, shade } from "./shade";
export { viridis } from "./viridis";
