import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { vectorFromArray } from "apache-arrow";
import { createSurface } from "midpoint-ellipse";
import { createParallelSurface } from "midpoint-ellipse/parallel";
import { createParallelSurface as createOnWeb } from "midpoint-ellipse/parallel-web";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { assertSame, picture, sum } from "../support/harness";
import { seeded } from "../support/random";
import { FORMATS, paintScene, randomMarks, randomScene } from "../support/scenes";
import { watchTechniques } from "../support/techniques";

const SIZE = { width: 2001, height: 1500 };
const BIG = { cx: 600, cy: 450, rx: 3000 };

let workers;
const noteWorker = (worker) => workers.push(worker);
beforeEach(() => {
  workers = [];
  process.on("worker", noteWorker);
});
afterEach(() => process.off("worker", noteWorker));

async function assertLikeOneThread(options, paint) {
  const surface = await createParallelSurface({ threads: 3, ...options });
  expect(surface.threads).toBe(options.threads ?? 3);
  const { threads: _, ...plain } = options;
  const expected = createSurface(plain);
  paint(expected);
  const techniques = watchTechniques();
  await Promise.all([...paint(surface), surface.close()]);
  assertSame(surface.pixels, expected.pixels, options);
  return techniques();
}

/** The caller may finish a short call before a worker has woken. With no time to help in, it leaves the stripes to them. */
async function assertWorkersLikeOneThread(options, paint) {
  const clock = vi.spyOn(performance, "now").mockReturnValue(Infinity);
  const techniques = await assertLikeOneThread(options, paint).finally(() => clock.mockRestore());
  expect(techniques).toContain("Worker");
  return techniques;
}

test("random scenes have the bytes of one thread, with no call awaited", async () => {
  const techniques = [];
  for (let seed = 0; seed < 16; seed++) {
    const scene = randomScene(seeded(seed), { maxSide: 1500, maxCount: 3000 });
    techniques.push(
      ...(await assertLikeOneThread(
        { ...scene.options, threads: [2, 3, 3, 16][seed % 4] },
        (surface) => paintScene(surface, scene),
      )),
    );
  }
  expect(techniques).toContain("Worker");
});

test.each([...new Set(FORMATS)])("marks on %s have the bytes of one thread", async (format) => {
  const options = { width: 300, height: 1500, format };
  const calls = [1, 2, 3, 4].map((seed) => randomMarks(seeded(seed), options, 15_000));
  const techniques = await assertWorkersLikeOneThread(options, (surface) =>
    paintScene(surface, { calls }),
  );
  expect(techniques).toContain("SmoothMark");
});

test("counted points have the bytes of one thread", async () => {
  const random = seeded(2);
  const column = (side) => Float32Array.from({ length: 100_000 }, () => side * random());
  const points = { cx: column(40), cy: column(1500), rx: 1 };
  const techniques = await assertWorkersLikeOneThread(
    { width: 40, height: 1500, format: "float32" },
    (surface) => [surface.drawMany(points, { fill: 1, blend: "add" })],
  );
  expect(techniques).toContain("Clones");
});

test.each([2, 3, 16])(
  "single pixels are counted as by one thread, on %i threads",
  async (threads) => {
    const random = seeded(threads);
    // Some are missing, and some would land on the surface if their pixels wrapped round in 16 or 32 bits.
    const odd = [NaN, Infinity, 65_536 + 60, 2 ** 32 + 60, -65_536 + 60];
    const column = (Type, most) =>
      new Type(3_600_001).map(() =>
        random() < 0.01 ? random.pick(odd) : Math.round(8 * most * random()) / 8,
      );
    const points = { cx: column(Float32Array, 330), cy: column(Float64Array, 110), rx: 0 };
    const logs = { scaleX: 120, scaleY: 2, translateX: 0, translateY: 0, logX: true };
    const rows = new Uint32Array(3_600_003).map(() => random.integer(0, 1e6));
    const options = {
      width: 301,
      height: 100,
      format: "float32",
      origin: { x: 7, y: -3 },
      threads,
    };
    const techniques = await assertWorkersLikeOneThread(options, (surface) =>
      [{}, { transform: logs }, { rows }].map((more, call) => {
        surface.clip = call === 2 ? { x: 20, y: 5, width: 270, height: 90 } : null;
        return surface.drawMany(points, { fill: 0.1, blend: "add" }, { missing: "skip", ...more });
      }),
    );
    expect(techniques).toContain("Pixels");
  },
);

