import { unique } from '../base/collections.ts';
import type { Edit, SourceFile } from '../source/file.ts';
import { atLeast } from '../source/lengths.ts';
import type { Project } from '../source/project.ts';
import type { RecordType } from '../source/records.ts';
import { headOfRecord, isUnion, recordsOfType, titleOfDeclared } from '../source/records.ts';
import type { Declared } from '../source/syntax.ts';
import { concernsOf, isOnlyPointedTo, unalignedOrigin } from '../source/usage.ts';
import type { Variable } from '../source/variables.ts';
import { splitBefore, withSpecifier } from '../source/variables.ts';
import { ascending } from '../stats/quantiles.ts';
import { render } from '../text/templates.ts';
import { list } from '../text/words.ts';
import type { Outcome } from './rewrite.ts';
import { leaving, vetted } from './rewrite.ts';

// Ways to give a type, or some of its fields, a cache line of their own.

export const LINE_BYTES = 64;

/** The language's spelling of an alignment, with any include that it needs. */
export function alignment(
  project: Project,
  file: SourceFile,
  bytes: number | string = LINE_BYTES,
): { specifier: string; includes: Edit[] } {
  const language = project.languageOf(file);
  if (language !== 'c' && (project.cxxYear ?? 2011) < 2011)
    return { specifier: `__attribute__((aligned(${bytes})))`, includes: [] };
  const keyword = language === 'c' && !file.code.includes('<stdalign.h>') ? '_Alignas' : 'alignas';
  return {
    specifier: `${keyword}(${bytes})`,
    includes: language === 'both' ? file.include('stdalign.h') : [],
  };
}

