// Builds dist/ from src/, with the licence of every package that goes into it.
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';

const ENTRIES = { cli: 'src/cli/main.ts', action: 'src/action/main.ts', rig: 'src/models/rig.ts' };
const WASM = [
  'node-sqlite3-wasm/dist/node-sqlite3-wasm.wasm',
  'web-tree-sitter/web-tree-sitter.wasm',
  '@vscode/tree-sitter-wasm/wasm/tree-sitter-cpp.wasm',
];

rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ENTRIES,
  outdir: 'dist',
  bundle: true,
  // Each command loads only the chunks that it needs.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  legalComments: 'none',
  metafile: true,
  // The bundled CommonJS packages expect these two, and SQLite looks for its WebAssembly beside itself.
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
  define: { __dirname: 'import.meta.dirname' },
});
for (const file of WASM) {
  copyFileSync(`node_modules/${file}`, `dist/${basename(file)}`);
  chmodSync(`dist/${basename(file)}`, 0o644);
}
chmodSync('dist/cli.js', 0o755);

const packages = new Set(
  [...Object.keys(metafile.inputs), ...WASM.map((file) => `node_modules/${file}`)].flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  ),
);
const notices = [...packages].sort().map((directory) => {
  const { name, version, license } = JSON.parse(readFileSync(`${directory}/package.json`, 'utf8'));
  const files = readdirSync(directory)
    .filter((file) => /^(licen[sc]e|notice|copying)/i.test(file))
    .sort();
  const texts = files.map((file) => readFileSync(`${directory}/${file}`, 'utf8').replaceAll('\r', '').trim());
  return `${name} ${version} (${license ?? 'no licence declared'})\n\n${texts.join('\n\n') || 'The package ships no licence text.'}`;
});
writeFileSync('dist/LICENSES.txt', `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