test("marks with much overdraw have the bytes of one thread", async () => {
  const random = seeded(6);
  const column = (make) => new Float64Array(20_000).map(make);
  const ellipses = {
    cx: column(() => 100 * random()),
    cy: column(() => 1500 * random()),
    rx: column(() => 9 * random()),
  };
  const fill = column((_, row) => 256 * row + 255);
  const techniques = await assertWorkersLikeOneThread({ width: 100, height: 1500 }, (surface) => [
    surface.drawMany(ellipses, { fill }),
  ]);
  expect(techniques).toContain("HiddenMarks");
});

// A vector stored past a band's last pixel would race with the thread that has the next stripe.
describe("no paint is lost where one stripe ends and the next begins", () => {
  const random = seeded(3);
  const column = (make) => new Float32Array(400_000).map(make);
  const ellipses = {
    cx: column(() => 4 * random.integer(0, 1)),
    cy: column(() => 256 * random.integer(1, 40) - random.integer(0, 1)),
    rx: 0.4,
  };
  const levels = column(() => (random.integer(0, 255) < 6 ? 255 : 0));
  const colors = new Uint32Array(levels).map((level) => (level ? 0xffffffff : 0xff));

  test.each(["rgba8", "gray8", "rgba16"])("on %s", async (format) => {
    const fill = format === "gray8" ? levels : colors;
    for (const antialias of [false, true]) {
      await assertWorkersLikeOneThread({ width: 5, height: 10_500, format }, (surface) => [
        surface.drawMany(ellipses, { fill, opacity: 0.004, blend: "add", antialias }),
      ]);
    }
  });
});

test("calls take their input and the clip as they were when made", async () => {
  await assertLikeOneThread(SIZE, (surface) => {
    const cx = new Float32Array(700_000).map((_, index) => index % 1200);
    const cy = Buffer.from(cx.map((_, index) => index / 2800));
    const ellipse = { cx: 5, cy: 5, rx: 4 };
    const calls = [
      surface.drawMany({ cx, cy, rx: 1 }, { fill: "#f008" }),
      surface.draw(ellipse, { fill: "blue" }),
    ];
    surface.clip = { x: 10, y: 10, width: 600, height: 600 };
    calls.push(surface.clear("white"), surface.drawMany({ cx, cy, rx: 0 }, { fill: "#0f08" }));
    surface.clip = null;
    cx.fill(0);
    cy.fill(0);
    ellipse.cx = 900;
    return calls;
  });
});

/** More rows than the ring holds, so that the caller must draw too. Later rows lie elsewhere, so the stripes move. */
function longBatch() {
  const random = seeded(4);
  const cx = new Float64Array(1_500_000).map(() => 300 * random());
  const cy = cx.map((_, row) => (row / 3000 + 60 * random() ** 3) % 400);
  const fill = Uint32Array.from(cx, (_, row) => 256 * row + 99);
  return { cx, cy, fill };
}

test.each([2, 3, 16])(
  "a batch of many waves keeps its order on %i threads, and its input as it was",
  async (threads) => {
    await assertLikeOneThread({ width: 300, height: 400, threads }, (surface) => {
      const { cx, cy, fill } = longBatch();
      const calls = [surface.drawMany({ cx, cy, rx: threads === 3 ? 0 : 1 }, { fill })];
      cx.fill(0);
      return calls;
    });
  },
);

