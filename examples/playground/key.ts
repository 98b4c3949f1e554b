// The density plot's key: its categories, and a colour bar.
import type { LegendStop } from "midpoint-ellipse/shade";
import { CATEGORY_COLORS, CATEGORY_NAMES } from "./clusters";
import { byId, html } from "./dom";

export function showKey(stops: LegendStop[], isMixed: boolean): void {
  const items = CATEGORY_NAMES.map((name, index) => {
    const item = html("li", "", name);
    item.style.setProperty("--color", CATEGORY_COLORS[index]);
    return item;
  });
  byId("categories").replaceChildren(...(isMixed ? items : []));
  // The alphas of the categories are shown in white, as the page is dark.
  const colors = stops.map(({ color }) => (isMixed ? `#ffffff${color.slice(7)}` : color));
  byId("ramp").style.background =
    colors.length > 1 ? `linear-gradient(to right, ${colors})` : (colors[0] ?? "none");
  const marked = stops.length > 0 ? [0, stops.length >> 1, stops.length - 1] : [];
  const counts = new Set(marked.map((at) => Math.round(stops[at].value)));
  const labels = [...counts].map((count) => {
    const label = html("span", "", count.toLocaleString("en"));
    label.style.setProperty("--place", `${100 * placeOf(count, stops)}%`);
    return label;
  });
  byId("ramp-labels").replaceChildren(...labels);
}

/** Where the bar has a count's colour, from 0 to 1. */
function placeOf(count: number, stops: LegendStop[]): number {
  const next = stops.findIndex(({ value }) => value >= count);
  if (next <= 0) return next === 0 ? 0 : 1;
  const [before, after] = [stops[next - 1].value, stops[next].value];
  return (next - (after - count) / (after - before)) / (stops.length - 1);
}
