/** The terms that earlier releases put in a job's `if`, and today's does not, by job. */
const RETIRED: Record<string, string[]> = {
  propose: ['always()', "needs.scan.result != 'cancelled'"],
  command: ['github.event.issue.pull_request'],
};

/** Without one of these in its `if`, a job runs only after all that it needs has succeeded. */
export function overridesSuccess(condition: string): boolean {
  return /\b(always|cancelled|failure)\(\)/.test(condition);
}

/** Today's condition for a job, and whatever the user's `earlier` ones ask beyond what hazlab wrote. Undefined if that is nothing. */
export function guarded(job: string, today: string, earlier: readonly string[]): string | undefined {
  const squeezed = (term: string): string => term.replace(/\s+/g, '');
  const ours = termsOf(today);
  const known = [...ours, ...(RETIRED[job] ?? [])].map(squeezed);
  const theirs = earlier.flatMap(termsOf).filter((term) => !known.includes(squeezed(term)));
  if (theirs.length === 0) return undefined;
  const terms = [...ours, ...theirs];
  const condition = terms
    .map((term) => (terms.length > 1 && split(term, '||').length > 1 ? `(${term})` : term))
    .join(' && ');
  // In YAML, a leading "!" starts a tag.
  return condition.startsWith('!') ? `\${{ ${condition} }}` : condition;
}

/** The parts of a condition that must all hold. */
function termsOf(condition: string): string[] {
  const text = condition
    .trim()
    .replace(/^\$\{\{(.*)\}\}$/s, '$1')
    .trim();
  if (split(text, '||').length > 1) return [text];
  const parts = split(text, '&&');
  if (parts.length > 1) return parts.flatMap(termsOf);
  if (/^\(_*\)$/.test(outline(text))) return termsOf(text.slice(1, -1));
  return text ? [text] : [];
}

function split(text: string, operator: string): string[] {
  let start = 0;
  return outline(text)
    .split(operator)
    .map(({ length }) => {
      const part = text.slice(start, start + length);
      start += length + operator.length;
      return part;
    });
}

/** The text with "_" for each character of a string or between parentheses. */
function outline(text: string): string {
  let depth = 0;
  return text
    .replace(/'[^']*'/g, ({ length }) => '_'.repeat(length))
    .replace(/./gs, (character) => {
      if (character === ')') depth--;
      const shown = depth > 0 ? '_' : character;
      if (character === '(') depth++;
      return shown;
    });
}
