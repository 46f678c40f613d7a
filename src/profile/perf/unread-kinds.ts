// Files that are mistaken for the ones that hazlab reads, each with what to pass in its place.

export const EXPECTED =
  'Expected the output of perf script, perf report --stdio, perf stat or perf c2c report --stdio, folded stacks, or a perf.data file.';

const SAME_RECORDING = 'Pass the perf.data that it came from, or the text of `perf script`.';
const RECORD = 'Record the program with `perf record -g`, and pass perf.data.';

export interface UnreadKind {
  mark: RegExp;
  what: string;
  remedy: string;
}

/** Some of their lines have the shape of a sample or a row, so these are ruled out before a reader is chosen. */
export const LOOKALIKES: readonly UnreadKind[] = [
  {
    mark: /^\s*(?:Percent|Samples|Period)\s*\|\s*Source code & Disassembly|^\s*Percent$|\[percent: \w+ \w+\]|^\s*\d+[.,]\d\d +(?::|\xe2\x94\x82) +(?:[0-9a-f]+: +)?[a-z]+ /,
    what: 'the output of `perf annotate`, which hazlab does not read',
    remedy: SAME_RECORDING,
  },
  {
    mark: /^# +(?:Baseline|Delta(?: Abs)?|Ratio)\b.* (?:Symbol|Shared Object|Command)/,
    what: 'the output of `perf diff`, which has changes and no weights',
    remedy: 'Pass one of the two perf.data files, or its `perf report --stdio`.',
  },
  {
    mark: /^\s*(?:Cmdline: \S*simpleperf |Event: \S+ \(type \d+, config \w+\)$)/,
    what: "a report of Android's simpleperf, which hazlab does not read",
    remedy:
      "Convert the recording with simpleperf's report_sample.py or stackcollapse.py, and pass that text.",
  },
  { mark: /^\s*PerfTop: /, what: 'a screen of `perf top`', remedy: RECORD },
  {
    mark: /^# tracer: |^\s*\S.*-\d+ +\[\d{3}\] +(?:[\w.]{4,5} +)?\d+\.\d{6}: \w+: /,
    what: 'a trace from ftrace or trace-cmd, which hazlab does not read',
    remedy: 'Record the same events with `perf record -e`, and pass perf.data.',
  },
  {
    mark: /^\s*Task +\| +Runtime ms|^\s*time +cpu +task name +wait time/,
    what: 'a table of `perf sched`, which hazlab does not read',
    remedy: SAME_RECORDING,
  },
];

/** These only explain a file that no reader could use. */
export const OTHERS: readonly UnreadKind[] = [
  {
    mark: /^[\s+-]*\d+[.,]\d\d%\s.*\[[.kguH]\] |^\s*Samples: .* of events? '/,
    what: '`perf report` without its headings, as -q prints it, or text from the interactive view of it or of `perf top`. Only the headings of --stdio say what each percentage is',
    remedy:
      'Run `perf report --stdio` without -q, and pass all that it prints, with the lines that start with #.',
  },
  {
    mark: /^\s*(?:[\d,.]+|<not \w+>) +(?:msec +)?(?:task-clock|cycles|instructions|page-faults|cpu_core\/)|seconds time elapsed/,
    what: '`perf stat` without the line "Performance counter stats for", which tells its rows from a program\'s own',
    remedy: 'Pass all that perf printed, as `perf stat -o FILE` saves it.',
  },
  {
    mark: /^\[ perf record: /,
    what: 'what `perf record` prints while it runs',
    remedy: 'Pass the perf.data that it wrote.',
  },
  {
    mark: /data has no samples|file has no samples|^failed to open perf\.data|perf not found for kernel|perf_event_paranoid setting/,
    what: 'an error message from perf',
    remedy: 'Mend what it complains of, and record again.',
  },
  { mark: /^\s*\d+\.\d{3} \( *[\d.]* ?m?s?\): /, what: 'the output of `perf trace`', remedy: RECORD },
  { mark: /^Flat profile:/, what: "gprof's output", remedy: RECORD },
  { mark: /^# callgrind format|^events: Ir\b/, what: "Valgrind's output", remedy: RECORD },
  { mark: /^Disassembly of section /, what: 'a disassembly', remedy: RECORD },
  { mark: /^#\d+ +0x[0-9a-f]+ in /, what: "a debugger's backtrace", remedy: RECORD },
  {
    mark: /^\s*<(?:\?xml|svg|!DOCTYPE|html)/i,
    what: 'a web page or an SVG flame graph',
    remedy: SAME_RECORDING,
  },
  { mark: /^.ELF/, what: 'a program, and not a recording of one', remedy: EXPECTED },
  { mark: /^\s*[{[]\s*(?:["{]|$)/, what: 'JSON that holds no counts of `perf stat -j`', remedy: EXPECTED },
];

/** The refusal for the first of these kinds that the lines show, to follow the file's name. */
export function refusalOf(head: readonly string[], kinds: readonly UnreadKind[]): string | undefined {
  const kind = kinds.find(({ mark }) => head.some((line) => mark.test(line.slice(0, 400))));
  return kind && `looks like ${kind.what}. ${kind.remedy}`;
}
