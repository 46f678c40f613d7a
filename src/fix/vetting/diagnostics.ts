import { getOrCreate, groupBy } from '../../base/collections.ts';
import type { Exit } from '../../os/process.ts';
import type { Edit } from '../../source/file.ts';
import { lineBefore } from '../../source/file.ts';
import { clip } from '../../text/words.ts';
import type { Fix } from '../fix.ts';
import { editsOf } from '../fix.ts';
import type { Compiler, Unit } from './compiler.ts';
import { inParallel } from './compiler.ts';

interface Diagnostic {
  /** By its line in the unpatched tree. */
  place: string;
  isError: boolean;
  message: string;
  /** Its file and its -W option, which a patch does not move. */
  kind: string;
}

/** Some warnings come only from generating code. That is slow, so it is done only where they would matter most. */
const STRICT = /^-W(error|.*larger-than|stack-usage)/;

/** Finds the fixes that the compiler objects to. All are tried at once, and a unit that fails is tried with half. */
export class Diagnostics {
  private readonly baselines = new Map<Unit, Diagnostic[]>();

  constructor(private readonly compiler: Compiler) {}

  /** Those that do not compile, or get a warning that the unpatched tree does not. */
  faults(fixes: readonly Fix[]): Promise<Map<Fix, string>> {
    const describe = ({ isError, place, message }: Diagnostic): string =>
      `with it the compiler gives ${isError ? 'an error' : 'a new warning'} at ${place}: ${message}`;
    return this.blame(
      fixes,
      ({ edits }) => edits,
      () => true,
      describe,
    );
  }

  /** Those whose padding would take a value from an initialiser that lists the fields in order. */
  listings(fixes: readonly Fix[]): Promise<Map<Fix, string>> {
    return this.blame(
      fixes.filter(({ withStops }) => withStops),
      ({ withStops = [] }) => withStops,
      ({ isError, message }) => isError || message.includes('excess elements'),
      ({ place }) => `the fields are listed in order at ${place}, so padding would take one of their values`,
      ['-Wno-error', '-Wno-pedantic'],
    );
  }

  private async blame(
    all: readonly Fix[],
    editsFor: (fix: Fix) => Edit[],
    counts: (diagnostic: Diagnostic) => boolean,
    describe: (diagnostic: Diagnostic) => string,
    flags: readonly string[] = [],
  ): Promise<Map<Fix, string>> {
    const blamed = new Map<Fix, string>();
    const among = async (fixes: readonly Fix[], suspects: readonly Unit[]): Promise<void> => {
      const units = this.compiler.seeing(editsOf(fixes)).filter((unit) => suspects.includes(unit));
      const found = (await this.diagnose(units, fixes.flatMap(editsFor), flags)).map((each) =>
        each.filter(counts),
      );
      const unknown = units.filter(
        (unit, index) => found[index]?.some(({ isError }) => !isError) && !this.baselines.has(unit),
      );
      for (const [index, old] of (await this.diagnose(unknown, [], [])).entries())
        getOrCreate(this.baselines, unknown[index] as Unit, () => old);
      const fresh = units.map((unit, index) => firstNew(found[index] ?? [], this.baselines.get(unit) ?? []));
      const [failing, first] = [units.filter((_, index) => fresh[index]), fresh.find(Boolean)];
      if (!first) return;
      const seen = fixes.filter(({ edits }) =>
        this.compiler.seeing(edits).some((unit) => failing.includes(unit)),
      );
      if (seen.length === 1) blamed.set(seen[0] as Fix, describe(first));
      else
        for (const half of [seen.slice(0, seen.length >> 1), seen.slice(seen.length >> 1)])
          await among(half, failing);
    };
    await among(all, this.compiler.units);
    return blamed;
  }

  private async diagnose(
    units: readonly Unit[],
    edits: readonly Edit[],
    flags: readonly string[],
  ): Promise<Diagnostic[][]> {
    if (units.length > 0) this.compiler.edit(edits);
    return inParallel(units, async (unit) =>
      this.read(
        unit,
        await this.compiler.compile(
          unit,
          flags.length === 0 && unit.options.some((option) => STRICT.test(option))
            ? ['-S', '-o', '/dev/null']
            : ['-fsyntax-only', ...flags],
        ),
        edits,
      ),
    );
  }

  private read(unit: Unit, { ok, stderr, ending }: Exit, edits: readonly Edit[]): Diagnostic[] {
    const { compiler } = this;
    const lines = [
      ...stderr.matchAll(/^(\S.*?):(\d+):(?:\d+:)? +(?:((?:fatal )?error|warning): )?(.*)/gm),
    ].map(([, name = '', line, level, message = '']) => {
      const path = compiler.pathOf(unit, name);
      const text = compiler.project.files.get(path)?.text;
      const number = text
        ? lineBefore(
            text,
            edits.filter((edit) => edit.path === path),
          )(Number(line))
        : line;
      return { path, level, message, place: `${path}:${number}`, isOwn: text !== undefined };
    });
    const found = lines.flatMap(({ path, level, message, place, isOwn }): Diagnostic[] => {
      // An error in a library's template is told by the project's line that led to it.
      const own = isOwn ? place : (lines.find((each) => each.isOwn)?.place ?? place);
      return level
        ? [
            {
              place: own,
              isError: level !== 'warning',
              message: clip(message, 300),
              kind: `${path} ${/\[-W.*\]$/.exec(message)?.[0]}`,
            },
          ]
        : [];
    });
    const failure = { place: unit.source, isError: true, message: `it ${ending}`, kind: '' };
    return ok || found.some(({ isError }) => isError) ? found : [failure];
  }
}

function firstNew(after: readonly Diagnostic[], before: readonly Diagnostic[]): Diagnostic | undefined {
  const old = groupBy(before, ({ kind }) => kind);
  const grown = [...groupBy(after, ({ kind }) => kind)].flatMap(([kind, own]) =>
    own.length > (old.get(kind)?.length ?? 0) ? own : [],
  );
  return (
    after.find(({ isError }) => isError) ??
    grown.find(({ place }) => !before.some((each) => each.place === place)) ??
    grown[0]
  );
}
