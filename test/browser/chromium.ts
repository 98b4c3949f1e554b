// A static server on localhost, and Chromium.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, extname, join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { build } from "esbuild";
import { type Browser, chromium } from "playwright-core";

const TYPES: Record<string, string> = {
  ".ts": "text/javascript",
  ".html": "text/html",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
};

const bundles: Record<string, Uint8Array> = {};

/** TypeScript is served as one bundle with all that it imports. */
async function load(file: string): Promise<Uint8Array | undefined> {
  if (extname(file) !== ".ts") return readFile(file).catch(() => undefined);
  const options = { bundle: true, format: "esm", write: false } as const;
  bundles[file] ??= (
    await build({ entryPoints: [resolve(file)], ...options })
  ).outputFiles[0].contents;
  return bundles[file];
}

/** `?isolated` makes a page cross-origin isolated, and `?csp=…` gives it that policy. What a page posts goes to `onPost`. */
export async function serve(
  root: string,
  onPost?: (body: string) => void,
): Promise<{ url: string; close(): void }> {
  const server = createServer(async (request, response) => {
    if (request.method === "POST") {
      onPost?.(await text(request));
      response.end();
      return;
    }
    const { pathname, searchParams } = new URL(request.url ?? "", "http://localhost");
    if (searchParams.has("isolated")) {
      response.setHeader("Cross-Origin-Opener-Policy", "same-origin");
      response.setHeader("Cross-Origin-Embedder-Policy", "require-corp");
    }
    const policy = searchParams.get("csp");
    if (policy) response.setHeader("Content-Security-Policy", policy);
    const body = await load(join(root, pathname));
    response.writeHead(body ? 200 : 404, {
      "Content-Type": TYPES[extname(pathname)] ?? "text/plain",
    });
    response.end(body);
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

interface ModulePage {
  call<Result>(name: string, argument?: unknown): Promise<Result>;
  reload(): Promise<unknown>;
  /** The milliseconds that the page's own thread has worked for. */
  threadTime(): Promise<number>;
  close(): Promise<void>;
}

/** Opens a blank page, from which a module's exports can be called. */
export async function openModule(
  browser: Browser,
  url: string,
  file: string,
  query = "",
): Promise<ModulePage> {
  const page = await browser.newPage();
  await page.goto(`${url}/test/browser/blank.html?${query}`);
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  return {
    // As text, since the test runner rewrites an import() in a function.
    call: (name, argument) =>
      page.evaluate(
        `import("/${file}").then((module) => module.${name}(${JSON.stringify(argument)}))`,
      ),
    reload: () => page.reload(),
    async threadTime() {
      const { metrics } = await session.send("Performance.getMetrics");
      return 1000 * (metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN);
    },
    close: () => page.close(),
  };
}

/** SwiftShader is a GPU in software. With it, only the pictures and the time of the page's own thread mean anything. */
const SIMULATED_GPU = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--ignore-gpu-blocklist",
];

export function launchChromium({ hasGpu = false } = {}): Promise<Browser> {
  const candidates = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) =>
      ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
    );
  const executablePath = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!executablePath)
    throw new Error("Chromium is not on the PATH: install it, or set CHROMIUM to its path");
  return chromium.launch({
    executablePath,
    args: [...(hasGpu ? SIMULATED_GPU : ["--disable-gpu"]), "--disable-quic"],
  });
}
