// Someone else wraps the native prototype at any point of a program.
import { createCanvas } from "@napi-rs/canvas";
import { accelerate } from "midpoint-ellipse/canvas";
import { expect, test } from "vitest";
import { blockDifference, randomProgram, run } from "../support/canvas-calls";
import { forRandom } from "../support/harness";

const PROTOTYPE = Object.getPrototypeOf(createCanvas(1, 1).getContext("2d"));
const SETTERS = ["fillStyle", "globalAlpha", "lineWidth"];
const METHODS = ["beginPath", "arc", "fill", "stroke", "save", "restore", "translate", "drawImage"];

/** Returns the calls that reach the prototype during a step. */
function recorded(names, step) {
  const calls = [];
  const originals = names.map((name) => [name, Object.getOwnPropertyDescriptor(PROTOTYPE, name)]);
  for (const [name, member] of originals) {
    function wrapper(...args) {
      calls.push([name, ...args]);
      return (member.value ?? member.set).apply(this, args);
    }
    Object.defineProperty(PROTOTYPE, name, member.set ? { set: wrapper } : { value: wrapper });
  }
  try {
    step();
  } finally {
    Object.defineProperties(PROTOTYPE, Object.fromEntries(originals));
  }
  return calls;
}

test("a recorder sees the program's own calls from then on, and the picture is the native one", () => {
  forRandom(80, (random) => {
    const program = randomProgram(random, 120);
    const cut = random.integer(0, program.length);
    const names = random.pick([[...METHODS, ...SETTERS], SETTERS, ["translate"]]);
    const contexts = [createCanvas(120, 120).getContext("2d"), accelerate(createCanvas(120, 120))];
    const [native, wrapped] = contexts.map((context) => {
      run(context, program.slice(0, cut));
      // Setters alone are noticed once a task has ended, or after a flush.
      if (names === SETTERS) context.flush?.();
      return recorded(names, () => run(context, program.slice(cut)));
    });
    expect(wrapped).toEqual(native);
    expect(blockDifference(...contexts)).toBeLessThan(32);
  });
});

test("a context that was given back can be accelerated again once the wrapper has gone", () => {
  const context = accelerate(createCanvas(20, 20), { antialias: false });
  const disc = [["beginPath"], ["arc", 9, 9, 5, 0, 7], ["fill"]];
  recorded(["arc"], () => run(accelerate(context), disc));
  context.flush();
  expect(context.stats.kernel).toBe(0);
  run(accelerate(context, { antialias: false }), disc);
  context.flush();
  expect(context.stats.kernel).toBe(1);
});

test("a page may keep its own `stats` and `flush` on a context", () => {
  const earlier = Object.assign(createCanvas(9, 9).getContext("2d"), { stats: "mine" });
  const later = Object.assign(accelerate(createCanvas(9, 9)), { stats: "mine", flush: 1 });
  expect([accelerate(earlier).stats, later.stats, later.flush]).toEqual(["mine", "mine", 1]);
});
