// Puts the values of shared constants in place of their names. An engine reads an imported constant
// from memory at each use, which makes small strokes a tenth slower.
import * as layout from "../assembly/records/layout";
import * as angles from "../src/core/angles";
import { FIELD } from "../src/input/fields";

/** Each number of an object, by the expression that reads it. */
function numbersIn(value: unknown, path: string): [string, number][] {
  if (typeof value === "number") return [[path, value]];
  if (typeof value !== "object" || !value) return [];
  return Object.entries(value).flatMap(([key, member]) => numbersIn(member, `${path}.${key}`));
}

const VALUES = new Map(
  Object.entries({ ...layout, ...angles, layout, FIELD }).flatMap(([name, value]) =>
    numbersIn(value, name),
  ),
);
const SOURCES = /\/(records\/layout|angles|fields)";$/;

/** Takes TypeScript. Imports that are left without a use are dropped when it is compiled. */
export function withConstantsInlined(source: string): string {
  const imports = [...source.matchAll(/^import [^;]*;/gm)];
  const start = imports.length > 0 ? source.indexOf(";", imports[imports.length - 1].index) : 0;
  const imported = new Set(
    imports.flatMap(([line]) => (SOURCES.test(line) && line.match(/\w+/g)) || []),
  );
  const body = source
    .slice(start)
    .replace(/(?<![\w.])(\w+)(?:\.\w+)*/g, (expression, name) =>
      imported.has(name) && VALUES.has(expression) ? `(${VALUES.get(expression)})` : expression,
    );
  return source.slice(0, start) + body;
}
