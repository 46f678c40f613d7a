import type { Node } from 'web-tree-sitter';
import type { Edit, SourceFile } from '../source/file.ts';
import { wordPattern } from '../source/names.ts';
import { LOOP_TYPES } from '../source/syntax.ts';
import { render } from '../text/templates.ts';
import { given, PACE } from './common.ts';
import { passesOfSite } from './counting.ts';
import { defineHazard, FLAG } from './hazard.ts';
import { atSite } from './locating.ts';

export const spinWait = defineHazard({
  name: 'SpinWait',
  rule: 'FL013',
  slug: 'spin-wait',
  title: 'Spin wait',
  percentile: 'p99',
  fix: 'a pause in the loop, and a test before any test-and-set',
  pattern: (evidence, subject) =>
    `the bare ${evidence.text('form') ?? 'spin'}${given(evidence.text('polled'), (name) => ` on ${name}`)} in ${subject}`,

  parameters: { writes: FLAG, body: [0, 8], threads: [2], work: [PACE.call] },
  meanings: {
    writes: 'whether it spins by test-and-set (1) or by loads (0)',
    body: 'the rounds of arithmetic in each turn of the spin',
  },
  model(evidence) {
    const reads =
      evidence.mentions('form', 'load') ??
      evidence.assume(true, 'The scan does not say how it polls: assumed by loads.');
    const statements =
      evidence.number('body_stmts') ??
      evidence.assume(0, 'The scan does not describe the loop body: assumed empty.');
    if (evidence.flag('smt_model') !== false)
      evidence.assume(
        true,
        'The waiter has a physical core to itself, so what it would take from an SMT sibling is not measured.',
      );
    return { writes: Number(!reads), body: statements > 0 ? 8 : 0, threads: 2, work: PACE.call };
  },
  operation: ({ writes }) =>
    `Two threads pass a turn back and forth, each spinning on a flag ${writes ? 'by test-and-set' : 'by loads'} until the other raises it.`,

  rewrite(finding) {
    const { file, evidence } = finding;
    const polled = new RegExp(wordPattern(evidence.text('polled') ?? ''));
    const isSpin = (loop: Node): boolean =>
      (!evidence.text('polled') || polled.test(loop.text)) &&
      !/pause|yield|relax|sleep/i.test(file.textOf(loop));
    const innermost = (loops: Node[]): Node[] =>
      loops.filter(
        (loop) =>
          !loops.some((other) => other.startIndex > loop.startIndex && other.endIndex <= loop.endIndex),
      );
    return atSite(
      finding,
      'spin loop without a pause',
      (body) => innermost(body.descendantsOfType(LOOP_TYPES).filter(isSpin)),
      (loop) => ({
        title: `pausing in the spin loop of \`${finding.subject}\``,
        edits: [withPause(file, loop)],
        review: null,
      }),
    );
  },

  count: (finding) =>
    passesOfSite(finding, { unit: 'spin', find: (body) => body.descendantsOfType(LOOP_TYPES) }),

  counters: { required: ['orderingClear', 'lineTransfer'], optional: ['lockedOp'] },
  thresholds: { orderingClear: 100, lineTransfer: 10_000 },
  confounds: ["the awaited thread's work", 'number of waiters'],
  recording: 'c2c',
});

function withPause(file: SourceFile, loop: Node): Edit {
  const body = loop.childForFieldName('body') as Node;
  const outer = file.indentAt(loop.startIndex);
  const indent = outer + file.indent;
  const pause = render('fixes/pause.c', { indent });
  if (body.type === 'compound_statement') {
    const brace = body.endIndex - 1;
    if (file.code.slice(file.lineStart(brace), brace).trim() === '')
      return file.insert(file.lineStart(brace), pause);
    return file.replace(file.text.slice(0, brace).trimEnd().length, brace, `\n${pause}${outer}`);
  }
  const start = body.previousSibling?.endIndex ?? body.startIndex;
  const kept = file.text
    .slice(start, body.endIndex)
    .replace(/^\s*(continue)?\s*;$/, '')
    .trim();
  return file.replace(start, body.endIndex, ` {\n${kept && `${indent}${kept}\n`}${pause}${outer}}`);
}