test.each([
  ["pixels, in several waves", 1_040_001, 0, 1],
  ["marks, of which few are seen", 600_001, 2, 8],
])("columns that are checked in the shared memory give the same %s", async (_, count, rx, zoom) => {
  const { cx, cy, fill } = longBatch();
  const points = {
    cx: Float32Array.from(cx.subarray(0, count)),
    cy: Float32Array.from(cy.subarray(0, count)),
    rx,
  };
  const style = { fill: fill.subarray(0, count) };
  const transform = { scaleX: zoom, scaleY: 1, translateX: 0, translateY: 0 };
  await assertWorkersLikeOneThread({ width: 300, height: 500 }, (surface) => [
    surface.drawMany(points, style, { transform }),
    // This call must wait, and must leave the first one's columns alone.
    surface.drawMany({ cx: points.cy, cy: points.cx, rx: 0 }, { fill: "#00000010" }),
  ]);
});

// Such columns take a detour on their way into shared memory.
test.each([
  ["drawn by the caller", 4001],
  ["held", 50_001],
  ["fed in waves", 1_100_001],
])("columns that start at an odd element can be %s", async (_, count) => {
  const { cx, cy, fill } = longBatch();
  const part = (values) => values.subarray(1, 1 + count);
  const points = { cx: part(Float32Array.from(cx)), cy: part(Float32Array.from(cy)), rx: 1 };
  await assertLikeOneThread({ width: 300, height: 400 }, (surface) => [
    surface.drawMany(points, { fill: part(fill) }),
  ]);
});

test.each([...new Set(FORMATS)])("a clear of %s sets its clip and no more", async (format) => {
  const colors = { gray8: [7, 0, 255], float32: [0.1, 0, -Infinity] }[format] ?? [
    "#3698",
    0,
    "white",
  ];
  const clips = [
    null,
    { x: 0, y: 3, width: 5001, height: 6 },
    { x: 1, y: 5, width: 4999, height: 5 },
    { x: 5000, y: 1, width: 9, height: 99 },
    { x: 7, y: 11, width: 3, height: 1 },
    { x: 5001, y: 0, width: 9, height: 9 },
  ];
  for (const turn of [0, 1, 2])
    await assertLikeOneThread({ width: 5001, height: 13, format, threads: 2 }, (surface) =>
      clips.map((clip, call) => {
        surface.clip = clip;
        return surface.clear(colors[(turn + call) % 3]);
      }),
    );
});

test.each(["rgba8", "gray8"])(
  "long rows of an image reach any place on %s, and come back",
  async (format) => {
    const random = seeded(8);
    const size = { width: 9001, height: 3 };
    const data = new Uint8Array(4 * size.width * size.height).map(() => random.integer(0, 255));
    for (const x of [0, 1, 2, 3]) {
      const copies = [];
      await assertLikeOneThread({ ...size, format, threads: 2 }, (surface) => {
        copies.push(new Uint8Array(data.length));
        return [
          surface.copyFrom({ ...size, data }, { x, y: 0 }),
          surface.copyTo({ ...size, data: copies.at(-1) }, { x: -x, y: 0 }),
        ];
      });
      assertSame(copies[1], copies[0]);
    }
  },
);

test("the data options and every kind of column reach the threads", async () => {
  const random = seeded(5);
  const length = 40_000;
  const column = (make) => Array.from({ length }, make);
  const ellipses = {
    cx: vectorFromArray(column(() => (random() < 0.1 ? null : random.scale(1, 1000)))),
    cy: BigInt64Array.from(column(() => BigInt(random.integer(0, 500)))),
    rx: column(() => 4 * random()),
    rotation: Float32Array.from(column(random)),
  };
  const fill = {
    values: column(() => random.pick(["a", "b", "c"])),
    palette: { a: "#f008", b: "#00f8" },
  };
  const rows = Uint32Array.from(column(() => random.integer(0, length - 1)));
  const transform = { scaleX: 100, scaleY: -1, translateX: 0, translateY: 500 };
  await assertWorkersLikeOneThread({ width: 300, height: 500 }, (surface) => [
    surface.drawMany(
      ellipses,
      { fill, antialias: true },
      { transform: { ...transform, logX: true }, missing: "skip", rows },
    ),
    surface.drawMany(
      ellipses,
      { stroke: fill },
      { transform: { ...transform, scaleX: 0.5 }, missing: "skip", radii: "data" },
    ),
  ]);
});

