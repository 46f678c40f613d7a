// Built as dist/kinds.js. A test preloads it to put a kind with scripted timings in the table; the product never imports it.
export { KINDS } from './index.ts';
export { modelKind } from './model/kind.ts';
