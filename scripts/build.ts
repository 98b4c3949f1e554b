// npm run build: makes dist/, and skips each step whose sources have not changed.
import { bundleCommonJsAndTypes, bundleModules } from "./bundle";
import { generateKernel, generateShader, generateWorker } from "./generate";

await Promise.all([generateKernel("release"), generateShader()]);
generateWorker();
await bundleCommonJsAndTypes();
await bundleModules();
