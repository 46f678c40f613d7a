import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Language, Parser } from 'web-tree-sitter';
import { leaveWasmUnoptimised } from '../os/wasm.ts';

/** The bundle has both WebAssembly files beside it. */
function wasm(inPackage: string): string {
  const path = import.meta.url.endsWith('.ts') ? `../../node_modules/${inPackage}` : basename(inPackage);
  return fileURLToPath(new URL(path, import.meta.url));
}

let loaded: Promise<Parser> | undefined;

/** C++'s grammar, which reads C too. It is loaded once, because each load takes WebAssembly memory for good. */
export function loadParser(): Promise<Parser> {
  loaded ??= newParser();
  return loaded;
}

async function newParser(): Promise<Parser> {
  leaveWasmUnoptimised();
  await Parser.init({ locateFile: () => wasm('web-tree-sitter/web-tree-sitter.wasm') });
  return new Parser().setLanguage(
    await Language.load(wasm('@vscode/tree-sitter-wasm/wasm/tree-sitter-cpp.wasm')),
  );
}
