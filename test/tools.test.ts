import { describe, expect, it } from 'vitest';
import { start } from './support/cli.ts';
import { ROOT, scratch } from './support/files.ts';

describe('tools/layers.ts', () => {
  const layers = (files) =>
    start(process.execPath, ['--import', 'tsx', 'tools/layers.ts', scratch(files)], { cwd: ROOT });
  const CHAIN = { 'a/one.ts': "import '../b/two.ts';", 'b/two.ts': "import { x } from '../c/three.ts';" };

  it('passes folders that import one way', async () => {
    expect(await layers({ ...CHAIN, 'c/three.ts': '' })).toMatchObject({ status: 0, stderr: '' });
  });

  it('fails on a cycle and on a loose file, and names them', async () => {
    const { status, stderr } = await layers({
      ...CHAIN,
      'c/three.ts': "import('../a/one.ts');",
      'loose.ts': '',
    });
    expect(status).toBe(1);
    expect(stderr.trim().split('\n').sort()).toEqual([
      'In a cycle: a/one.ts imports b/.',
      'In a cycle: b/two.ts imports c/.',
      'In a cycle: c/three.ts imports a/.',
      'loose.ts is in no folder.',
    ]);
  });
});
