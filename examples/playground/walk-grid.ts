import type { Point } from "midpoint-ellipse";
import { svg } from "./dom";
import type { Walk } from "./walk-model";

// Half the grid, in pixels: the largest radii, and room for the handles.
const HALF_WIDTH = 18.5;
const HALF_HEIGHT = 13.5;
/** A handle stands this far beyond its tip, clear of the pixels. */
const HANDLE_GAP = 1.5;

/** Sets the grid up, and returns a function that shows the first `taken` steps of a walk on it. */
export function createGrid(
  grid: SVGSVGElement,
  onDrag: (radius: "rx" | "ry", value: number) => void,
): (walk: Walk, taken: number) => void {
  const drawing = svg("g", { transform: "scale(1 -1)" });
  const [rxHandle, ryHandle] = (["rx", "ry"] as const).map((radius) => {
    const handle = svg("circle", { id: `${radius}-handle`, class: "handle", r: 0.45 });
    // `touch-action` does nothing on a child of an SVG, and the rest of the grid should still scroll the page.
    handle.addEventListener("touchstart", (event) => event.preventDefault(), { passive: false });
    handle.onpointerdown = (event) => handle.setPointerCapture(event.pointerId);
    handle.onpointermove = (event) => {
      if (!handle.hasPointerCapture(event.pointerId)) return;
      const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
        grid.getScreenCTM()?.inverse(),
      );
      onDrag(radius, Math.round((radius === "rx" ? x : -y) - HANDLE_GAP));
    };
    return handle;
  });
  grid.setAttribute(
    "viewBox",
    `${-HALF_WIDTH} ${-HALF_HEIGHT} ${2 * HALF_WIDTH} ${2 * HALF_HEIGHT}`,
  );
  grid.append(gridLines(), drawing, rxHandle, ryHandle);

  return (walk, taken) => {
    rxHandle.setAttribute("cx", String(walk.rx + HANDLE_GAP));
    ryHandle.setAttribute("cy", String(-walk.ry - HANDLE_GAP));
    drawing.replaceChildren(...shapesOf(walk, taken));
  };
}

function gridLines(): SVGElement {
  let path = "";
  for (let x = 1 - HALF_WIDTH; x < HALF_WIDTH; x++) path += `M${x} ${-HALF_HEIGHT}V${HALF_HEIGHT}`;
  for (let y = 1 - HALF_HEIGHT; y < HALF_HEIGHT; y++) path += `M${-HALF_WIDTH} ${y}H${HALF_WIDTH}`;
  return svg("path", { class: "lines", d: path });
}

function shapesOf({ rx, ry, steps, exactOnly, textbookOnly }: Walk, taken: number): SVGElement[] {
  const walked = [{ x: 0, y: ry, region: 1 }, ...steps.slice(0, taken)];
  const current = steps[taken - 1];
  // The regions meet where the curve's slope is −1, on the line ry²x = rx²y.
  const reach = 1.25 / Math.hypot(rx, ry);
  return [
    ...walked.flatMap((pixel) =>
      mirrored(pixel).map((image, index) =>
        square(image, `region-${pixel.region}${index ? " mirror" : ""}`),
      ),
    ),
    ...exactOnly.flatMap(mirrored).map((pixel) => square(pixel, "exact-only")),
    ...textbookOnly.flatMap(mirrored).map((pixel) => square(pixel, "textbook-only")),
    svg("ellipse", { class: "curve", rx, ry }),
    svg("line", { class: "border", x2: rx * rx * reach, y2: ry * ry * reach }),
    ...(current?.candidates.map((pixel) => square(pixel, "candidate")) ?? []),
    ...(current
      ? [
          svg("circle", {
            class: "midpoint",
            cx: current.midpoint.x,
            cy: current.midpoint.y,
            r: 0.22,
          }),
        ]
      : []),
  ];
}

/** The pixel itself, then its distinct mirror images. */
function mirrored({ x, y }: Point): Point[] {
  return (x ? [x, -x] : [0]).flatMap((imageX) =>
    (y ? [y, -y] : [0]).map((imageY) => ({ x: imageX, y: imageY })),
  );
}

function square({ x, y }: Point, className: string): SVGElement {
  return svg("rect", {
    class: className,
    x: x - 0.44,
    y: y - 0.44,
    width: 0.88,
    height: 0.88,
    rx: 0.1,
  });
}
