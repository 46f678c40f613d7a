import Handlebars from 'handlebars';
import { getOrCreate } from '../base/collections.ts';
import { templateText } from './template-files.ts';

const engine = Handlebars.create();
engine.registerHelper('eq', (a: unknown, b: unknown): boolean => a === b);
engine.registerHelper('range', (n: number): number[] => Array.from({ length: n }, (_, i) => i));
for (const name of ['phrase', 'traffic'])
  engine.registerPartial(name, (context: object): string => render(`report/${name}.html`, context));

/** For text that joins markup of ours before a template gets it. */
export const escapeHtml: (text: string) => string = Handlebars.escapeExpression;

const compiled = new Map<string, Handlebars.TemplateDelegate>();

/**
 * Renders templates/PATH.hbs. Handlebars escapes for HTML alone, so only .html and .svg templates use that;
 * the others are given numbers, our own words, or text already escaped for their language.
 */
export function render(path: string, context: object): string {
  const template = getOrCreate(compiled, path, () =>
    engine.compile(templateText(`${path}.hbs`), { strict: true, noEscape: !/\.(html|svg)$/.test(path) }),
  );
  return template(context);
}
