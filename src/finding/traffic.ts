import * as z from 'zod';

// What a trace saw of one finding: a diagnostic's `trace`. It may come from a file or from another job, so it is bounded.

const Name = z.string().max(300);
const Count = z.number().min(0);
/** Threads by number, in the order in which they started. The main thread is 0. */
const Threads = z.array(z.int().min(0)).max(1024);

/** `file` is a path from the root. */
const Position = z.object({
  file: z.string().max(4096),
  line: z.int().min(0),
  column: z.int().min(0).optional(),
});
export type Position = z.infer<typeof Position>;

/** A type, field or variable, where it is declared. The name has its scopes, and no template arguments. */
const Declaration = Position.extend({ name: Name });
export type Declaration = z.infer<typeof Declaration>;

const Use = z.object({ writers: Threads, readers: Threads });
export type Use = z.infer<typeof Use>;

/** A call of `malloc`, `new`, `new[]` or their like, or the line of the project that led to one. */
const Allocation = Position.extend({ call: Name, function: Name });
export type Allocation = z.infer<typeof Allocation>;

/** `declaration` is absent for a scalar, and for a type from outside the project. */
const Element = z.object({ name: Name, size: Count, declaration: Declaration.optional() });
export type Element = z.infer<typeof Element>;

/** A load of another atomic, which a thread made between its busy writes. */
const LaterLoad = Position.extend({
  variable: Declaration.optional(),
  /** It is in the condition of a loop, or is made by the function that writes. */
  isRetried: z.boolean(),
});
export type LaterLoad = z.infer<typeof LaterLoad>;

const some = <T extends z.ZodType>(item: T): z.ZodArray<T> => z.array(item).max(200);

const Subject = z.discriminatedUnion('kind', [
  /** FL002. Every field that was seen in use, with who used it in the most contended object. */
  z.object({
    kind: z.literal('fields'),
    type: Declaration,
    fields: some(Use.extend({ name: Name, isContended: z.boolean() })),
  }),
  /** FL002: globals, or a function's variables. */
  z.object({ kind: z.literal('variables'), variables: some(Declaration.extend(Use.shape)) }),
  /** FL003. An array is declared, as a variable or a field of `owner`, or it is a heap block. */
  z.object({
    kind: z.literal('slots'),
    array: Declaration.optional(),
    owner: Declaration.optional(),
    allocation: Allocation.optional(),
    element: Element.optional(),
  }),
  /** FL003: neighbours on the heap. */
  z.object({ kind: z.literal('blocks'), allocations: some(Allocation), element: Element.optional() }),
  /** FL011, and FL012 for a lock of the program's own. `variable` is a field if there is an `owner`. */
  z.object({
    kind: z.enum(['shared', 'lock']),
    variable: Declaration.optional(),
    owner: Declaration.optional(),
    allocation: Allocation.optional(),
    /** Where it was read while a thread was still writing it. */
    readMeanwhile: Position.optional(),
  }),
  /** FL010: the busy atomics of one type, or one variable. */
  z.object({
    kind: z.literal('order'),
    owner: Declaration.optional(),
    atomics: some(Declaration.extend({ hasOneWriter: z.boolean() })),
    laterLoads: some(LaterLoad).optional(),
  }),
  /** FL012, inside a library. */
  z.object({ kind: z.literal('library'), functions: some(Name) }),
  /** FL020. */
  z.object({ kind: z.literal('allocations'), allocation: Allocation, meanBytes: Count }),
]);
export type Subject = z.infer<typeof Subject>;

export const ACCESSES = ['read', 'write', 'load', 'store', 'add', 'update', 'lock', 'allocate'] as const;

const TracedSite = Position.extend({
  function: Name.default(''),
  /** `load`, `store`, `add` and `update` are atomic. */
  access: z.enum(ACCESSES).optional(),
  /** Its part of the finding's count. */
  count: Count.optional(),
  /** The line as it is written. */
  text: z.string().max(300).optional(),
});
export type TracedSite = z.infer<typeof TracedSite>;

/** A run of bytes in a cache line. */
const Stretch = Use.extend({ offset: z.int().min(0).max(63), size: z.int().min(1).max(64), name: Name });
export type Stretch = z.infer<typeof Stretch>;

export const Traffic = z.object({
  /** In one run, averaged over the layouts that were traced. */
  count: Count,
  /** In the singular: "transfer", "wait", "operation" or "allocation". */
  unit: z.string().max(40),
  threads: z.int().min(0),
  /** The lines that run, the busiest first. */
  sites: some(TracedSite),
  /** The lines that held a lock while another thread waited. */
  holders: some(TracedSite).default([]),
  /** An estimate of what it costs one run, summed over the threads. */
  estimatedSeconds: Count.default(0),
  /** At how many of the traced layouts it showed. */
  placements: z.object({ seen: z.int().min(0), of: z.int().min(0) }).optional(),
  /** The most contended cache line: who wrote and read which bytes. */
  line: z.array(Stretch).max(64).default([]),
  subject: Subject.optional(),
});
export type Traffic = z.infer<typeof Traffic>;

/** What the trace of one workload could and could not see. A scan that `find` wrote has these in `metadata.traces`. */
export const TraceSummary = z.object({
  workload: Name,
  /** Why contention could not have been seen, if that is so. */
  blindness: z.string().max(2000).nullable(),
  /** What was not traced, each with its cause. */
  gaps: some(z.string().max(2000)),
  /** The most that any process had. */
  threads: z.int().min(0),
  /** The wall time of each traced run. */
  runSeconds: some(Count),
});
export type TraceSummary = z.infer<typeof TraceSummary>;

/** A trace as counts and places alone, the costliest first. */
export const Trace = TraceSummary.extend({
  /** Of a traced run, which each finding's severity is reckoned against. */
  cpuSeconds: Count,
  traffic: some(Traffic.required({ subject: true })),
});
export type Trace = z.infer<typeof Trace>;
