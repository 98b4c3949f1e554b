/** A global object. Each class may be missing from it. */
export type Realm = Partial<typeof globalThis>;

/** Our own, and that of a canvas from another frame. */
export function realmsOf(canvas: HTMLCanvasElement): Realm[] {
  const frame = canvas.ownerDocument?.defaultView;
  return frame ? [globalThis, frame] : [globalThis];
}
