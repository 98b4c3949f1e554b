// The entry for Cloudflare Workers, which refuse to compile bytes but can import a module.
import kernel from "./kernel.wasm";
import { useCompiledKernel } from "./wasm/module";

useCompiledKernel(kernel);

export * from "./index";
