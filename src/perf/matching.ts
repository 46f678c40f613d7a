import { getOrCreate, unique } from '../base/collections.ts';
import { Evidence } from '../scan/evidence.ts';
import { baseName, type Finding } from '../scan/finding.ts';
import { canonicalName, namesOf } from './names.ts';

/** A place in a program, as a profile or a trace gives it. */
export interface Place {
  symbol: string;
  /** "file:line", or empty. */
  source: string;
  /** Debug information names an inlined function without its scope. */
  inlined?: boolean;
}

/** Whether two paths can be the same file: the shorter is the tail of the longer. */
function isSameFile(a: string, b: string): boolean {
  const [one = '', other = ''] = [a, b].map(
    (path) => `/${path.replaceAll('\\', '/').replace(/^(\.{0,2}\/)+/, '')}`,
  );
  return one.endsWith(other) || other.endsWith(one);
}

/** Finds the findings that a place in the running program belongs to. */
export class Matcher {
  private readonly byFunction = new Map<string, Finding[]>();
  private readonly byLastName = new Map<string, Finding[]>();
  private readonly byType = new Map<string, Finding[]>();
  private readonly byLine = new Map<string, Finding[]>();
  private readonly known = new Map<Place, Finding[]>();

  /**
   * A finding on data has no code of its own. With `throughUsers`, it also matches its type's methods and the functions
   * that the scan says use it: enough to call it hot, but not to blame it for a counter.
   */
  constructor(findings: readonly Finding[], throughUsers: boolean) {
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
        file(this.byLastName, name.split('::').at(-1) ?? '', finding);
      }
    }
  }

  match(place: Place): Finding[] {
    return getOrCreate(this.known, place, () => {
      const names = namesOf(place.symbol).filter(Boolean);
      const [, path = '', line] = /^(.*):(\d+)$/.exec(place.source) ?? [];
      const inFile = ({ file }: Finding): boolean => !path || isSameFile(file, path);
      return unique([
        ...names.flatMap((name) => this.byFunction.get(name) ?? []),
        ...names.flatMap((name) => this.byType.get(name.slice(0, Math.max(0, name.lastIndexOf('::')))) ?? []),
        ...(place.inlined ? (this.byLastName.get(names[0] ?? '') ?? []).filter(inFile) : []),
        ...(this.byLine.get(`${baseName(path)}:${line}`) ?? []).filter(inFile),
      ]);
    });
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
