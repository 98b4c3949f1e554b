/** A global object. Each class may be missing from it. */
export type Realm = Partial<typeof globalThis>;

/** The library's own realm, and the canvas's if it is from another frame. */
export function realmsOf(canvas: HTMLCanvasElement): Realm[] {
  const frame = canvas.ownerDocument?.defaultView;
  return frame ? [globalThis, frame] : [globalThis];
}

export function isBuiltIn(member: unknown): boolean {
  return String(member).includes("[native code]");
}

/** Each member of a prototype and of those above it, short of Object's in any realm. */
export function membersOf(prototype: object): [string, PropertyDescriptor][] {
  const parent = Object.getPrototypeOf(prototype);
  if (parent === null) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  return [...membersOf(parent), ...own.filter(([name]) => name !== "constructor")];
}
