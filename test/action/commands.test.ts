import { describe, expect, it } from 'vitest';
import { BRANCH, byThreads, World } from '../github/world.ts';
import { diagnostic, harmless, hypothesesOf, times } from '../support/builders.ts';

describe('commands', () => {
  async function proposed(findings = [diagnostic(), harmless()], config = 'dispatch: command') {
    const world = await World.create({ config });
    await world.push(1, findings);
    return { world, ids: hypothesesOf(...findings).map(({ finding }) => finding.hypothesisId) };
  }

  it("a stranger's start nothing and change nothing, whatever their association", async () => {
    const { world, ids } = await proposed();
    const before = world.repository.resolve(BRANCH);
    for (const [index, text] of ['run', 'cancel', `dismiss ${ids[0]} no`, `restore ${ids[0]}`].entries()) {
      expect(await world.say(1, index ? 'stranger' : 'ghost', `/hazlab ${text}`)).toContain(
        'needs write permission',
      );
    }
    expect(world.dispatched).toEqual([]);
    expect(world.repository.resolve(BRANCH)).toBe(before);
  });

  it('run takes an id or a rule, status follows it, and cancel stops it', async () => {
    const { world, ids } = await proposed();
    expect(await world.say(1, 'maintainer', `Please:\r\n/hazlab run \`${ids[0]}\`\r\n`)).toContain(
      'Measuring 1 experiment',
    );
    expect(await world.say(1, 'stranger', '/hazlab status')).toMatch(
      /2 findings: 2 not measured yet.*1 experiment \[sent to the runners/s,
    );
    expect(await world.say(1, 'maintainer', '/hazlab cancel')).toContain('Cancelled');
    expect(world.dispatched[0].cancelled).toBe(true);
    expect(world.report(1)).toContain('The run was cancelled.');
    expect(await world.say(1, 'maintainer', '/hazlab run fl002')).toContain('Measuring 2 experiments');
    await world.settle(byThreads);
    expect(await world.say(1, 'stranger', `/hazlab explain ${ids[0]}`)).toMatch(
      /H0:.*H1:.*Each of two threads increments.*\*\*confirmed\*\* on zen4/s,
    );
    expect(
      world.github.comments.filter(({ user }) => user.type === 'User').map(({ reactions }) => reactions),
    ).toEqual(times(5, () => ['eyes']));
  });

  it('dismiss is a decision, not a measurement, lifts the gate, and cannot hide a Proven High finding', async () => {
    const { world, ids } = await proposed(
      [
        diagnostic(),
        diagnostic({ severity: 'High', evidenceTier: 'proven', evidence: { type_name: 'Twin' } }),
      ],
      'fail-on: confirmed',
    );
    await world.settle();
    await world.say(1, 'maintainer', `/hazlab dismiss ${ids[0]} only used at start-up`);
    expect(world.report(1)).toMatch(/Suppressed \(1\).*Dismissed by maintainer: only used at start-up/s);
    expect(world.check(1).conclusion).toBe('failure');
    expect(await world.say(1, 'maintainer', `/hazlab dismiss ${ids[1]} known`)).toContain('stays in view');
    expect(world.report(1)).toContain('1 confirmed, 1 suppressed');
    expect(world.check(1).conclusion).toBe('neutral');
    expect(world.store().map(({ origin }) => origin)).toEqual(['experiment', 'dismissal', 'dismissal']);
    expect(String(world.repository.read(BRANCH, 'README.md'))).toMatch(
      /\| FL002 \| 0% .* \| 2 \| 0 \| 0 \| 0 \| 1 \| 2 \|/,
    );
  });

  it('a mistyped one gets help, and one that is only talked about gets nothing', async () => {
    const { world } = await proposed();
    expect(await world.say(1, 'maintainer', '/hazlab rnu')).toMatch(
      /Did you mean `\/hazlab run`.*\/hazlab status/s,
    );
    expect(await world.say(1, 'stranger', '/hazlab help')).toContain('/hazlab dismiss ID reason');
    expect(await world.say(1, 'maintainer', '/hazlab dismiss H-1')).toContain('needs a reason');
    expect(await world.say(1, 'maintainer', '/hazlab run H-nothing')).toContain('No finding here');
    expect(
      await world.say(1, 'maintainer', '> /hazlab run\n```\n/hazlab run\n```\nTry /hazlab run'),
    ).toBeUndefined();
    await world.stageComment(1, 'maintainer', '/hazlab run', 'edited').execute();
    expect(world.dispatched).toEqual([]);
  });

  it("cancel also stops a run started by hand, and an earlier commit's", async () => {
    const { world } = await proposed([diagnostic()], '');
    world.inputs.propose = { dispatch: 'command' };
    await world.push(1, [diagnostic()]);
    await world.planAndInvent(world.startByHand({ pr: '1' }));
    await world.say(1, 'maintainer', '/hazlab cancel');
    expect(world.dispatched.map(({ cancelled }) => cancelled)).toEqual([true, true]);
  });

  it('run waits for the scan of a push that has landed since', async () => {
    const { world } = await proposed();
    world.stage(1, []);
    expect(await world.say(1, 'maintainer', '/hazlab run')).toContain('is not in yet');
    expect(world.dispatched).toEqual([]);
  });

  it('run tries again after a run that died without reporting', async () => {
    const { world } = await proposed([diagnostic()], '');
    world.queued[0].cancel();
    expect(await world.say(1, 'maintainer', '/hazlab run')).toContain('Measuring 1 experiment');
    expect(world.queued).toHaveLength(1);
  });
});

describe('/hazlab run', () => {
  it('goes to the runners that are set now', async () => {
    const world = await World.create();
    await world.push(1, [diagnostic()]);
    world.repository.commit('refs/heads/main', { '.github/hazlab.yml': 'runners: [[self-hosted, perf]]' });
    await world.say(1, 'maintainer', '/hazlab cancel');
    await world.say(1, 'maintainer', '/hazlab run');
    expect(await world.planAndInvent(world.queued[0])).toMatchObject([{ runner: 'self-hosted,perf' }]);
  });

  it('reaches what the time budget cut off, before it tries the undecided again', async () => {
    const world = await World.create({ config: 'time-budget: 13' });
    await world.push(1, [diagnostic(), harmless({ severity: 'Critical' })]);
    await world.settle(() => 1, { 'self-hosted,hazlab': { pairs: 3 } });
    await world.say(1, 'maintainer', '/hazlab run');
    await world.settle();
    expect(world.report(1)).toContain('2 findings: 1 confirmed, 1 without a verdict');
  });
});