export function isLineAligned(text: string): boolean {
  return /(?:[aA]lignas|aligned)\s*\(\s*(?:64|128|256|\d{4}|[^()]*(?:cache|interference))|cache_?line_aligned/i.test(
    text,
  );
}

/** Whether a variable starts a line already. If its type asks for more than that, to ask for a line would be an error. */
export function startsLine(project: Project, variable: Variable): boolean {
  const asksForMore = ({ file }: Declared, text: string): boolean =>
    [...text.matchAll(/(?:[aA]lignas|aligned)\s*\(([^()]*)\)/g)].some(
      ([, bytes = '']) => atLeast(project, file, bytes) > LINE_BYTES,
    );
  const parts = new Set([variable]);
  for (const part of parts) {
    if (asksForMore(part, declarationText(part))) return true;
    for (const record of part.isValue ? recordsOfType(project, part) : []) {
      if (asksForMore(record, headOfRecord(record))) return true;
      for (const field of record.fields) parts.add(field);
    }
  }
  return isLineAligned(declarationText(variable));
}

export function declarationText({ file, node }: Declared): string {
  return file.code.slice(file.startOf(node), node.endIndex).replace(/\{[\s\S]*\}/, '');
}

function isBitField({ declarator }: Variable): boolean {
  return declarator.nextNamedSibling?.type === 'bitfield_clause';
}

export function padding(project: Project, record: RecordType, name: string): string {
  const usesLineComments = project.languageOf(record.file) === 'c++' || /^\s*\/\//m.test(record.file.text);
  // A named field would take a value from any initialiser that lists the fields in order.
  const context = {
    name: isOnlyPointedTo(project, record) ? name : '',
    open: usesLineComments ? '//' : '/*',
    close: usesLineComments ? '' : ' */',
  };
  return render('fixes/padding.c', context).trim();
}

/**
 * Starts each object on a line, or, where its memory may not be aligned, keeps the next object off its last line.
 * `unaligned` is what that leaves of the hazard.
 */
export function alignRecord(project: Project, record: RecordType, unaligned?: string): Outcome {
  const { file, node, fields } = record;
  const name = titleOfDeclared(record);
  const head = headOfRecord(record);
  if (isLineAligned(head) || fields.some((field) => startsLine(project, field)))
    return `${name} is already aligned to a cache line`;
  const rewrite = (title: string, edits: Edit[]): Outcome =>
    vetted({ target: record, title, edits }, concernsOf(project, record));
  const origin = unalignedOrigin(project, record);
  if (origin) {
    const last = fields.at(-1);
    const cannot = `${origin}, so aligning it would be undefined, and`;
    if (isUnion(record)) return `${cannot} a union cannot be padded`;
    if (last?.isArray && /\[\s*[01]?\s*\]/.test(last.declarator.text))
      return `${cannot} nothing can follow its open-ended array`;
    const line = padding(project, record, 'trailing_padding');
    const brace = record.body.endIndex - 1;
    const isClear = file.code.slice(file.lineStart(brace), brace).trim() === '';
    const edit =
      last &&
      !file.isConditional(last.node.startIndex, node.startIndex) &&
      last.node.endIndex > (lastUnnamedMember(record) ?? 0)
        ? file.insertLineAfter(last.node, line)
        : file.insert(
            isClear ? file.lineStart(brace) : brace,
            `${file.indentAt(node.startIndex)}${file.indent}${line}\n`,
          );
    return leaving(rewrite(`padding \`${name}\` by a cache line`, [edit]), unaligned);
  }
  const { specifier, includes } = alignment(project, file);
  const title = `aligning \`${name}\` to a cache line`;
  const afterKeyword = node.firstChild?.endIndex ?? node.startIndex;
  if (project.languageOf(file) === 'c++' && head === '')
    return rewrite(title, [file.insert(afterKeyword, ` ${specifier}`)]);
  // C cannot align a type, and GCC before 13 refuses alignas beside another kind of attribute. A first field can be.
  const [first] = fields;
  const isFirst =
    first &&
    !isBitField(first) &&
    !file.isConditional(first.node.startIndex, node.startIndex) &&
    !first.type.includes('{');
  return rewrite(
    title,
    isFirst
      ? [...includes, ...withSpecifier(first, specifier)]
      : [file.insert(afterKeyword, ` __attribute__((aligned(${LINE_BYTES})))`)],
  );
}

/** Where the last anonymous struct or union in a record ends. */
function lastUnnamedMember({ body }: RecordType): number | undefined {
  return body.namedChildren.findLast(
    (child) =>
      child.type === 'field_declaration' &&
      !child.childForFieldName('declarator') &&
      !child.childForFieldName('type')?.childForFieldName('name'),
  )?.endIndex;
}

export type Pair = readonly [Variable, Variable];

/** More lines than this for one type would cost more in cache than false sharing could. */
const MOST_CUTS = 6;

/** Puts the two fields of each pair on different lines, with as few new lines as will do it. The finding is about `flagged`. */
export function separateFields(
  project: Project,
  record: RecordType,
  pairs: readonly Pair[],
  { flagged = pairs, trustsPadding = true }: { flagged?: readonly Pair[]; trustsPadding?: boolean } = {},
): Outcome {
  const { file, fields } = record;
  const name = titleOfDeclared(record);
  if (isUnion(record)) return `${name} is a union, whose members cannot be separated`;
  const gapOf = (pair: Pair): number[] => ascending(pair.map((field) => fields.indexOf(field)));
  const gaps = pairs.map(gapOf).sort(([, a = 0], [, b = 0]) => a - b);
  const starts = fields
    .filter(
      (field) =>
        startsLine(project, field) ||
        (trustsPadding && /pad\w*\s*\[/i.test(fields[fields.indexOf(field) - 1]?.declarator.text ?? '')),
    )
    .map((field) => fields.indexOf(field));
  const cuts: number[] = [];
  const isCut = ([first = 0, second = 0]: number[]): boolean =>
    [...starts, ...cuts].some((cut) => first < cut && cut <= second);
  for (const gap of gaps) if (!isCut(gap)) cuts.push(gap[1] ?? 0);
  // Each branch of an #if may declare the field.
  const separated = fields.filter(({ name }) => cuts.some((cut) => fields[cut]?.name.at(-1) === name.at(-1)));
  if (separated.length === 0) return `the flagged fields of ${name} are already on different cache lines`;
  if (cuts.length > MOST_CUTS)
    return `separating the flagged fields of ${name} would take ${cuts.length} more cache lines; group them by the thread that writes them`;

  const { specifier, includes } = alignment(project, file);
  const mayAlign = unalignedOrigin(project, record) === undefined && !separated.some(isBitField);
  const joined = separated.find(
    ({ type, declarators, declarator }) => type.includes('{') && declarators[0]?.id !== declarator.id,
  );
  if (joined && !mayAlign)
    return `${titleOfDeclared(joined)} shares a declaration that defines its type, so no padding can go before it`;
  const pad = (field: Variable): Edit[] => {
    const before = padding(project, record, `padding_before_${field.name.at(-1)}`);
    return field.declarators[0]?.id === field.declarator.id
      ? [file.insertLineBefore(field.node, before)]
      : splitBefore(field, field.declarator, { before });
  };
  const named = unique(
    pairs
      .flat()
      .sort((a, b) => fields.indexOf(a) - fields.indexOf(b))
      .map((field) => field.name.at(-1)),
  );
  const shown =
    named.length > 4
      ? `the fields of \`${name}\``
      : list(named.map((field, index) => `\`${index === 0 ? `${name}::` : ''}${field}\``));
  const edits = mayAlign
    ? [...includes, ...separated.flatMap((field) => withSpecifier(field, specifier))]
    : separated.flatMap(pad);
  const left = flagged.find((pair) => !isCut(gapOf(pair)));
  return leaving(
    vetted({ target: record, title: `separating ${shown}`, edits }, concernsOf(project, record)),
    left && `${list(left.map(titleOfDeclared))} may still share a line.`,
  );
}
