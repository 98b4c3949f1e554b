import { byId, html } from "./dom";
import { createGrid } from "./walk-grid";
import { explain, type Step, type Walk, walkOf } from "./walk-model";

const WHY =
  "It changes region by looking at a pixel, and stops on reaching the axis, even short of the tip.";

export function startWalk(): void {
  const radii = { rx: byId<HTMLInputElement>("rx"), ry: byId<HTMLInputElement>("ry") };
  const showGrid = createGrid(byId<SVGSVGElement>("grid"), (radius, value) => {
    radii[radius].valueAsNumber = value;
    reshape();
  });
  let walk: Walk;
  let taken = 0;

  function goTo(step: number): void {
    taken = Math.min(Math.max(step, 0), walk.steps.length);
    showGrid(walk, taken);
    byId("decision").textContent = explain(walk, taken);
    byId("steps").replaceChildren(
      ...walk.steps.map((row, index) => tableRow(row, index + 1 - taken)),
    );
  }

  function reshape(step = Infinity): void {
    walk = walkOf(radii.rx.valueAsNumber, radii.ry.valueAsNumber);
    byId("rx-value").textContent = String(walk.rx);
    byId("ry-value").textContent = String(walk.ry);
    const { exactOnly, textbookOnly } = walk;
    byId("verdict").textContent =
      exactOnly.length + textbookOnly.length === 0
        ? "For these radii the textbook walk and the exact rule pick the same pixels."
        : `In each quadrant the textbook walk misses ${exactOnly.length} of the exact pixels, and adds ${textbookOnly.length}. ${WHY}`;
    goTo(step);
  }

  radii.rx.oninput = radii.ry.oninput = () => reshape();
  byId("restart").onclick = () => goTo(0);
  byId("back").onclick = () => goTo(taken - 1);
  byId("step").onclick = () => goTo(taken + 1);
  byId("finish").onclick = () => goTo(Infinity);
  byId("fault").onclick = () => {
    radii.rx.valueAsNumber = 16;
    radii.ry.valueAsNumber = 1;
    reshape();
    // On a narrow screen, the button is far below the grid.
    byId("walk-picture").scrollIntoView({ block: "nearest" });
  };
  reshape(8);
}

function tableRow({ region, k, p, x, y }: Step, stepsAhead: number): HTMLElement {
  const cells = [region, k, p, `(${x}, ${y})`].map((value) => html("td", "", String(value)));
  const row = html("tr", `region-${region}${stepsAhead > 0 ? " ahead" : ""}`, ...cells);
  if (stepsAhead === 0) row.ariaCurrent = "step";
  return row;
}
