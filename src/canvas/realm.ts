/** A global object. Each class may be missing from it. */
export type Realm = Partial<typeof globalThis>;

/** The library's own realm, and the canvas's if it is from another frame. */
export function realmsOf(canvas: HTMLCanvasElement): Realm[] {
  const frame = canvas.ownerDocument?.defaultView;
  return frame ? [globalThis, frame] : [globalThis];
}

/** The canvases of packages for Node take no events. */
export function isInBrowser(canvas: HTMLCanvasElement): boolean {
  return realmsOf(canvas).some(({ EventTarget }) => EventTarget && canvas instanceof EventTarget);
}

/** A Proxy around a built-in function has native code too, but has lost the name from its source text. */
export function isBuiltIn(member: unknown, name = ""): boolean {
  const source = typeof member === "function" ? Function.prototype.toString.call(member) : "";
  return source.includes("[native code]") && source.includes(`${name}(`);
}

/** Each member of a prototype and of those above it, short of Object's in any realm. */
export function membersOf(prototype: object): [string, PropertyDescriptor][] {
  const parent = Object.getPrototypeOf(prototype);
  if (parent === null) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  return [...membersOf(parent), ...own.filter(([name]) => name !== "constructor")];
}

/** The highest object in a chain of prototypes that has a member. For a subclass, that is the platform's. */
export function ownerOf(object: object | null, name: string): object | undefined {
  if (object === null) return undefined;
  return (
    ownerOf(Object.getPrototypeOf(object), name) ??
    (Object.hasOwn(object, name) ? object : undefined)
  );
}
