import type { Node } from 'web-tree-sitter';
import { partsOfName, wordPattern } from '../source/names.ts';
import type { RecordType } from '../source/records.ts';
import { recordsIn, titleOfDeclared } from '../source/records.ts';
import { declaredName, layersOf } from '../source/syntax.ts';
import { isPublic } from '../source/usage.ts';
import { given, inLoop, PACE, paceOfCode } from './common.ts';
import { callsNamed, passesOfSite } from './counting.ts';
import { defineHazard } from './hazard.ts';

export const virtualDispatch = defineHazard({
  name: 'VirtualDispatch',
  rule: 'FL030',
  slug: 'virtual-dispatch',
  title: 'Virtual dispatch',
  percentile: 'p99',
  fix: 'direct calls',
  pattern: (evidence, subject) =>
    `the virtual call${given(evidence.text('virtual_call'), (callee) => ` to ${callee}`)}${inLoop(evidence)} in ${subject}`,

  parameters: { calls: [1, 16], types: [1, 4], threads: [1], work: [PACE.loop, PACE.call] },
  meanings: { calls: 'the calls in one operation', types: 'the types that override the method' },
  model(evidence) {
    const work = paceOfCode(evidence);
    const types = evidence.remarks(/monomorphic/i)
      ? 1
      : evidence.assume(4, 'The scan does not count overriders: assumed four, in an order that repeats.');
    evidence.assume(true, 'Assumed a method small enough to inline.');
    return { calls: work === PACE.loop ? 16 : 1, types, threads: 1, work };
  },
  operation: ({ calls, types }) =>
    `Calls a small virtual method ${calls > 1 ? `in a loop over ${calls} objects` : 'once'}. ` +
    `There ${types > 1 ? `are ${types} types in a repeating order` : 'is one type'}, so the target is predictable.`,
  burst: ({ calls }) => calls,

  rewrite({ project, evidence }) {
    const isMonomorphic =
      evidence.number('overriders', 'overrider_count') === 1 ||
      evidence.remarks(/is monomorphic|\b(one|single|sole) overrider/i);
    if (!isMonomorphic) return 'the scan does not say that the method has only one implementation';
    const [base = '', method = ''] = partsOfName(evidence.text('virtual_call') ?? '').slice(-2);
    const family = new Set(
      project
        .mentioning(base)
        .flatMap(recordsIn)
        .filter(({ aliases }) => aliases.includes(base)),
    );
    if (family.size !== 1) return `the source does not have exactly one class ${base}`;
    for (const member of family) {
      const inherits = new RegExp(wordPattern(titleOfDeclared(member)));
      for (const other of project.usersOf(titleOfDeclared(member), member.file).flatMap(recordsIn))
        if (inherits.test(other.bases)) family.add(other);
    }
    const [only, other] = [...family].flatMap((record) =>
      implementationsOf(record, method).map((declarator) => ({ record, declarator })),
    );
    if (!only || other)
      return `the source has ${only ? 'more than one' : 'no'} implementation of ${base}::${method}`;
    const { record, declarator } = only;
    const specifiers = declarator.namedChildren.filter(({ type }) => type === 'virtual_specifier');
    if (/\bfinal\b/.test(declarator.text) || record.node.namedChildren.some(({ text }) => text === 'final'))
      return `${titleOfDeclared(record)}::${method} is already final`;
    const [override] = specifiers;
    return {
      target: { file: record.file, node: declarator },
      title: `making \`${titleOfDeclared(record)}::${method}\` final`,
      edits: [
        override
          ? record.file.replace(override.startIndex, override.endIndex, 'final')
          : record.file.insert(declarator.endIndex, ' final'),
      ],
      review: isPublic(record)
        ? `${titleOfDeclared(record)} is in the public header ${record.file.path}. Check that nothing outside the project overrides ${method}.`
        : null,
    };
  },

  count: (finding) => {
    const method = partsOfName(finding.evidence.text('virtual_call') ?? '').at(-1) ?? '';
    return passesOfSite(finding, {
      unit: 'call',
      find: (body) => callsNamed(body, new RegExp(`^${wordPattern(method)}$`)),
    });
  },

  counters: { required: ['indirectMiss'], optional: ['branchMiss', 'icacheMiss', 'itlbWalk'] },
  thresholds: { indirectMiss: 500, itlbWalk: 200 },
  confounds: ['method bodies', 'order of receiver types'],
  recording: 'branches',
});

/** The declarators of a class's methods of this name, but for pure ones. */
function implementationsOf({ body }: RecordType, method: string): Node[] {
  return body.namedChildren.flatMap((member) => {
    const declarator = member.childForFieldName('declarator');
    const call = declarator && layersOf(declarator).find(({ type }) => type === 'function_declarator');
    return call && declaredName(call).at(-1) === method && !/=\s*0\s*;$/.test(member.text) ? [call] : [];
  });
}
