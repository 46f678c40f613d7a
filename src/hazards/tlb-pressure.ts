import { alignment } from '../source/layout.ts';
import { TRANSLATION_UNIT } from '../source/names.ts';
import { titleOfDeclared } from '../source/records.ts';
import { declaredName } from '../source/syntax.ts';
import { globalNamed, isLocal, withSpecifier } from '../source/variables.ts';
import { render } from '../text/templates.ts';
import { bytes } from '../text/words.ts';
import { given, PACE } from './common.ts';
import { writesToVariable } from './counting.ts';
import { defineHazard } from './hazard.ts';

const SIZES = [2 ** 21, 2 ** 23, 2 ** 25, 2 ** 27];

export const tlbPressure = defineHazard({
  name: 'TlbPressure',
  rule: 'FL070',
  slug: 'tlb-pressure',
  title: 'TLB pressure',
  percentile: 'p99',
  fix: 'aligned huge pages',
  pattern: (evidence, subject) =>
    `keeping ${given(evidence.number('bytes'), (size) => `the ${bytes(size)} of `)}${subject} on base pages`,

  parameters: { size: SIZES, threads: [1], work: [PACE.loop] },
  meanings: { size: "the table's size in bytes" },
  model(evidence) {
    const pages = evidence.number('base_pages');
    const size =
      evidence.number('bytes') ??
      (pages ? pages * 4096 : evidence.assume(2 ** 23, 'The scan gives no size: assumed 8 MiB.'));
    evidence.assume(
      true,
      'Assumed dependent reads in a loop, spread over every page but few enough to stay in the cache.',
    );
    return { size: evidence.bucket(size, SIZES, 'bytes'), threads: 1, work: PACE.loop };
  },
  operation: ({ size }) => `Reads from a random page of ${bytes(size)} on base pages.`,

  rewrite({ project, file: declaring, line, subject }) {
    const variable = globalNamed(project, declaring, subject, line);
    if (typeof variable === 'string' || !variable.isValue)
      return `only a global array can be put on huge pages mechanically, and ${subject} was not found to be one`;
    const { file, node } = variable;
    if (isLocal(variable) || node.type !== 'declaration' || !TRANSLATION_UNIT.test(file.path))
      return `${subject} is not defined at the top level of a source file, where the call to madvise would go`;
    if (file.code.includes('MADV_HUGEPAGE')) return `${file.path} already advises huge pages`;
    const isC = project.languageOf(file) === 'c';
    const { specifier } = alignment(project, file, '2 * 1024 * 1024');
    const context = {
      name: titleOfDeclared(variable),
      variable: declaredName(variable.declarator).join('::'),
      parameters: isC ? 'void' : '',
      indent: file.indent,
    };
    const edits = [
      ...(isC && project.isStrictC && !/_(GNU|DEFAULT)_SOURCE/.test(file.code)
        ? [file.insert(file.lineStart(Math.max(0, file.code.search(/\S/))), '#define _DEFAULT_SOURCE\n')]
        : []),
      ...file.include('sys/mman.h'),
      ...withSpecifier(variable, specifier),
      file.insertLineAfter(node, render('fixes/huge-pages.c', context).trim()),
    ];
    return {
      target: { ...variable, key: subject },
      title: `putting \`${subject}\` on huge pages`,
      edits,
      review: null,
      rank: 1,
    };
  },

  count: (finding) => {
    const plan = writesToVariable(finding);
    // Reads walk the page tables too, and they are not counted one by one.
    return typeof plan === 'string' ? plan : { ...plan, counted: [undefined] };
  },

  size: 'bytes',
  counters: { required: ['tlbWalk'], optional: ['l1Miss', 'l2Miss'] },
  thresholds: { tlbWalk: 10_000 },
  confounds: ['the addresses read', 'alignment of the region'],
});
