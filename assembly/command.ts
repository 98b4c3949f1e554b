// Reads the records of layout.ts.
import { FLAG_BITS, SHAPE } from "./layout";
import { COMMAND_BYTES, numbers } from "./memory";

export function word(command: usize, field: i32): i32 {
  return load<i32>(command + (field << 2));
}

export function flagsOf(command: usize): i32 {
  return word(command, SHAPE) & ((1 << FLAG_BITS) - 1);
}

export function geometry(command: usize, field: i32): f64 {
  return load<f64>(numbers + (((word(command, SHAPE) >>> FLAG_BITS) + field) << 3));
}

/** Two vectors hold a command. `memory.copy` would call into the engine. */
export function copyCommand(to: usize, from: usize): void {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, COMMAND_BYTES - 16), COMMAND_BYTES - 16);
}
