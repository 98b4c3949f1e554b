import { isBuiltIn, membersOf } from "./realm";
import type { Call, NativeContext } from "./types";
import { isOurWrapper } from "./wrap";

export type Members = Record<string, Call>;

export const PATH_STEPS =
  /^(moveTo|lineTo|arc|ellipse|closePath|arcTo|bezierCurveTo|quadraticCurveTo|rect|roundRect)$/;
export const TRANSFORMS = /^(translate|scale|rotate|transform|setTransform|resetTransform)$/;
export const DRAWING =
  /^(draw(Image|Canvas|FocusIfNeeded)|putImageData|(fill|stroke|clear)(Text|Rect)|fill|stroke)$/;
const OTHER_METHODS =
  /^(beginPath|save|restore|reset|clip|createPattern|getImageData|setLineDash|getTransform|isPointIn(Path|Stroke))$/;
const DEFERRED_SETTERS =
  /^((fill|stroke)Style|global(Alpha|CompositeOperation)|line(Width|Cap|Join)|miterLimit|shadowColor)$/;
/** Members that depend on no pending ellipse and no deferred state. */
const INDEPENDENT =
  /^(measureText|create(?!Pattern)|getLineDash|getContextAttributes|isContextLost)/;

export function isStandard(name: string): boolean {
  return [PATH_STEPS, TRANSFORMS, DRAWING, OTHER_METHODS, DEFERRED_SETTERS].some((names) =>
    names.test(name),
  );
}

/** Whether nobody has wrapped a browser's members. */
export function isPristine(prototype: object): boolean {
  return membersOf(prototype).every(
    ([name, { value, set }]) =>
      !isStandard(name) || isBuiltIn(value ?? set, name) || isOurWrapper(value),
  );
}

const { __lookupSetter__: setterOf } = Object.prototype as unknown as Members;

export class Originals {
  /** The members that must wait for what is deferred. A program's own helpers are not among them, as they call these. */
  readonly watched: [string, PropertyDescriptor][];
  /** Those of them that are methods. */
  readonly methods: Members;
  readonly #view: object;

  constructor(readonly prototype: Members) {
    const members = membersOf(prototype);
    this.watched = members.filter(
      ([name, { value, set }]) =>
        (isStandard(name) || isBuiltIn(value ?? set)) && !INDEPENDENT.test(name),
    );
    this.methods = Object.fromEntries(this.watched.map(([name, { value }]) => [name, value]));
    this.#view = Object.defineProperties({}, Object.fromEntries(members.map(viewMember)));
  }

  get areIntact(): boolean {
    const { prototype } = this;
    return this.watched.every(([name, { value, set }]) =>
      set ? setterOf.call(prototype, name) === set : prototype[name] === value,
    );
  }

  /** The context as it was: each member goes to the original. */
  viewOf(context: NativeContext): NativeContext {
    return Object.create(this.#view, {
      context: { value: context },
      canvas: { value: context.canvas },
    });
  }
}

function viewMember([name, { value, get, set }]: [string, PropertyDescriptor]): [
  string,
  PropertyDescriptor,
] {
  type View = { context: NativeContext };
  function call(this: View, ...args: unknown[]): unknown {
    return value.apply(this.context, args);
  }
  function read(this: View): unknown {
    return get?.call(this.context);
  }
  function write(this: View, given: unknown): void {
    set?.call(this.context, given);
  }
  return [name, value ? { value: call } : { get: read, set: write }];
}
