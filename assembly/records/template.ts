// Hard marks of one size with a wide, aligned or dashed stroke all have the same pixels. The wrapper
// encodes that stroke once, as the batch's template, which all threads can read.
import { Command } from "./command";
import { BINS_ADDRESS, MAX_TEMPLATE_BYTES } from "./layout";
import { LONG_MARK_BYTES } from "./mark";

/** After the usual mark and the cloned one. */
const SERIAL = BINS_ADDRESS + 2 * LONG_MARK_BYTES;
const COMMAND = SERIAL + 64;
export const TEMPLATE_END = COMMAND + MAX_TEMPLATE_BYTES;

/** Keeps a staged command. */
export function setTemplate(command: usize): void {
  memory.copy(COMMAND, command, changetype<Command>(command).bytes);
  store<i32>(SERIAL, templateSerial() + 1);
}

export function template(): Command {
  return changetype<Command>(COMMAND);
}

/** It changes with the template. */
export function templateSerial(): i32 {
  return load<i32>(SERIAL);
}
