import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { sum, unique } from '../../base/collections.ts';
import { attempt } from '../../base/errors.ts';
import { ARMS, type Arm } from '../../measure/metric.ts';
import { withScratch } from '../../os/files.ts';
import type { Exit } from '../../os/process.ts';
import { hasSamples, type Profile } from '../../profile/perf/profile.ts';
import { readProfile } from '../../profile/perf/read.ts';
import { signalIn } from '../../profile/perf/stat.ts';
import { count, grouped, percent } from '../../text/words.ts';
import { type Count, caveatsOf, countsOf } from './counts.ts';
import { complaintOf, type Perf } from './perf-access.ts';
import type { Plan } from './plan.ts';

// perf's evidence for a bundle. `hazlab run` and the bundle's scripts leave the same files in results/.

export const Counter = z.object({
  name: z.string().max(200),
  /** Per operation; null where not counted. */
  treatment: z.number().min(0).nullable(),
  control: z.number().min(0).nullable(),
});
export type Counter = z.infer<typeof Counter>;

export interface Recordings {
  counters: Counter[];
  notes: string[];
}

/** Reads from an arm's output how many operations it did; 0 if its counts must not be used. */
export type OperationCounter = (stdout: string) => number;

const ATTEMPTS = 3;
const RECORDED = /^(perf-stat|c2c|branches)-/;

export function clearRecordings(results: string): void {
  for (const name of existsSync(results) ? readdirSync(results) : [])
    if (RECORDED.test(name)) rmSync(join(results, name));
}

/** Runs each arm under perf, apart from the timed pairs. `commandOf` gives an arm's command line. */
export async function collect(
  perf: Perf,
  plan: Plan,
  results: string,
  commandOf: (arm: Arm) => string[],
  operationsIn: OperationCounter,
): Promise<Recordings> {
  const { access } = perf;
  const notes = access.counting
    ? [access.counting]
    : [access.hardware, plan.tracepoints.length > 0 && access.tracepoints].flatMap((gap) => gap || []);
  if (!access.counting) {
    mkdirSync(results, { recursive: true });
    const groups = [
      [...plan.software, ...(access.tracepoints ? [] : plan.tracepoints)],
      ...(access.hardware ? [] : plan.groups),
    ];
    for (const [index, events] of groups.entries()) {
      for (const arm of ARMS)
        notes.push(
          ...(await countEvents(
            perf,
            events,
            join(results, `perf-stat-${arm}-${index}`),
            commandOf(arm),
            operationsIn,
          )),
        );
    }
    for (const arm of access.hardware ? [] : ARMS)
      notes.push(...(await sample(perf, plan, results, arm, commandOf(arm))));
  }
  const read = await readRecordings(results, plan.names, operationsIn);
  const planned = [...plan.groups.flat(), ...plan.tracepoints].map((event) => plan.names[event] ?? event);
  const missing = planned.filter((name) => !read.counters.some((counter) => counter.name === name));
  return {
    counters: [...read.counters, ...missing.map((name) => ({ name, treatment: null, control: null }))],
    notes: unique([...read.notes, ...notes]).slice(0, 16),
  };
}

/** perf starts with its events off, and the harness switches them on for the timed phase through two FIFOs. */
async function countEvents(
  perf: Perf,
  events: readonly string[],
  stem: string,
  command: readonly string[],
  operationsIn: OperationCounter,
): Promise<string[]> {
  return withScratch(async (gate) => {
    await perf.tool('mkfifo', [join(gate, 'control'), join(gate, 'ack')]);
    const control = ['--delay=-1', '--control', `fifo:${join(gate, 'control')},${join(gate, 'ack')}`];
    const output = ['-x', ';', '-o', `${stem}.csv`];
    const args = ['stat', ...output, ...control, '-e', events.join(), '--', ...command, '--gate', gate];
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const exit = await perf.run(args);
      const signal = signalIn(exit.stderr);
      if (signal || !exit.ok) {
        // An earlier attempt's operations do not belong with these counts.
        rmSync(`${stem}.json`, { force: true });
        const cause = signal ? `A signal ended the arm (${signal}).` : `perf said: ${complaintOf(exit)}`;
        return [`Not counted: ${events.join(', ')}. ${cause}`];
      }
      if (exit.stdout.trim() === '')
        return [
          `Not counted: ${events.join(', ')}. The arm ended without its report. perf said: ${complaintOf(exit)}`,
        ];
      writeFileSync(`${stem}.json`, exit.stdout);
      if (operationsIn(exit.stdout) > 0) return [];
    }
    return [`Not counted: ${events.join(', ')}. Something else took the cores each time.`];
  });
}

