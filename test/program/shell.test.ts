import { expect, it } from 'vitest';
import { Workspace } from '../../src/kinds/program/workspace.ts';
import { scratch } from '../support/files.ts';

it('a command that hangs is ended at its limit, and a long output keeps its end', async () => {
  await Workspace.open({ source: scratch() }, async (workspace) => {
    workspace.mount(workspace.source);
    expect(await workspace.run('echo started; sleep 100', { seconds: 0.3 })).toMatchObject({
      ok: false,
      timedOut: true,
      stdout: 'started\n',
    });
    const { ok, stdout } = await workspace.run('head -c 40000000 /dev/zero; echo end', { seconds: 60 });
    expect([ok, stdout.slice(-4), stdout.length < 2 ** 25]).toEqual([true, 'end\n', true]);
  });
});
