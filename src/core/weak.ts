export interface Weak<Value> {
  deref(): Value | undefined;
}

/** A host that has no WeakRef keeps the value. */
export function weakly<Value extends object>(value: Value): Weak<Value> {
  return typeof WeakRef === "function" ? new WeakRef(value) : { deref: () => value };
}
