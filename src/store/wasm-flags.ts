import { setFlagsFromString } from 'node:v8';

// Imported before SQLite. V8 would otherwise spend a core optimising its WebAssembly, and Node would wait for that to exit.
for (const flag of ['--no-wasm-tier-up', '--no-wasm-dynamic-tiering']) setFlagsFromString(flag);
