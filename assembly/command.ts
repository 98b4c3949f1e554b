// Reads the records of layout.ts.
import { FLAG_BITS, SHAPE } from "./layout";
import { numbers } from "./memory";

export function word(command: usize, field: i32): i32 {
  return load<i32>(command + (field << 2));
}

export function flagsOf(command: usize): i32 {
  return word(command, SHAPE) & ((1 << FLAG_BITS) - 1);
}

export function geometry(command: usize, field: i32): f64 {
  return load<f64>(numbers + (((word(command, SHAPE) >>> FLAG_BITS) + field) << 3));
}
