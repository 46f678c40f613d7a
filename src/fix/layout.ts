import { unique } from '../base/collections.ts';
import type { Concern } from '../source/concerns.ts';
import { concernAt } from '../source/concerns.ts';
import type { Edit, SourceFile } from '../source/file.ts';
import { atLeast } from '../source/lengths.ts';
import { TRANSLATION_UNIT, wordPattern } from '../source/names.ts';
import type { Project } from '../source/project.ts';
import type { RecordType } from '../source/records.ts';
import { headOfRecord, isUnion, recordsOfType, titleOfDeclared } from '../source/records.ts';
import type { Declared } from '../source/syntax.ts';
import { ancestorsOf, lineOf } from '../source/syntax.ts';
import type { Variable } from '../source/variables.ts';
import { splitBefore, withSpecifier } from '../source/variables.ts';
import { ascending } from '../stats/quantiles.ts';
import { list } from '../text/words.ts';
import type { Change } from './fix.ts';
import type { Outcome } from './rewrite.ts';
import { firstOf, leaving, vetted } from './rewrite.ts';

// Ways to give a type, or some of its fields, a cache line of their own.

export const LINE_BYTES = 64;

/** The language's spelling of an alignment, with any include that it needs. */
export function alignment(
  project: Project,
  file: SourceFile,
  bytes: number | string = LINE_BYTES,
): { specifier: string; includes: Edit[] } {
  const language = project.languageOf(file);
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

function padding(project: Project, { file }: RecordType, name: string): string {
  const remark = 'Avoids false sharing.';
  const usesLineComments = project.languageOf(file) === 'c++' || /^\s*\/\//m.test(file.text);
  return `char ${name}[${LINE_BYTES}]; ${usesLineComments ? `// ${remark}` : `/* ${remark} */`}`;
}

export function layoutChange(record: RecordType, aligns: boolean): Change {
  const { file, node, name, aliases } = record;
  const isLocal = ancestorsOf(node).some(({ type }) => type === 'compound_statement');
  const words = isLocal ? [] : aliases;
  return {
    kind: 'record',
    name: name.at(-1) ?? '',
    title: titleOfDeclared(record),
    file: file.path,
    line: lineOf(node),
    words,
    aligns,
  };
}

/** A concern if a declaration is in a library's public header, whose users no build here compiles. */
export function publicity(project: Project, declared: Declared, head = ''): Concern[] {
  const { file, node } = declared;
  const isPublic =
    /EXPORT|_API\b|_DLL|PUBLIC|visibility/.test(head) ||
    (project.isLibrary && /(^|\/)(include|public|api)\//.test(file.path));
  return isPublic && !TRANSLATION_UNIT.test(file.path)
    ? [concernAt('unknown', `${titleOfDeclared(declared)} is in a public header`, file, node.startIndex)]
    : [];
}

/** The edits that give a type a new layout, or why there are none. */
type Way = { title: string; edits: Edit[]; leaves?: string } | string;

/** Aligning is preferred, and padding serves where objects may not start on a line. Only the compiler knows where that is. */
function reshaped(project: Project, record: RecordType, aligned: Way, padded: Way): Outcome {
  const { aliases, body } = record;
  const compares = /operator\s*(<=>|==)[^{;]*=\s*default/.test(body.text);
  const [first, second] = [
    aligned,
    compares ? `${titleOfDeclared(record)} has a defaulted comparison, which would read any padding` : padded,
  ].map((way, index) =>
    typeof way === 'string'
      ? way
      : vetted(
          { ...way, target: record, changes: [layoutChange(record, index === 0)] },
          publicity(project, record, headOfRecord(record)),
        ),
  );
  // The likelier form comes first, which saves a pass and serves where there is no build to ask.
  const isAllocated = aliases.some((name) =>
    project
      .mentioning(name)
      .some(({ code }) =>
        new RegExp(
          String.raw`${wordPattern(name)}[^;{]*\b[mc]alloc\s*\(|\b[mc]alloc\s*\([^;]*${wordPattern(name)}`,
        ).test(code),
      ),
  );
  return firstOf(isAllocated ? [second, first] : [first, second]) as Outcome;
}

/**
 * Starts each object on a line, or, where its memory may not be aligned, keeps the next object off its last line.
 * `unaligned` is what that leaves of the hazard.
 */
export function alignRecord(project: Project, record: RecordType, unaligned?: string): Outcome {
  const name = titleOfDeclared(record);
  if (isLineAligned(headOfRecord(record)) || record.fields.some((field) => startsLine(project, field)))
    return `${name} is already aligned to a cache line`;
  const padded = trailingPadding(project, record);
  return reshaped(
    project,
    record,
    { title: `aligning \`${name}\` to a cache line`, edits: alignedHead(project, record) },
    typeof padded === 'string'
      ? padded
      : { title: `padding \`${name}\` by a cache line`, edits: [padded], leaves: unaligned },
  );
}

function alignedHead(project: Project, record: RecordType): Edit[] {
  const {
    file,
    node,
    fields: [first],
  } = record;
  const { specifier, includes } = alignment(project, file);
  const afterKeyword = node.firstChild?.endIndex ?? node.startIndex;
  if (project.languageOf(file) === 'c++' && headOfRecord(record) === '')
    return [file.insert(afterKeyword, ` ${specifier}`)];
  // C cannot align a type, and GCC before 13 refuses alignas beside another kind of attribute. A first field can be.
  return first &&
    !isBitField(first) &&
    !file.isConditional(first.node.startIndex, node.startIndex) &&
    !first.type.includes('{')
    ? [...includes, ...withSpecifier(first, specifier)]
    : [file.insert(afterKeyword, ` __attribute__((aligned(${LINE_BYTES})))`)];
}

function trailingPadding(project: Project, record: RecordType): Edit | string {
  const { file, node, fields, body } = record;
  const last = fields.at(-1);
  if (isUnion(record)) return 'a union cannot be padded';
  if (last?.isArray && /\[\s*[01]?\s*\]/.test(last.declarator.text))
    return 'nothing can follow its open-ended array';
  const [line, brace] = [padding(project, record, 'trailing_padding'), body.endIndex - 1];
  if (
    last &&
    !file.isConditional(last.node.startIndex, node.startIndex) &&
    last.node.endIndex > (lastUnnamedMember(record) ?? 0)
  )
    return file.insertLineAfter(last.node, line);
  const isClear = file.code.slice(file.lineStart(brace), brace).trim() === '';
  return file.insert(
    isClear ? file.lineStart(brace) : brace,
    `${file.indentAt(node.startIndex)}${file.indent}${line}\n`,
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
const MOST_CUTS = 8;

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
  const joined = separated.find(
    ({ type, declarators, declarator }) => type.includes('{') && declarators[0]?.id !== declarator.id,
  );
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
  const title = `separating ${shown}`;
  const left = flagged.find((pair) => !isCut(gapOf(pair)));
  return leaving(
    reshaped(
      project,
      record,
      separated.some(isBitField)
        ? 'a bit-field cannot be aligned'
        : { title, edits: [...includes, ...separated.flatMap((field) => withSpecifier(field, specifier))] },
      joined
        ? `${titleOfDeclared(joined)} shares a declaration that defines its type, so no padding can go before it`
        : { title, edits: separated.flatMap(pad) },
    ),
    left && `${list(left.map(titleOfDeclared))} may still share a line.`,
  );
}