test("draws that wait keep their order, their styles and their clips", async () => {
  await assertLikeOneThread(SIZE, (surface) => {
    const random = seeded(7);
    const calls = [surface.draw(BIG, { fill: "#f008" })];
    for (let call = 0; call < 400; call++) {
      if (call % 90 === 0) surface.clip = { x: call, y: 0, width: 99, height: 99 };
      if (call % 150 === 149) calls.push(surface.draw(BIG, { fill: "#00f2" }));
      const style = random.pick([
        { fill: 999 * call },
        { stroke: "red", strokeDash: [call % 3, 2] },
        { fill: "#0f08", antialias: true },
      ]);
      calls.push(
        surface.draw({ cx: call + 40 * random(), cy: 90 * random(), rx: 30 * random() }, style),
      );
    }
    return calls;
  });
});

test("a column that turns bad in mid-call rejects it, and leaves the surface working", async () => {
  const surface = await createParallelSurface({ ...SIZE, threads: 2 });
  const cx = Array(300_000).fill(5);
  let reads = 0;
  Object.defineProperty(cx, 299_999, { get: () => (reads++ === 0 ? 5 : "five") });
  await expect(surface.drawMany({ cx, cy: 5, rx: 2 }, { fill: "red" })).rejects.toThrow(
    /^cx\[299999\]/,
  );
  await surface.draw(BIG, { fill: 1, blend: "copy" });
  expect([surface.threads, sum(surface.pixels)]).toEqual([2, SIZE.width * SIZE.height]);
  await surface.close();
});

test.each([0, 2, 4])(
  "a worker that is ended after wave %i rejects its call, even while the caller waits for room",
  async (wave) => {
    const surface = await createParallelSurface({ width: 300, height: 400, threads: 3 });
    const { cx, cy, fill } = longBatch();
    // The copy into the ring reads this row a second time, while the workers are drawing.
    const rx = Array(cx.length).fill(5);
    let reads = 0;
    const get = () => {
      if (reads++ === 1) void workers[0].terminate();
      return 5;
    };
    Object.defineProperty(rx, 150_001 * (wave + 1), { get });
    rx[0] = 4;
    await expect(surface.drawMany({ cx, cy, rx }, { fill })).rejects.toThrow(
      "a painting thread died",
    );
    await surface.draw(BIG, { fill: 1, blend: "copy" });
    expect([surface.threads, sum(surface.pixels)]).toEqual([1, 300 * 400]);
  },
);

test("a caller that is woken for nothing goes on waiting, and makes no copy of its columns", async () => {
  // One row cannot be cut, so the caller waits while the worker has it.
  const surface = await createParallelSurface({ width: 300, height: 1, threads: 2 });
  const { cx, fill } = longBatch();
  const rx = Array(cx.length).fill(99);
  let reads = 0;
  const get = () => {
    reads++;
    return 98;
  };
  Object.defineProperty(rx, 1, { get });
  const wait = vi.spyOn(Atomics, "wait").mockReturnValue("ok");
  const call = surface.drawMany({ cx, cy: new Float64Array(cx.length), rx }, { fill });
  wait.mockRestore();
  await call;
  // The check reads the row once, and so does the copy into the ring.
  expect(reads).toBe(2);
  await surface.close();
});

test("a small call on an idle surface wakes no worker", async () => {
  const surface = await createParallelSurface({ width: 3, height: 1, format: "gray8", threads: 2 });
  const posts = workers.map((worker) => vi.spyOn(worker, "postMessage"));
  await surface.draw({ cx: 1, cy: 0, rx: 0 }, { fill: 1 });
  expect(picture(surface.pixels, 3)).toEqual([".#."]);
  expect(posts.map((post) => post.mock.calls.length)).toEqual([0, 0]);
  await surface.close();
});

