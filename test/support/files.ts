import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');
export const EXAMPLE = join(ROOT, 'examples/gateway/scan.json');
/** Files that commit 65144e8 wrote. They are never written again. */
export const FORMAT_1 = join(ROOT, 'test/fixtures/format-1');
/** The same for commit a3a08f2. */
export const FORMAT_2 = join(ROOT, 'test/fixtures/format-2');
/** And for commit 7b82e48. project/ is the program that they are about, and read-back.json is what that commit made of them. */
export const FORMAT_3 = join(ROOT, 'test/fixtures/format-3');

const SHARED = resolve(ROOT, '../shared/data');
export const hasShared = existsSync(SHARED);
export const NEEDS_SHARED = hasShared ? '' : ' (skipped: ../shared is absent)';
export const shared = (path) => join(SHARED, path);

const made = [];

/** A new directory holding these files. */
export function scratch(files = {}) {
  const directory = mkdtempSync(join(tmpdir(), 'hazlab-test-'));
  made.push(directory);
  return writeTree(directory, files);
}

export function writeTree(directory, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(
      join(directory, path),
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
  return directory;
}

/** The text of every file under a directory, by path. */
export const readTree = (root, encoding = 'utf8') =>
  Object.fromEntries(
    readdirSync(root, { recursive: true })
      .filter((path) => statSync(join(root, path)).isFile())
      .map((path) => [path, readFileSync(join(root, path), encoding)]),
  );

export function removeScratch() {
  for (const directory of made.splice(0)) rmSync(directory, { recursive: true, force: true });
}

export const readText = (...path) => readFileSync(join(...path), 'utf8');
export const readJson = (...path) => JSON.parse(readText(...path));
