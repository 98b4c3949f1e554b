// A convex shape as a table of the first and last pixel of each row.
import { ROW_TABLE_BYTES } from "../memory";

/** Beyond any pixel. An empty row runs from FAR to −FAR. */
export const FAR = 1 << 29;

export function firstOf(rows: usize, row: i32): i32 {
  return load<i32>(rows + (row << 2));
}

export function lastOf(rows: usize, row: i32): i32 {
  return load<i32>(rows + (row << 2), ROW_TABLE_BYTES);
}

export function setRow(rows: usize, row: i32, first: i32, last: i32): void {
  store<i32>(rows + (row << 2), first);
  store<i32>(rows + (row << 2), last, ROW_TABLE_BYTES);
}

export function fourFirsts(rows: usize, row: i32): v128 {
  return v128.load(rows + (row << 2));
}

export function fourLasts(rows: usize, row: i32): v128 {
  return v128.load(rows + (row << 2), ROW_TABLE_BYTES);
}

export function setFourRows(rows: usize, row: i32, first: v128, last: v128): void {
  v128.store(rows + (row << 2), first);
  v128.store(rows + (row << 2), last, ROW_TABLE_BYTES);
}

export function clearRows(rows: usize, count: i32): void {
  for (let row = 0; row < count; row++) setRow(rows, row, FAR, -FAR);
}

export function widenRow(rows: usize, row: i32, first: i32, last: i32): void {
  setRow(rows, row, min(first, firstOf(rows, row)), max(last, lastOf(rows, row)));
}

export function narrowRow(rows: usize, row: i32, first: i32, last: i32): void {
  setRow(rows, row, max(first, firstOf(rows, row)), min(last, lastOf(rows, row)));
}
