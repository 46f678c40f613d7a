import { alignment, declarationText, isLineAligned } from '../source/layout.ts';
import type { Variable } from '../source/variables.ts';
import { globalNamed, hasSpecifier, isGlobal, variablesIn, withSpecifier } from '../source/variables.ts';
import { given, PACE, paceOfWrites, reachesOtherThreads } from './common.ts';
import { writesToVariable } from './counting.ts';
import { defineHazard, FLAG } from './hazard.ts';

export const globalState = defineHazard({
  name: 'GlobalState',
  rule: 'FL040',
  slug: 'global-state',
  title: 'Global state',
  percentile: 'p99',
  fix: 'state for each thread',
  pattern: (evidence, subject) =>
    `sharing the global ${subject}${given(evidence.text('type'), (type) => ` (${type})`)} between threads`,

  parameters: { atomic: FLAG, written: FLAG, threads: [1, 2], work: [PACE.loop, PACE.occasional] },
  meanings: {
    atomic: 'whether the global is atomic (1) or plain (0)',
    written: 'whether it is updated (1) or only read (0)',
  },
  model(evidence) {
    const atomic =
      evidence.flag('atomics') ??
      evidence.assume(true, 'The scan does not say whether it is atomic: assumed so.');
    const threads = reachesOtherThreads(evidence) ? 2 : 1;
    const once =
      evidence.flag('write_once') ??
      evidence.assume(false, 'The scan does not say whether it is written only once: assumed not.');
    if (once) return { atomic: Number(atomic), written: 0, threads, work: PACE.loop };
    return {
      atomic: Number(atomic),
      written: 1,
      threads,
      work: paceOfWrites(evidence, 'global_loop_writes'),
    };
  },
  operation: ({ atomic, written, threads }) =>
    `${threads > 1 ? 'Two threads each' : 'One thread'} ${written ? 'update' : 'read'}${threads > 1 ? '' : 's'} one ${atomic ? 'atomic' : 'plain'} global${written ? '' : ' that was written at start-up'}.`,

  rewrite({ project, file, line, subject }) {
    const variable = globalNamed(project, file, subject, line);
    if (typeof variable === 'string') return variable;
    if (isLineAligned(declarationText(variable))) return `${subject} is already aligned to a cache line`;
    const { specifier, includes } = alignment(project, variable.file);
    const aligned = [variable, ...neighboursOf(variable)];
    const edits = [...includes, ...aligned.flatMap((each) => withSpecifier(each, specifier, aligned))];
    return {
      target: { ...variable, key: subject },
      title: `giving \`${subject}\` a cache line of its own`,
      edits,
      review: null,
    };
  },

  count: writesToVariable,
  needsSharing: true,

  counters: { required: ['lineTransfer'], optional: ['lockedOp', 'remoteDram', 'l1Miss'] },
  thresholds: { lineTransfer: 10_000 },
  confounds: ['kind and rate of access', 'number of threads'],
  recording: 'c2c',
});

/**
 * Alignment only starts a line, and the next variable would share it. GCC lays a file's globals out backwards and
 * Clang forwards, so that is one of the two defined beside it.
 */
function neighboursOf(variable: Variable): Variable[] {
  const siblings = variablesIn(variable.file).filter(
    ({ node }) => node.parent?.id === variable.node.parent?.id,
  );
  const index = siblings.findIndex(({ declarator }) => declarator.id === variable.declarator.id);
  const beside = [variable.node, variable.node.previousNamedSibling, variable.node.nextNamedSibling].map(
    (node) => node?.id,
  );
  return [siblings[index - 1], siblings[index + 1]].flatMap((each) => {
    const isWritable =
      each &&
      isGlobal(each) &&
      !hasSpecifier(each.node, /^(extern|constexpr|_*thread(_local)?|_Thread_local)$/) &&
      !(each.isValue && hasSpecifier(each.node, /^const$/));
    return isWritable &&
      each.node.type === 'declaration' &&
      beside.includes(each.node.id) &&
      !isLineAligned(declarationText(each))
      ? [each]
      : [];
  });
}