test("a refused call rejects, changes nothing, and leaves the surface working", async () => {
  const surface = await createParallelSurface({ ...SIZE, threads: 2 });
  await expect(surface.drawMany({ ...BIG, cx: [1, NaN] }, { fill: "red" })).rejects.toThrow(
    /^cx\[1\]/,
  );
  const rx = new Float32Array(50_001).fill(9).fill(-1, 50_000);
  await expect(surface.drawMany({ ...BIG, rx }, { fill: "red" })).rejects.toThrow(
    /^rx\[50000\] .* -1$/,
  );
  await expect(surface.draw({ ...BIG, cx: [1] }, { fill: "red" })).rejects.toThrow(TypeError);
  expect(sum(surface.pixels)).toBe(0);
  await surface.draw(BIG, { fill: 1, blend: "copy" });
  expect(sum(surface.pixels)).toBe(SIZE.width * SIZE.height);
  expect(surface.toImageData().data.buffer).toBeInstanceOf(ArrayBuffer);
  await surface.close();
  await expect(surface.clear()).rejects.toThrow("closed");
  await expect(createParallelSurface({ ...SIZE, threads: 0 })).rejects.toThrow(/^threads/);
});

test("a worker that dies rejects its call, and later calls go on with one thread", async () => {
  const surface = await createParallelSurface({ ...SIZE, threads: 2 });
  vi.spyOn(workers[0], "postMessage").mockImplementation(() => workers[0].terminate());
  const doomed = surface.draw(BIG, { fill: "#f008" });
  const next = surface.draw(BIG, { fill: 1, blend: "copy" });
  await expect(doomed).rejects.toThrow("a painting thread died");
  await next;
  expect(surface.threads).toBe(1);
  expect(sum(surface.pixels)).toBe(SIZE.width * SIZE.height);
  expect(workers.map((worker) => worker.threadId)).toEqual([-1, -1]);
  await surface.close();
});

test("a worker that dies while idle loses nothing", async () => {
  const surface = await createParallelSurface({ ...SIZE, threads: 2 });
  await workers[1].terminate();
  await surface.draw(BIG, { fill: 1, blend: "copy" });
  expect([surface.threads, sum(surface.pixels)]).toEqual([1, SIZE.width * SIZE.height]);
});

test("the workers of a dropped surface end", async () => {
  await createParallelSurface({ ...SIZE, threads: 2 }).then(() => {});
  const exits = workers.map((worker) => once(worker, "exit"));
  const collecting = setInterval(globalThis.gc, 20);
  expect(await Promise.all(exits)).toHaveLength(2);
  clearInterval(collecting);
});

test("Node waits for a call, but not for an idle surface", () => {
  const program = `
    import { createParallelSurface } from "./build/checked/parallel.js";
    globalThis.surface = await createParallelSurface({ width: 2000, height: 2000, threads: 2 });
    surface.draw({ cx: 0, cy: 0, rx: 9000 }, { fill: "#f008" }).then(() => console.log(surface.threads, surface.pixels.at(-4)));`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", program], {
    timeout: 60_000,
    env: { NO_COLOR: "1" },
  });
  expect(String(output)).toBe("2 255\n");
});

test.each([
  ["one thread is asked for", createParallelSurface, { threads: 1 }],
  ["the backend is js", createParallelSurface, { threads: 2, backend: "js" }],
  ["the page is not isolated", createOnWeb, { threads: 2 }],
])("there is one thread when %s", async (_, create, options) => {
  const surface = await create({ ...SIZE, ...options });
  await surface.draw(BIG, { fill: 1, blend: "copy" });
  expect([surface.threads, workers.length, sum(surface.pixels)]).toEqual([
    1,
    0,
    SIZE.width * SIZE.height,
  ]);
});
