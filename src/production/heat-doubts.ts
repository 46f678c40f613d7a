import { groupBy, unique } from '../base/collections.ts';
import type { Finding } from '../finding/finding.ts';
import { Matcher } from '../profile/perf/matching.ts';
import { canonicalName, lastPartOf } from '../profile/perf/names.ts';
import type { C2c, Samples } from '../profile/perf/profile.ts';
import { mainEvent, viewOf } from '../profile/perf/views.ts';
import { clip, list } from '../text/words.ts';
import type { ProfileHeat } from './heat.ts';

// Where a heat of 0 may mean that a name was not matched, and not that the code did not run.

const SOURCE_LINES = 'Pass the text of `perf script -F +srcline`, which matches by file and line.';

/** Warnings, each to follow the profile's name. */
export function doubtsAbout(profile: Samples, findings: readonly Finding[], heat: ProfileHeat): string[] {
  const doubts: string[] = [];
  const [event] = mainEvent(profile);
  const symbols =
    viewOf(profile)
      .find(({ name }) => name === event)
      ?.symbols.map(({ name }) => name) ?? [];
  if (findings.length > 0 && heat.shares.size === 0)
    doubts.push(
      `matches no finding, so it cannot rank findings. Its samples are mostly in ${examplesOf(symbols)}. Check that it is of the scanned program, with its symbols.`,
    );
  const unseen = findings.filter((finding) => finding.functionName && !heat.shares.has(finding));
  // Library code is full of inlined call operators, which matter only to a finding that has no heat otherwise.
  const undecided = heat.undecided.filter(
    (name) => name !== 'operator()' || unseen.some(({ functionName }) => functionName.includes(name)),
  );
  if (undecided.length > 0)
    doubts.push(
      `names inlined functions without their class, and ${examplesOf(undecided)} could be a finding's or a namesake's, so no heat comes from there. ${SOURCE_LINES}`,
    );
  const byLastPart = groupBy(unique(symbols.map(canonicalName)), lastPartOf);
  const scanned = new Set(findings.map(({ functionName }) => canonicalName(functionName)));
  for (const finding of unseen) {
    const name = canonicalName(finding.functionName);
    const near = byLastPart
      .get(lastPartOf(name))
      ?.find((symbol) => !scanned.has(symbol) && hasOneMoreNamespace(symbol, name));
    if (near)
      return [
        ...doubts,
        `has ${near} and not ${name}. If they differ by an inline namespace, that finding's heat is missed. ${SOURCE_LINES}`,
      ];
  }
  return doubts;
}

function examplesOf(names: readonly string[]): string {
  return list(names.slice(0, 3).map((name) => clip(name, 60)));
}

function hasOneMoreNamespace(symbol: string, name: string): boolean {
  const parts = symbol.split('::');
  return parts.some(
    (part, index) => index > 0 && /^[a-z_]/.test(part) && parts.toSpliced(index, 1).join('::') === name,
  );
}

/** Whether any contended access is in a finding's code. */
export function touchesAny({ lines }: C2c, findings: readonly Finding[]): boolean {
  const matcher = new Matcher(findings, true);
  return lines.some(({ accesses }) => accesses.some((access) => matcher.match(access).length > 0));
}
