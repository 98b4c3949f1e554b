// The fields of a surface that cannot change. They are its own, so that `{ ...surface }` has them, and
// they are accessors, so that assigning one throws even in code that is not strict.
import type { Format } from "../core/types";
import type { Pixels } from "../pixels/store";

interface Fields {
  readonly width: number;
  readonly height: number;
  readonly format: Format;
  readonly backend: "wasm" | "js";
  readonly pixels: Pixels;
}

/** A private field could not be read through a framework's proxy. */
const VALUES = Symbol("fields");

function refuse(name: keyof Fields): never {
  const advice =
    name === "pixels" ? "use copyFrom(image), or pixels.set(array)" : "create another surface";
  throw new TypeError(`surface.${name} cannot be assigned; ${advice}`);
}

/** All surfaces share these. Each getter names its field, so that engines can inline it. */
const ACCESSORS = Object.getOwnPropertyDescriptors({
  get width() {
    return this[VALUES].width;
  },
  set width(_) {
    refuse("width");
  },
  get height() {
    return this[VALUES].height;
  },
  set height(_) {
    refuse("height");
  },
  get format() {
    return this[VALUES].format;
  },
  set format(_) {
    refuse("format");
  },
  get backend() {
    return this[VALUES].backend;
  },
  set backend(_) {
    refuse("backend");
  },
  get pixels() {
    return this[VALUES].pixels;
  },
  set pixels(_) {
    refuse("pixels");
  },
} as Fields & ThisType<FixedFields>);

export class FixedFields implements Fields {
  declare readonly width: number;
  declare readonly height: number;
  declare readonly format: Format;
  declare readonly backend: "wasm" | "js";
  declare readonly pixels: Pixels;
  declare readonly [VALUES]: Fields;

  constructor(values: Fields) {
    Object.defineProperty(this, VALUES, { value: values });
    Object.defineProperties(this, ACCESSORS);
  }
}
