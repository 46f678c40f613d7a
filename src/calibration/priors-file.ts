import * as z from 'zod';
import { UserError } from '../base/errors.ts';
import { linesOf } from '../input/decode.ts';
import { parseJson } from '../input/json.ts';
import { anyCase, fold, numeric } from '../input/lenient.ts';
import { validate } from '../input/validate.ts';
import { CLASSES } from '../models/hazards/index.ts';
import { clip } from '../text/words.ts';
import { meanOf, type Prior, type Priors } from './priors.ts';

// --pmu-priors, as our JSON or as the scanner's text: a "#" line, then a line for each class.

export interface PriorsFile extends Priors {
  form: 'json' | 'text';
  /** The text form's lines as read, by class. One whose counts do not change is written back as it was. */
  lines: ReadonlyMap<string, { text: string; prior: Prior }>;
}

const Count = numeric(z.int().min(0));
const Document = anyCase({
  version: numeric(z.number().min(1).max(1, 'written by a newer hazlab')),
  classes: z.record(z.string(), anyCase({ confirmed: Count, refuted: Count })),
  seen: z.array(z.string().trim()).default([]),
});

const REMEDY = 'It is left as it is: mend it, or move it aside to start anew.';
/** The scanner has no such classes, so the text form keeps them in its "#" line, with the observations seen. */
const OURS_ALONE = ['SpinWait', 'TlbPressure'];
const HEADER = '# class prior false_positive_rate true_positive_rate observations confirmed refuted';
const EXTRA = ' hazlab=';

function className(given: string): string {
  return CLASSES.find(({ name }) => fold(name) === fold(given))?.name ?? given;
}

function parseDocument(text: string, name: string): Priors {
  const { classes, seen } = validate(Document, parseJson(text, name), name, REMEDY);
  return {
    classes: new Map(Object.entries(classes).map(([key, prior]) => [className(key), prior])),
    seen: new Set(seen),
  };
}

/** A file with nothing in it yet takes its form from its name. */
export function parsePriors(text: string, name: string): PriorsFile {
  if (/^[ \t]*[{[]/m.test(text) && !/^\s*#/.test(text))
    return { ...parseDocument(text, name), form: 'json', lines: new Map() };
  const all = linesOf(text).map((line) => line.trim());
  const extra = all.find((line) => line.startsWith('#') && line.includes(EXTRA))?.split(EXTRA)[1];
  const { classes, seen } = extra
    ? parseDocument(extra, name)
    : { classes: new Map<string, Prior>(), seen: new Set<string>() };
  const lines = new Map<string, { text: string; prior: Prior }>();
  for (const [index, line] of all.entries()) {
    if (!line || line.startsWith('#')) continue;
    const [given = '', ...figures] = line.split(/\s+/);
    const counts = z.tuple([Count, Count]).safeParse(figures.slice(4)).data;
    if (!counts || lines.has(className(given))) {
      throw new UserError(
        `${name}:${index + 1} is "${clip(line, 60)}". Expected each class once, with its prior, two rates and three counts. ${REMEDY}`,
      );
    }
    lines.set(className(given), { text: line, prior: { confirmed: counts[0], refuted: counts[1] } });
  }
  const form = text.trim() || name.endsWith('.txt') ? 'text' : 'json';
  return {
    classes: new Map([...classes, ...[...lines].map(([key, { prior }]): [string, Prior] => [key, prior])]),
    seen,
    form,
    lines,
  };
}

export function formatPriors({ classes, seen }: Priors, { form, lines }: PriorsFile): string {
  const documentOf = (some: [string, Prior][]): object => ({
    version: 1,
    classes: Object.fromEntries(
      some.map(([name, prior]) => [name, { prior: Number(meanOf(prior).toFixed(6)), ...prior }]),
    ),
    seen: [...seen].sort(),
  });
  if (form === 'json') return `${JSON.stringify(documentOf([...classes]), null, 2)}\n`;
  const rows = [...classes]
    .filter(([name]) => !OURS_ALONE.includes(name))
    .map(([name, prior]) => {
      const { confirmed, refuted } = prior;
      const old = lines.get(name);
      if (old?.prior.confirmed === confirmed && old.prior.refuted === refuted) return old.text;
      const observations = confirmed + refuted;
      const shares = [meanOf(prior), refuted / observations, confirmed / observations].map((share) =>
        share.toFixed(6),
      );
      return [name, ...shares, observations, confirmed, refuted].join(' ');
    });
  const extra = JSON.stringify(documentOf([...classes].filter(([name]) => OURS_ALONE.includes(name))));
  return `${[`${HEADER}${EXTRA}${extra}`, ...rows].join('\n')}\n`;
}
