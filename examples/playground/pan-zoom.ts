// Changes a transform as a canvas is dragged, pinched, scrolled or given keys.
import type { Point, Transform } from "midpoint-ellipse";

/** In pixels for each unit of the data. */
const [MIN_SCALE, MAX_SCALE] = [10, 100_000];
const KEY_STEP = 60;
const KEY_ZOOM = 1.5;

export interface Handlers {
  onChange(): void;
  onReset(): void;
  /** The point is in the canvas's pixels, and is undefined once the pointer has left. */
  onHover(point: Point | undefined): void;
}

export function addPanAndZoom(
  canvas: HTMLCanvasElement,
  transform: Transform,
  { onChange, onReset, onHover }: Handlers,
): void {
  const pressed = new Map<number, Point>();
  const middle = { x: canvas.width / 2, y: canvas.height / 2 };

  function pointOf({ offsetX, offsetY }: MouseEvent): Point {
    const scale = canvas.width / canvas.clientWidth;
    return { x: offsetX * scale - 0.5, y: offsetY * scale - 0.5 };
  }

  /** What was at `from` goes to `to`, and is zoomed about there. */
  function move(from: Point, to: Point, wantedZoom = 1): void {
    const zoom = Math.min(
      Math.max(wantedZoom, MIN_SCALE / transform.scaleX),
      MAX_SCALE / transform.scaleX,
    );
    transform.scaleX *= zoom;
    transform.scaleY *= zoom;
    transform.translateX = to.x + zoom * (transform.translateX - from.x);
    transform.translateY = to.y + zoom * (transform.translateY - from.y);
    onChange();
  }

  canvas.onpointerdown = (event) => {
    canvas.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, pointOf(event));
    onHover(pointOf(event));
  };
  canvas.onpointermove = (event) => {
    const [before, now] = [pressed.get(event.pointerId), pointOf(event)];
    onHover(now);
    if (!before) return;
    pressed.set(event.pointerId, now);
    const other = [...pressed.values()].find((point) => point !== now);
    if (!other) return move(before, now);
    const halfway = ({ x, y }: Point): Point => ({ x: (x + other.x) / 2, y: (y + other.y) / 2 });
    const distance = ({ x, y }: Point): number => Math.max(Math.hypot(x - other.x, y - other.y), 1);
    move(halfway(before), halfway(now), distance(now) / distance(before));
  };
  canvas.onpointerup = canvas.onpointercancel = ({ pointerId }) => void pressed.delete(pointerId);
  // A tap has no hover, so what it showed stays after the finger has lifted.
  canvas.onpointerleave = ({ pointerType }) => pointerType === "touch" || onHover(undefined);
  canvas.onwheel = (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    move(pointOf(event), pointOf(event), 2 ** (-pixels / 300));
  };

  const pan = (x: number, y: number) => (): void =>
    move({ x: 0, y: 0 }, { x: x * KEY_STEP, y: y * KEY_STEP });
  const zoom = (factor: number) => (): void => move(middle, middle, factor);
  const keys: Record<string, () => void> = {
    ArrowLeft: pan(1, 0),
    ArrowRight: pan(-1, 0),
    ArrowUp: pan(0, 1),
    ArrowDown: pan(0, -1),
    "+": zoom(KEY_ZOOM),
    "=": zoom(KEY_ZOOM),
    "-": zoom(1 / KEY_ZOOM),
    "0": onReset,
  };
  canvas.onkeydown = (event) => {
    if (!(event.key in keys) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    keys[event.key]();
    onHover(middle);
  };
}
