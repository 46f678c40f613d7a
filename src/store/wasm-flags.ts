import { leaveWasmUnoptimised } from '../os/wasm.ts';

// SQLite loads as it is imported, so this comes first. Only database.ts may import it: the bundler would move a shared
// module to a chunk of its own, which may run later.
leaveWasmUnoptimised();
