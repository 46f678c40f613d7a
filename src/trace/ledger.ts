import { getOrCreate, groupBy, unique } from '../base/collections.ts';
import { isRecord, resolved } from '../dwarf/types.ts';
import type { Declaration, Position } from '../finding/traffic.ts';
import type { Place, Places } from './places.ts';
import { type Access, isWrite, type Op, passesOf, type Site } from './recording.ts';
import { spread } from './sighting.ts';
import { transfersIn } from './transfers.ts';

/** How many return addresses the runtime tells sites apart by. Frames beyond those are only the first pass's. */
const KEYED: Partial<Record<Op, number>> = { read: 1, write: 1, lock: 6, libraryLock: 6, allocate: 6 };
const KEYED_OTHERWISE = 2;
/** The samples of a site that are named, to share its passes among the things that it touches. */
const NAMED = 24;

/** A thread of any process. */
export type Thread = string;

export interface Passes {
  op: Op;
  count: number;
  threads: Thread[];
  /** Those that every pass had, from the innermost out. `file` is empty outside the project. */
  frames: (Position & { name: string })[];
}

/** What happened to the objects of a type, to a variable or field, or to the blocks from one line. */
export interface Account extends Declaration {
  kind: 'type' | 'variable' | 'blocks';
  writes: number;
  accesses: number;
  writers: Set<Thread>;
  users: Set<Thread>;
  /** By layout. */
  transfers: number[];
}

/** All that a run did, by the project's lines and names, for asking about findings that the trace did not make. */
export class Ledger {
  readonly passes: Passes[] = [];
  readonly accounts = new Map<string, Account>();
  /** By file and line, the threads that came by. */
  readonly lines = new Map<string, Map<number, Set<Thread>>>();
  /** Transfers of memory that has no name, and so might be anything's. */
  unnamedTransfers = 0;
  /** False if some threads, processes or sites went uncounted. */
  isWhole = true;
  private processes = 0;

  /** `seesCalls` if each function says when it is entered, even where it is inlined and leaves no other mark. */
  constructor(readonly seesCalls: boolean) {}

  /** Counts come from the first layout, and transfers from each. */
  add(places: Places, layout: number): void {
    const { sites, accesses, faults } = places.recording;
    for (const { access, cause, weight } of transfersIn(accesses)) {
      const accounts = unique(
        [access, cause].flatMap((each) => this.accountsAt(places, places.placeOf(each))),
      );
      if (accounts.every(({ kind }) => kind === 'blocks')) this.unnamedTransfers += weight;
      for (const { transfers } of accounts) transfers[layout] = (transfers[layout] ?? 0) + weight;
    }
    if (layout > 0) return;
    this.isWhole &&= !faults.includes('sites') && !faults.includes('threads');
    const process = this.processes++;
    const samples = groupBy(accesses, ({ site }) => site);
    for (const site of sites.filter(({ passes }) => passes.size > 0)) {
      this.addPasses(places, site, process);
      const own = samples.get(site);
      for (const [thread, some] of groupBy(own ?? [], (each) => each.thread))
        this.shareOut(places, own?.[0] ?? some[0], some, `${process}.${thread}`);
    }
  }

  private addPasses(places: Places, site: Site, process: number): void {
    const { symbols, recording } = places;
    const threads = [...site.passes.keys()].map((thread) => `${process}.${thread}`);
    const keyed = { ...site, stack: site.stack.slice(0, KEYED[site.op] ?? KEYED_OTHERWISE) };
    const frames = symbols.framesOf(recording.modules, keyed).map((frame) => ({
      file: symbols.fileOf(frame),
      line: frame.line,
      name: frame.function.name.replace(/(?<=\w)<.*/, ''),
    }));
    this.passes.push({ op: site.op, count: passesOf(site), threads, frames });
    for (const { file, line } of symbols.own(places.framesOf(site))) {
      const visitors = getOrCreate(
        getOrCreate(this.lines, file, () => new Map()),
        line,
        () => new Set<Thread>(),
      );
      for (const thread of threads) visitors.add(thread);
    }
  }

  /** Shares one thread's passes of a site among what its samples touched. */
  private shareOut(places: Places, first: Access, samples: [Access, ...Access[]], thread: Thread): void {
    const passes = first.site.passes.get(samples[0].thread) ?? 0;
    // The first passes are always sampled, so they stand for the rest only where the windows caught too few.
    const fair = samples.filter(({ window }) => window);
    const named = spread(fair.length >= NAMED ? fair : samples, NAMED);
    for (const access of named)
      for (const account of this.accountsAt(places, places.placeOfPass(access, first))) {
        account.accesses += passes / named.length;
        account.users.add(thread);
        if (!isWrite(access.site)) continue;
        account.writes += passes / named.length;
        account.writers.add(thread);
      }
  }

  private accountsAt(places: Places, { variable, type, steps, allocation }: Place): Account[] {
    const types = [type, ...steps.flatMap((step) => [step.field?.parent, step.type])]
      .map(resolved)
      .filter((each) => each && isRecord(each));
    const declared = (entries: typeof types): Declaration[] =>
      unique(entries).flatMap((entry) => places.symbols.declarationOf(entry) ?? []);
    const open = (kind: Account['kind'], { file, line, name }: Declaration): Account =>
      getOrCreate(this.accounts, `${kind} ${file}:${line} ${name}`, () => ({
        ...{ kind, file, line, name, writes: 0, accesses: 0 },
        ...{ writers: new Set(), users: new Set(), transfers: [] },
      }));
    return unique([
      ...declared(types).map((each) => open('type', each)),
      ...declared([variable, ...steps.map(({ field }) => field)]).map((each) => open('variable', each)),
      ...(allocation ? [open('blocks', { ...allocation, name: '' })] : []),
    ]);
  }
}