async function sample(
  perf: Perf,
  plan: Plan,
  results: string,
  arm: Arm,
  command: readonly string[],
): Promise<string[]> {
  const kinds = [
    plan.c2c && {
      name: 'c2c',
      title: 'c2c report',
      needs: 'PEBS, IBS or SPE',
      record: ['c2c', 'record'],
      print: ['c2c', 'report', '--stdio', '--full-symbols'],
    },
    plan.branches && {
      name: 'branches',
      title: 'branch stacks',
      needs: 'LBR or BRS',
      record: ['record', ...plan.branches.split(' ')],
      print: ['script', '-F', 'comm,tid,event,ip,sym,dso,brstacksym'],
    },
  ];
  const notes: string[] = [];
  for (const { name, title, needs, record, print } of kinds.flatMap((kind) => kind || [])) {
    const data = join(results, `${name}-${arm}.data`);
    const recordWith = (...options: string[]): Promise<Exit> =>
      perf.run([...record, ...options, '-o', data, '--', ...command]);
    const own = await recordWith();
    // On perf 6.1, AMD's IBS samples whole CPUs only.
    const wide = !own.ok && name === 'c2c' ? await recordWith('-a') : undefined;
    if (wide?.ok) notes.push('perf c2c could only watch the whole host, so it also saw other programs.');
    const recorded = wide?.ok ? wide : own;
    const printed = recorded.ok ? await perf.run([...print, '-i', data]) : recorded;
    if (printed.ok) writeFileSync(join(results, `${name}-${arm}.txt`), printed.stdout);
    else notes.push(`No ${title}, for which perf needs ${needs}. perf said: ${complaintOf(printed)}`);
  }
  return notes;
}

function readIfUsable(path: string): Promise<Profile | undefined> {
  const ignore = (): void => {};
  return attempt(() => readProfile(path, ignore), ignore);
}

/** Counts per operation, over all threads, and a sentence for each kind of recording. */
export async function readRecordings(
  results: string,
  names: Plan['names'],
  operationsIn: OperationCounter,
): Promise<Recordings> {
  const counters = new Map<string, Counter>();
  const counts: Count[] = [];
  for (const file of existsSync(results) ? readdirSync(results).sort().reverse() : []) {
    const arm = ARMS.find((each) => file.startsWith(`perf-stat-${each}-`) && file.endsWith('.json'));
    const stat = arm && (await readIfUsable(join(results, file.replace(/json$/, 'csv'))));
    if (!arm || stat?.kind !== 'stat') continue;
    const operations = operationsIn(readFileSync(join(results, file), 'utf8'));
    const own = countsOf(stat, names);
    if (operations > 0) counts.push(...own);
    for (const { name, value } of own) {
      const perOperation =
        value === null || operations === 0 ? null : Number((value / operations).toPrecision(4));
      counters.set(name, {
        name,
        treatment: null,
        control: null,
        ...counters.get(name),
        [arm]: perOperation,
      });
    }
  }
  const notes = caveatsOf(counts);
  for (const [kind, title] of [
    ['c2c', 'perf c2c'],
    ['branches', 'Branch stacks'],
  ]) {
    const [treatment, control] = await Promise.all(
      ARMS.map((arm) => readIfUsable(join(results, `${kind}-${arm}.txt`))),
    );
    if (treatment || control)
      notes.push(`${title}: ${describe(treatment)} in the treatment, ${describe(control)} in the control.`);
  }
  return { counters: [...counters.values()].slice(0, 60), notes };
}

function describe(profile: Profile | undefined): string {
  if (profile?.kind === 'c2c')
    return `${count(sum(profile.lines.map(({ transfers }) => transfers)), 'sampled transfer')} on ${count(profile.lines.length, 'line')}`;
  const judged =
    profile && hasSamples(profile)
      ? profile.branches.filter(({ mispredicted }) => mispredicted !== null)
      : [];
  const taken = sum(judged.map((branch) => branch.count));
  return taken > 0
    ? `${percent(sum(judged.map(({ mispredicted }) => mispredicted ?? 0)) / taken)} of ${grouped(taken)} mispredicted`
    : 'nothing sampled';
}
