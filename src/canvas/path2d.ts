// A Path2D cannot be read, so the global class is replaced by a subclass that also keeps a record.
// Every step still reaches the native path, and a record is made only once there is a curve.

import { PathRecord } from "./path-record";
import type { Realm } from "./realm";
import { isBuiltIn, membersOf } from "./realm";

type Args<Name extends keyof Path2D> = Parameters<Path2D[Name]>;

const STEPS = ["moveTo", "lineTo", "bezierCurveTo", "arc", "ellipse", "closePath"] as const;
const RECORD = Symbol.for("midpoint-ellipse.record");
/** In place of a record: the path has no step yet, only a moveTo, or something that no record holds. */
const EMPTY = 0;
const MOVED = 1;
const OTHER = 2;

export function recordOf(path: unknown): PathRecord | undefined {
  return (path as { [RECORD]?: PathRecord } | undefined)?.[RECORD];
}

export function recordPaths(realm: Realm): void {
  const Native = realm.Path2D;
  if (typeof Native !== "function" || RECORD in Native.prototype) return;
  // Someone else's wrapper may change a step on its way to the path.
  if (!STEPS.every((name) => isBuiltIn(Native.prototype[name], name))) return;

  class Path2D extends Native {
    #record: PathRecord | number;
    #x = 0;
    #y = 0;

    constructor(...args: ConstructorParameters<NonNullable<Realm["Path2D"]>>) {
      super(...args);
      this.#record = args[0] === undefined ? EMPTY : OTHER;
    }

    /** Paths made before the class was replaced are Path2Ds too. */
    static [Symbol.hasInstance](value: unknown): boolean {
      // biome-ignore lint/complexity/noThisInStatic: a program's subclass keeps the usual test
      return Function.prototype[Symbol.hasInstance].call(this === Path2D ? Native : this, value);
    }

    static forget(path: object): void {
      if (#record in path) path.#record = OTHER;
    }

    get [RECORD](): PathRecord | undefined {
      return #record in this && typeof this.#record === "object" ? this.#record : undefined;
    }

    moveTo(...args: Args<"moveTo">): void {
      super.moveTo(...args);
      if (!(#record in this)) return;
      if (this.#record === EMPTY) {
        this.#record = MOVED;
        this.#x = args[0];
        this.#y = args[1];
      } else if (!this[RECORD]?.moveTo(args[0], args[1])) this.#record = OTHER;
    }

    lineTo(...args: Args<"lineTo">): void {
      super.lineTo(...args);
      if (!this[RECORD]?.lineTo(args[0], args[1])) Path2D.forget(this);
    }

    bezierCurveTo(...args: Args<"bezierCurveTo">): void {
      super.bezierCurveTo(...args);
      if (!Path2D.#recordFor(this)?.bezierCurveTo(...args)) Path2D.forget(this);
    }

    closePath(): void {
      super.closePath();
      if (!this[RECORD]?.closePath()) Path2D.forget(this);
    }

    arc(...args: Args<"arc">): void {
      super.arc(...args);
      const [x, y, radius, start, end, isAnticlockwise] = args;
      const record = Path2D.#recordFor(this);
      if (!record?.ellipse(x, y, radius, radius, 0, start, end, isAnticlockwise, true))
        Path2D.forget(this);
    }

    ellipse(...args: Args<"ellipse">): void {
      super.ellipse(...args);
      const [x, y, rx, ry, rotation, start, end, isAnticlockwise] = args;
      const record = Path2D.#recordFor(this);
      if (!record?.ellipse(x, y, rx, ry, rotation, start, end, isAnticlockwise, false))
        Path2D.forget(this);
    }

    static #recordFor(path: object): PathRecord | undefined {
      if (!(#record in path)) return undefined;
      if (path.#record === EMPTY || path.#record === MOVED) {
        const record = new PathRecord();
        path.#record = path.#record === EMPTY || record.moveTo(path.#x, path.#y) ? record : OTHER;
      }
      return path[RECORD];
    }
  }

  const { prototype } = Path2D;
  for (const [name, member] of membersOf(Native.prototype)) {
    // A program's own helpers call the members above.
    if (Object.hasOwn(prototype, name) || !isBuiltIn(member.value)) continue;
    function value(this: object, ...args: unknown[]): unknown {
      Path2D.forget(this);
      return member.value.apply(this, args);
    }
    Object.defineProperty(prototype, name, { ...member, value });
  }
  realm.Path2D = Path2D;
}
