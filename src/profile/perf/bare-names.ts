import { getOrCreate } from '../../base/collections.ts';
import type { Finding } from '../../finding/finding.ts';
import { CALL_OPERATOR, canonicalName, LAMBDA, lastPartOf, namesOf, scopeOf } from './names.ts';
import { isSameFile, type Place, sourceOf } from './place.ts';

/** The standard library inlines functions of these names into nearly every program. */
const STANDARD =
  /^(?:operator.*|(?:try_|un)?lock(?:_shared)?|load|store|exchange|fetch_\w+|wait|notify_\w+|size|empty|c?begin|c?end|data|at|front|back|find|count|insert|erase|clear|emplace\w*|(?:push|pop)_(?:back|front)|reserve|resize|append|assign|compare|get|reset|release|swap|move|forward|copy|fill|sort|min|max|(?:de)?allocate|construct|destroy)$/;
/** Names that only the standard library may use. The compiler's intrinsics are open to all. */
const RESERVED = /^(?:_[A-Z]|__(?!rdtsc|builtin|pause))/;

/** The frames on either side of one in a call chain. */
export interface Neighbours {
  caller?: Place;
  callee?: Place;
}

/** Debug information names an inlined function without its scope. This says which function such a name is, if that can be told. */
export class BareNames {
  /** Names that a finding's function shares, and that nothing tied to it. */
  readonly undecided = new Set<string>();
  private readonly candidates = new Map<string, string[]>();
  private readonly inProfile = new Map<string, Set<string>>();

  /** `symbols` are those of the whole profile, which may show that a name has other owners. */
  constructor(
    private readonly functions: ReadonlyMap<string, readonly Finding[]>,
    symbols: Iterable<string>,
  ) {
    for (const name of functions.keys()) {
      const last = lastPartOf(name);
      getOrCreate(this.candidates, last === LAMBDA ? CALL_OPERATOR : last, () => []).push(name);
    }
    for (const symbol of symbols) {
      const names = namesOf(symbol);
      const [name = ''] = names;
      if (scopeOf(name) && !names.some((each) => functions.has(each)))
        getOrCreate(this.inProfile, lastPartOf(name), () => new Set()).add(name);
    }
  }

  isCandidate(name: string): boolean {
    return this.candidates.has(name);
  }

  resolve(name: string, place: Place, { caller, callee }: Neighbours): string | undefined {
    const candidates = this.candidates.get(name) ?? [];
    const source = sourceOf(place);
    if (source) return this.nearest(candidates, source.path, source.line);
    if (callee?.inlined && RESERVED.test(canonicalName(callee.symbol))) return undefined;
    const tied = caller ? candidates.filter((candidate) => isTiedTo(candidate, caller)) : [];
    const isDistinctive =
      !STANDARD.test(name) && !this.inProfile.has(name) && !(caller && isLibrary(caller.symbol));
    const [only, other] = tied.length > 0 || !isDistinctive ? tied : candidates;
    if (only && !other) return only;
    this.undecided.add(name === CALL_OPERATOR ? 'operator()' : place.symbol);
    return undefined;
  }

  private nearest(candidates: readonly string[], path: string, line: number): string | undefined {
    const sites = candidates.flatMap((name) =>
      (this.functions.get(name) ?? [])
        .filter(({ file }) => isSameFile(file, path))
        .map((finding) => ({ name, distance: Math.abs(finding.line - line) })),
    );
    return sites.sort((a, b) => a.distance - b.distance)[0]?.name;
  }
}

function isLibrary(symbol: string): boolean {
  const name = canonicalName(symbol);
  return name.startsWith('std::') || (RESERVED.test(name) && !/^__(?:libc|invoke)/.test(name));
}

/** A lambda called by the function that holds it, a method called by its class, or one called by a template of its class. */
function isTiedTo(candidate: string, caller: Place): boolean {
  const scope = scopeOf(candidate);
  const names = namesOf(caller.symbol);
  if (lastPartOf(candidate) === LAMBDA) return names.includes(scope) || names.slice(1).includes(candidate);
  if (!scope) return false;
  const isClass = /^[A-Z]/.test(lastPartOf(scope));
  // lock_guard<T> calls T's lock, but the size in vector<T> is not T's.
  const guards = /lock/.test(names[0] ?? '') && caller.symbol.includes(`<${scope}>`);
  return guards || (isClass && names.some((name) => scopeOf(name) === scope && name !== candidate));
}
