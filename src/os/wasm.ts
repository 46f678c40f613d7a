import { setFlagsFromString } from 'node:v8';

/** Call it before loading WebAssembly. V8 would otherwise spend a core optimising that, and Node would wait for it to exit. */
export function leaveWasmUnoptimised(): void {
  for (const flag of ['--no-wasm-tier-up', '--no-wasm-dynamic-tiering']) setFlagsFromString(flag);
}
