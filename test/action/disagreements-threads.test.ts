import { describe, expect, it } from 'vitest';
import { refuse } from '../github/routes.ts';
import { settings } from '../github/workloads.ts';
import { World } from '../github/world.ts';
import { diagnostic } from '../support/builders.ts';
import { pricedByLayout, recordFinding } from '../support/programs.ts';

const files = pricedByLayout(
  'struct Pair {\n  long a, b;\n};',
  'sizeof(struct Pair) < 64 ? 2000 : 1000',
  'static struct Pair p; p.a++;',
);
const OFFER = 'Commit the suggested change';

async function measure(world, word = 'More') {
  await world.push(1, [recordFinding('Pair')], { files: { 'types.h': `${files['types.h']}// ${word}.\n` } });
  expect((await world.drain()).flatMap(({ failures }) => failures)).toEqual([]);
}

describe('a suggestion', () => {
  it.each([
    [
      'GitHub refuses',
      '',
      ({ id }) => id === 'pulls/create-review' && refuse(422, 'Line could not be resolved'),
    ],
    ['is over the limit', 'max-inline-comments: 0', () => {}],
  ])('that %s is not offered', async (_, setting, before) => {
    const world = await World.create({ files, config: settings() + setting });
    world.github.before = before;
    await measure(world);
    expect(world.github.reviewComments).toEqual([]);
    expect(world.report(1)).toContain('To apply it, run this');
    expect(world.report(1) + world.check(1).output.summary).not.toContain(OFFER);
  });

  it('is offered once it is posted, and posted again only when it is outdated', async () => {
    const world = await World.create({ files, config: `${settings()}max-inline-comments: 1` });
    await measure(world);
    expect(world.report(1)).toContain(OFFER);
    await measure(world, 'Other');
    expect(world.github.reviewComments).toHaveLength(1);

    world.github.reviewComments[0].line = null;
    await measure(world, 'Third');
    expect(world.github.reviewComments).toMatchObject([
      { body: expect.stringContaining('**Outdated**'), resolved: true },
      { body: expect.stringContaining('```suggestion'), line: expect.any(Number) },
    ]);
    expect(world.report(1)).toContain(OFFER);
  });
});

it('a thread whose id is beyond 32 bits is resolved', async () => {
  const world = await World.create();
  await world.push(1, [diagnostic()]);
  await world.settle();
  world.github.reviewComments[0].id = 2 ** 32;
  await world.push(1, []);
  expect(world.github.reviewComments).toMatchObject([{ resolved: true }]);
});
