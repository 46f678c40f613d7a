import { groupBy, unique } from '../../base/collections.ts';
import { closest, isDefinition, resolve } from '../../source/bindings.ts';
import { placeOf } from '../../source/concerns.ts';
import { callAt } from '../../source/flow.ts';
import type { Project } from '../../source/project.ts';
import { LOOP_TYPES } from '../../source/syntax.ts';
import { render } from '../../text/templates.ts';
import { list } from '../../text/words.ts';
import type { Code, Routine, Word } from '../control-flow.ts';
import {
  around,
  codeOf,
  entriesOf,
  isInParallelRegion,
  nodeAt,
  routineAround,
  startsThread,
  textOf,
  withinRoutine,
  wordsIn,
  wordsReached,
} from '../control-flow.ts';
import type { Outcome } from '../rewrite.ts';
import type { Sighted } from './declared.ts';
import { nodesAt, topLevelOf } from './declared.ts';

/** What each of the C library's generators returns, and how that is taken from the best bits of a 64-bit state. */
const GENERATORS = new Map([
  ['rand', { type: 'int', result: '(int)(state >> 33 & RAND_MAX)' }],
  ['random', { type: 'long', result: '(long)(state >> 33)' }],
  ['lrand48', { type: 'long', result: '(long)(state >> 33)' }],
  ['mrand48', { type: 'long', result: '(long)(state >> 32) - 0x80000000L' }],
  ['drand48', { type: 'double', result: '(double)(state >> 11) / (double)(1ULL << 53)' }],
]);

/** `rand` and `random` share one state, and the `rand48` family another. */
const SEEDERS = {
  rand: ['srand', 'srandom', 'initstate', 'setstate'],
  rand48: ['srand48', 'seed48', 'lcong48'],
};

/** A seeding that is not sure to come before every one of the `draws`. */
function laterSeeding(project: Project, name: string, draws: readonly Code[]): Word | undefined {
  const mayDraw = (code: Code): boolean =>
    [...wordsReached(project, code)].some(
      (word) =>
        draws.some(({ file, start, end }) => file === word.file && start <= word.start && word.end <= end) ||
        (/^(j?thread|pthread_create|thrd_create|async)$/.test(word.text) &&
          startsThread({ ...word, end: word.end + 40 })),
    );
  const isFirst = (code: Code, trail: readonly Routine[]): boolean => {
    const [routine, node] = [routineAround(code), nodeAt(code)];
    if (!routine || trail.includes(routine) || /\bgoto\b/.test(textOf(routine))) return false;
    if (node && isInParallelRegion({ file: code.file, node })) return false;
    const loops = node ? withinRoutine(node).filter(({ type }) => LOOP_TYPES.includes(type)) : [];
    const statement = node && closest(node, /(statement|declaration)$/);
    // Its own arguments are computed first.
    const earlier = [
      { ...routine, end: code.start },
      { ...code, start: code.end, end: statement?.endIndex ?? routine.end },
      ...loops.map((loop) => codeOf({ file: code.file, node: loop })),
    ];
    if (earlier.some(mayDraw)) return false;
    if (routine.name === 'main') return true;
    // With no caller in sight, it is a library's, and may be called at any time.
    const entries = entriesOf(project, routine);
    return (
      entries.length > 0 &&
      entries.every((entry) => entry.kind === 'call' && isFirst(entry, [...trail, routine]))
    );
  };
  return SEEDERS[name.endsWith('48') ? 'rand48' : 'rand']
    .flatMap((seeder) =>
      project
        .mentioning(seeder)
        .flatMap((file) => wordsIn({ file, start: 0, end: file.code.length }))
        .filter(({ text }) => text === seeder),
    )
    .find((word) => {
      const [before, after] = around(word);
      // A stream has a setstate too.
      if (/(\.|->|using\s+std::)\s*$/.test(before)) return false;
      return (nodeAt(word) && !/^\s*\(/.test(after)) || !isFirst(word, []);
    });
}

/** Gives each thread a generator of its own at the contended calls. The others stay, so data that is made up front stays the same. */
export function giveThreadsGenerators({ project, subject, sites }: Sighted<'library'>): Outcome {
  const name = subject.functions.find((each) => GENERATORS.has(each));
  const generator = GENERATORS.get(name ?? '');
  if (!name || !generator)
    return `${list(subject.functions)} has no state that a thread could simply have its own of`;
  const helper = `thread_${name}`;
  if (project.mentioning(helper).length > 0)
    return `the name ${helper}, which its generator would get, is taken`;
  const calls = sites
    .flatMap((position) => nodesAt(project, position, ['call_expression']))
    .flatMap((site) => callAt(site) ?? [])
    .filter(
      ({ file, callee, args }) =>
        args.length === 0 &&
        callee.text.replace(/^(std)?::/, '') === name &&
        !resolve(project, { file, node: callee }).some(isDefinition),
    )
    .sort((a, b) => a.node.startIndex - b.node.startIndex);
  const [first] = calls;
  if (!first) return `its lines call ${name} through a macro or a pointer`;
  const seeding = laterSeeding(project, name, calls.map(codeOf));
  if (seeding)
    return `${seeding.text} at ${placeOf(seeding.file, seeding.start)} may run once numbers have been drawn, and a thread's own generator would ignore it`;
  const edits = [...groupBy(calls, ({ file }) => file)].flatMap(([file, own], index) => {
    // One file may include another.
    const called = index > 0 ? `${helper}_${index + 1}` : helper;
    const storage = project.languageOf(file) === 'c++' ? 'thread_local' : '__thread';
    const definition = render('fixes/generator.c', {
      ...generator,
      name,
      helper: called,
      storage,
      seed: own[0].callee.text,
      indent: file.indent,
    });
    return [
      file.insertLineBefore(
        topLevelOf(
          file,
          own.map(({ node }) => node),
        ),
        definition,
      ),
      ...own.map(({ callee }) => file.replace(callee.startIndex, callee.endIndex, called)),
    ];
  });
  return {
    target: first,
    title: `giving each thread its own generator in place of \`${name}\``,
    edits,
    changesOutput: true,
    review: `The calls at ${list(unique(calls.map(({ file, node }) => placeOf(file, node.startIndex))).slice(0, 4))} now give other numbers, from a linear congruential generator that ${name} seeds once in each thread. Check that nothing needs the old sequence, or seeds it again from outside this source.`,
  };
}
