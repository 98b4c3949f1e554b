// Hard marks of one size with a wide, aligned or dashed stroke all have the same pixels. The wrapper
// encodes that stroke once, as the batch's template.

import { Command } from "./command";
import { MAX_TEMPLATE_BYTES } from "./layout";
import { reserve } from "./scratch";

const kept = reserve(MAX_TEMPLATE_BYTES);
let serial = 0;

/** Keeps a staged command. */
export function setTemplate(command: usize): void {
  memory.copy(kept, command, changetype<Command>(command).bytes);
  serial++;
}

export function template(): Command {
  return changetype<Command>(kept);
}

/** It changes with the template. */
export function templateSerial(): i32 {
  return serial;
}
