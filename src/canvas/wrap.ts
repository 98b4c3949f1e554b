import { isBuiltIn } from "./realm";
import type { Call } from "./types";

/** Marks our wrappers, so that no copy of the library takes them for someone else's. */
const IS_OURS = Symbol.for("midpoint-ellipse.wrapper");

export function isOurWrapper(member: unknown): boolean {
  return typeof member === "function" && IS_OURS in member;
}

/** Returns a function that puts the method back, unless something else has wrapped it since. */
export function wrapMethod(
  owner: object | undefined,
  name: string,
  wrap: (call: () => unknown, args: unknown[], receiver: object) => unknown,
): () => void {
  const methods = owner as Record<string, Call>;
  const original = methods?.[name];
  if (typeof original !== "function") return () => {};
  function value(this: object, ...args: unknown[]): unknown {
    return wrap(() => original.apply(this, args), args, this);
  }
  // Around someone else's wrapper, ours must not make the member look untouched.
  if (isBuiltIn(original, name) || isOurWrapper(original))
    Object.assign(value, { [IS_OURS]: true });
  Object.defineProperty(owner, name, { value, writable: true, configurable: true });
  return () => {
    if (methods[name] === value) methods[name] = original;
  };
}
