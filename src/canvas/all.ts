import { checkChoice, mustBe, objectWith } from "../core/check";
import { accelerateContext } from "./context";
import { noteAttributes } from "./gpu";
import { recordPaths } from "./path2d";
import type { Realm } from "./realm";
import { routerOf } from "./router";
import { isScratchCanvas } from "./scratch-canvas";
import type { AccelerateAllOptions, NativeContext } from "./types";
import { wrapMethod } from "./wrap";

interface Rule {
  readonly isSmooth: boolean;
  readonly filter: AccelerateAllOptions["filter"];
}

const checkOptions = objectWith("options", ["antialias", "filter"]);

/** One for each call that has not been stopped. The last is in force. */
let rules: Rule[] = [];
let undoers: (() => void)[] = [];
/** The rule that each context was last handed out under, or null if `accelerate` has decided for it. */
const ruleOf = new WeakMap<object, Rule | null>();

/**
 * Accelerates every 2D context that this page or worker hands out from now on. Returns a function
 * that stops it; the contexts handed out by then stay accelerated.
 */
export function accelerateAll(options: AccelerateAllOptions = {}): () => void {
  checkOptions(options);
  const { antialias, filter } = options;
  if (filter !== undefined && typeof filter !== "function")
    throw new TypeError(mustBe("filter", "a function", filter));
  const rule = { isSmooth: checkChoice(antialias, "antialias", [true, false]) === 0, filter };
  const realm = globalThis as Realm;
  // A library may make its paths before it asks for a context.
  recordPaths(realm);
  if (rules.push(rule) === 1)
    undoers = [realm.HTMLCanvasElement, realm.OffscreenCanvas].map((Canvas) =>
      wrapMethod(Canvas?.prototype, "getContext", (call, [type, attributes], canvas) => {
        const context = call() as NativeContext | null;
        if (type !== "2d" || !context || isScratchCanvas(canvas)) return context;
        noteAttributes(context, attributes);
        applyRule(context);
        return context;
      }),
    );
  return () => {
    rules = rules.filter((other) => other !== rule);
    if (rules.length === 0) for (const undo of undoers.splice(0)) undo();
  };
}

/** Keeps `accelerateAll` from changing a context. */
export function exempt(context: NativeContext): void {
  ruleOf.set(context, null);
}

function applyRule(context: NativeContext): void {
  const rule = rules.at(-1);
  const earlier = ruleOf.get(context);
  if (!rule || earlier === rule || earlier === null) return;
  // This comes first, as the filter may ask for the context too.
  ruleOf.set(context, rule);
  if (!rule.filter || rule.filter(context.canvas)) accelerateContext(context, rule.isSmooth);
  else routerOf(context)?.release();
}
