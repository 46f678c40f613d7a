import { setFlagsFromString } from 'node:v8';

// Imported before SQLite and the C++ parser. V8 would otherwise spend a core optimising their WebAssembly, and Node
// would wait for that to exit.
for (const flag of ['--no-wasm-tier-up', '--no-wasm-dynamic-tiering']) setFlagsFromString(flag);
