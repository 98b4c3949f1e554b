// The checks that all public functions share. A message names the field and quotes the value.
import { MAX_RADIUS } from "./limits";

export interface Range {
  readonly min: number;
  readonly max: number;
  readonly isInteger: boolean;
  readonly description: string;
}

export function between(
  min: number,
  max: number,
  isInteger: boolean,
  description = `${isInteger ? "an integer" : "a number"} from ${min} to ${max}`,
): Range {
  return { min, max, isInteger, description };
}

export const FINITE = between(-Number.MAX_VALUE, Number.MAX_VALUE, false, "a finite number");
export const INTEGER = between(
  Number.MIN_SAFE_INTEGER,
  Number.MAX_SAFE_INTEGER,
  true,
  "a safe integer",
);
export const LENGTH = between(0, MAX_RADIUS, false);
export const FRACTION = between(0, 1, false);

export function quote(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? "an array" : `an object (${value.constructor?.name ?? "Object"})`;
}

/** `index` is the ellipse's place in a batch, if it is in one. */
export function mustBe(field: string, wanted: string, value: unknown, index?: number): string {
  const name = index === undefined ? field : `${field}[${index}]`;
  return `${name} must be ${wanted}, but is ${quote(value)}`;
}

function isInRange(value: number, range: Range): boolean {
  return value >= range.min && value <= range.max && (!range.isInteger || Number.isInteger(value));
}

export function checkNumber(value: unknown, field: string, range: Range, index?: number): number {
  if (typeof value === "number" && isInRange(value, range)) return value;
  throw refuseNumber(value, field, range, index);
}

function refuseNumber(value: unknown, field: string, range: Range, index?: number): Error {
  const message = mustBe(field, range.description, value, index);
  return typeof value === "number" ? new RangeError(message) : new TypeError(message);
}

export function checkPair(pair: unknown, field: string, range: Range): number[] {
  if (!Array.isArray(pair) || pair.length !== 2)
    throw new TypeError(mustBe(field, "an array of two numbers", pair));
  return [0, 1].map((index) => checkNumber(pair[index], field, range, index));
}

/** Returns the position of `value` among the choices. The first is the default. */
export function checkChoice(value: unknown, field: string, choices: readonly unknown[]): number {
  return value === undefined ? 0 : findChoice(value, field, choices);
}

const SWITCH = [false, true];

export function checkSwitch(value: unknown, field: string): boolean {
  return checkChoice(value, field, SWITCH) === 1;
}

export function findChoice(value: unknown, field: string, choices: readonly unknown[]): number {
  const position = choices.indexOf(value);
  if (position >= 0) return position;
  throw new TypeError(mustBe(field, `one of ${choices.map(quote).join(", ")}`, value));
}

export function checkObject(value: unknown, name: string): void {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new TypeError(mustBe(name, "an object", value));
  }
}

/** Makes a check that a value is an object with no other fields than these. */
export function objectWith(name: string, fields: readonly string[]): (value: unknown) => void {
  // Callers tend to pass the same keys in the same order, which saves looking them up.
  const lastKeys = [...fields];
  return (value) => {
    checkObject(value, name);
    let position = 0;
    for (const key in value as object) {
      if (key !== lastKeys[position]) {
        if (!fields.includes(key)) {
          throw new TypeError(`${name} has no field ${quote(key)}; it takes ${fields.join(", ")}`);
        }
        lastKeys[position] = key;
      }
      position++;
    }
  };
}

/**
 * The options of a function that may be the callback of `map`, and then gets an index in their place.
 * TypeScript uses a function's last signature for a callback, so each has a last one without options.
 */
export function optionsOf<Options extends object>(
  given: Options | undefined,
  checkFields: (value: unknown) => void,
): Partial<Options> {
  if (given === undefined || typeof given === "number") return {};
  checkFields(given);
  return given;
}
