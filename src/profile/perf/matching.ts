import { getOrCreate, unique } from '../../base/collections.ts';
import { Evidence } from '../../finding/evidence.ts';
import { baseName, type Finding } from '../../finding/finding.ts';
import { BareNames, type Neighbours } from './bare-names.ts';
import { outlineOf } from './brackets.ts';
import { canonicalName, namesOf, scopeOf } from './names.ts';
import { isSameFile, type Place, sourceOf } from './place.ts';
import type { Stack } from './profile.ts';

const ELLIPSIS = /(?:\.\.\.|…)$/;

interface Match {
  findings: Finding[];
  /** Its name, if that has no scope and a finding's function may be meant. */
  bare?: string;
  /** What that name gave between each caller and callee. */
  between?: Map<Place | undefined, Map<Place | undefined, Finding[]>>;
}

/** Finds the findings that a place in the running program belongs to. */
export class Matcher {
  private readonly byFunction = new Map<string, Finding[]>();
  private readonly byType = new Map<string, Finding[]>();
  private readonly byLine = new Map<string, Finding[]>();
  private readonly known = new Map<Place, Match>();
  private readonly bareNames: BareNames;

  /**
   * A finding on data has no code of its own. With `throughUsers`, it also matches its type's methods and the functions
   * that the scan says use it: enough to call it hot, but not to blame it for a counter. `stacks` are those that
   * will be matched.
   */
  constructor(findings: readonly Finding[], throughUsers: boolean, stacks: readonly Stack[] = []) {
    const file = (index: Map<string, Finding[]>, key: string, finding: Finding): unknown =>
      getOrCreate(index, key, () => []).push(finding);
    const users = throughUsers ? usersOfData(findings) : new Map<string, string[]>();
    for (const finding of findings) {
      file(this.byLine, `${baseName(finding.file)}:${finding.line}`, finding);
      const data = throughUsers && !finding.functionName ? canonicalName(finding.subject) : undefined;
      if (data) file(this.byType, data, finding);
      const mentioned = data
        ? finding.escalations.flatMap((text) => text.match(/\b\w+(?:::\w+)+/g) ?? [])
        : [];
      for (const name of unique(
        [finding.functionName, ...(users.get(data ?? '') ?? []), ...mentioned]
          .filter(Boolean)
          .map(canonicalName),
      )) {
        file(this.byFunction, name, finding);
      }
    }
    const symbols = new Set<string>();
    for (const { frames } of stacks) for (const { symbol } of frames) symbols.add(symbol);
    this.bareNames = new BareNames(this.byFunction, symbols);
  }

  /** Names of inlined functions that may be a finding's or a namesake's, and so were matched to nothing. */
  get undecided(): string[] {
    return [...this.bareNames.undecided];
  }

  match(place: Place, neighbours: Neighbours = {}): Finding[] {
    const match = getOrCreate(this.known, place, () => this.matchAlone(place));
    const { findings, bare } = match;
    if (!bare) return findings;
    match.between ??= new Map();
    const underCaller = getOrCreate(
      match.between,
      neighbours.caller,
      () => new Map<Place | undefined, Finding[]>(),
    );
    return getOrCreate(underCaller, neighbours.callee, () => {
      const name = this.bareNames.resolve(bare, place, neighbours);
      return unique([...findings, ...(this.byFunction.get(name ?? '') ?? [])]);
    });
  }

  /** One frame of a call chain that has the innermost first. */
  matchAt(frames: readonly Place[], index: number): Finding[] {
    const place = frames[index];
    return place ? this.match(place, { caller: frames[index + 1], callee: frames[index - 1] }) : [];
  }

  private matchAlone(place: Place): Match {
    const symbol = place.symbol.replace(ELLIPSIS, '');
    const all = namesOf(symbol).filter(Boolean);
    const [own = ''] = all;
    const isBare = Boolean(place.inlined || place.unscoped) && !scopeOf(own);
    const names = isBare ? all.slice(1) : all;
    const source = sourceOf(place);
    const inFile = ({ file }: Finding): boolean => !source || isSameFile(file, source.path);
    const named = names.flatMap((name) => this.byFunction.get(name) ?? []);
    const isCut =
      (place.cut || symbol !== place.symbol) && outlineOf(symbol).balanced && !symbol.endsWith(')');
    const findings = unique([
      ...named,
      ...(isCut && named.length === 0 ? this.completing(names).filter(inFile) : []),
      ...names.flatMap((name) => this.byType.get(scopeOf(name)) ?? []),
      ...((source && this.byLine.get(`${baseName(source.path)}:${source.line}`)) ?? []).filter(inFile),
    ]);
    return { findings, bare: isBare && this.bareNames.isCandidate(own) ? own : undefined };
  }

  /** A name that is cut in its last part, where one function alone goes on from it. Cut any earlier, it could be any method. */
  private completing(starts: readonly string[]): Finding[] {
    const [only, other] = [...this.byFunction.keys()].filter((name) =>
      starts.some((start) => name.startsWith(start) && start.length > name.lastIndexOf(':') + 1),
    );
    return only && !other ? (this.byFunction.get(only) ?? []) : [];
  }
}

/** The functions that use each type and variable, as far as other findings say. */
function usersOfData(findings: readonly Finding[]): Map<string, string[]> {
  const users = new Map<string, string[]>();
  for (const finding of findings.filter(({ functionName }) => functionName)) {
    const evidence = new Evidence(finding.evidence);
    const operands = [...(evidence.text('ops') ?? '').matchAll(/\((\w+)\)/g)].map(([, name = '']) => name);
    for (const name of [...(evidence.text('type_name')?.split(';') ?? []), ...operands, finding.subject]) {
      getOrCreate(users, canonicalName(name), () => []).push(finding.functionName);
    }
  }
  return users;
}
