import { getOrCreate, unique } from '../base/collections.ts';
import type { TypeParameter } from './audit/audit.ts';
import { Audit } from './audit/audit.ts';
import { followField } from './audit/fields.ts';
import { followName, followType, ITSELF, mentionsWithin } from './audit/types.ts';
import { followValue } from './audit/values.ts';
import { localOf, mentionsAmong } from './bindings.ts';
import type { Concern } from './concerns.ts';
import type { SourceFile } from './file.ts';
import { isInPublicFolder } from './includes.ts';
import { pastingsOf } from './macros.ts';
import { partsOfName, TRANSLATION_UNIT } from './names.ts';
import type { Project } from './project.ts';
import type { RecordType } from './records.ts';
import { headOfRecord, isUnion, recordsIn, recordsOfType, titleOfDeclared } from './records.ts';
import { ancestorsOf, functionsIn, perFile, RECORD_TYPES } from './syntax.ts';

// Whether a type's size, offsets and alignment may change. Each mention of the type is sorted by its form, its objects
// and pointers are followed forwards, and their memory backwards. Whatever is not known to be harmless is a concern.

/** A type that more types than this hold is not followed to the end, and gets a note. */
const MOST_HOLDERS = 40;

const auditsIn = perFile(() => new Map<string, Audit>());

function defines(name: string): RegExp {
  return new RegExp(
    String.raw`\b(struct|class|union)\s+(\w+\s+)?${name}\s*(final\s*)?(\{|:[^:])|\}\s*${name}\s*;`,
  );
}

/** The files in which a name can mean this type. */
function filesNaming(project: Project, { file: home, node }: RecordType, name: string): SourceFile[] {
  const outer = ancestorsOf(node)
    .findLast(({ type }) => RECORD_TYPES.includes(type))
    ?.childForFieldName('name');
  const outerName = project.languageOf(home) === 'c++' && outer && partsOfName(outer.text).at(-1);
  const definition = defines(name);
  const namesakes = project.mentioning(name).filter((file) => file !== home && definition.test(file.code));
  return project.mentioning(name).filter((file) => {
    const visible = project.includes.of(file);
    if (outerName && !project.mentioning(outerName).includes(file)) return false;
    if (visible.has(home)) return true;
    if (TRANSLATION_UNIT.test(home.path) && !project.includes.of(home).has(file)) return false;
    return !namesakes.some((namesake) => visible.has(namesake));
  });
}

function auditOfRecord(project: Project, record: RecordType): Audit {
  const { file, node, aliases } = record;
  return getOrCreate(auditsIn(file), `${node.id}`, () => {
    const audit = new Audit(project);
    const block = ancestorsOf(node).find(({ type }) => type === 'compound_statement');
    checkDefinition(audit, record);
    for (const name of aliases) {
      const mentions = block
        ? mentionsWithin({ file, node: block }, name)
        : mentionsAmong(filesNaming(project, record, name), name);
      const hidden = [...mentions.hidden, ...pastingsOf(project, name)];
      followName(audit, name, { ...mentions, hidden }, ITSELF);
    }
    if (node.parent?.type !== 'field_declaration_list') followType(audit, record, ITSELF);
    followMethods(audit, record);
    return audit.run(record);
  });
}

function auditOfParameter(project: Project, parameter: TypeParameter): Audit {
  return getOrCreate(
    auditsIn(parameter.file),
    `${parameter.node.id} ${parameter.name} ${JSON.stringify(parameter.shape)}`,
    () => {
      const audit = new Audit(project);
      const owner = recordsIn(parameter.file).find(({ node }) => node.parent?.id === parameter.node.id);
      for (const scope of [parameter, ...(owner ? methodsOutside(project, owner) : [])])
        followName(audit, parameter.name, mentionsWithin(scope, parameter.name), parameter.shape);
      return audit.run(parameter);
    },
  );
}

function methodsOutside(project: Project, record: RecordType): ReturnType<typeof functionsIn> {
  const name = record.aliases[0];
  const files = name ? filesNaming(project, record, name) : [];
  const qualifies = new RegExp(String.raw`\b${name}(<[^;{]*>)?::`);
  return files
    .filter(({ code }) => qualifies.test(code))
    .flatMap(functionsIn)
    .filter((each) => each.name.at(-2) === name && each.node.parent?.type !== 'field_declaration_list');
}

/** Methods reach the object without naming its type. */
function followMethods(audit: Audit, record: RecordType): void {
  const fields = new Set(record.fields.map(titleOfDeclared));
  for (const { file, body } of [record, ...methodsOutside(audit.project, record)]) {
    for (const node of body.descendantsOfType('this')) followValue(audit, { file, node }, 1);
    for (const { lastNamedChild: node } of body.descendantsOfType(['pointer_expression', 'init_declarator']))
      if (node && fields.has(node.text) && !localOf({ file, node })) followField(audit, { file, node });
  }
}

function checkDefinition(audit: Audit, record: RecordType): void {
  const { project } = audit;
  const { file, body, aliases, fields } = record;
  const around = headOfRecord(record) + (/^[^;]*/.exec(file.code.slice(body.endIndex))?.[0] ?? '');
  if (/packed/i.test(around) || isUnderPragmaPack(record)) audit.distrust('is packed', record);
  if (isUnion(record) && fields.length > 1)
    audit.raise('unknown', 'is a union, whose members may be read as each other,', record);
  if (isPublic(record)) audit.raise('unknown', 'is in a public header', record);
  const lineage = new Set([record]);
  for (const each of lineage) {
    if (/\boperator\s+new\b/.test(each.body.text))
      audit.raise('unaligned', 'has an operator new of its own', each);
    for (const type of each.bases.match(/\w+/g) ?? [])
      if (!/^(public|private|protected|virtual|std)$/.test(type))
        for (const base of recordsOfType(project, { file: each.file, type })) lineage.add(base);
  }
  const signature = ({ name, fields }: RecordType): string =>
    [...name, ...fields.map(titleOfDeclared)].join();
  const definition = defines(aliases[0] ?? '');
  for (const other of project
    .mentioning(aliases[0] ?? '')
    .filter((each) => each !== file && definition.test(each.code)))
    for (const twin of recordsIn(other))
      if (signature(twin) === signature(record)) audit.distrust('is defined again', twin);
}

function isUnderPragmaPack({ file, node }: RecordType): boolean {
  const stack = [false];
  for (const [, list = ''] of file.code.slice(0, node.startIndex).matchAll(/#\s*pragma\s+pack\s*\((.*)\)/g)) {
    if (/\bpop\b/.test(list)) stack.pop();
    else if (/\bpush\b/.test(list)) stack.push(list.includes(',') || stack.at(-1) === true);
    else stack.splice(-1, 1, list.trim() !== '');
  }
  return stack.at(-1) === true;
}

export function isPublic(record: RecordType): boolean {
  const isExported =
    !TRANSLATION_UNIT.test(record.file.path) &&
    /EXPORT|_API\b|_DLL|PUBLIC|visibility/.test(headOfRecord(record));
  return isExported || isInPublicFolder(record.file);
}

/** The type, and every type that has it as a base or holds it by value. */
export function holdersOf(project: Project, record: RecordType): RecordType[] {
  const holders = new Set([record]);
  for (const held of holders) for (const holder of auditOfRecord(project, held).holders) holders.add(holder);
  return [...holders];
}

/** Everything that stands against a change to a type's layout. Each text starts with the name of the type that it is about. */
export function concernsOf(project: Project, record: RecordType): Concern[] {
  const own = titleOfDeclared(record);
  const concerns: Concern[] = [];
  const queue = [{ name: own, isGeneric: false, audit: () => auditOfRecord(project, record) }];
  const seen = new Set<Audit>();
  for (const { name, isGeneric, audit: take } of queue) {
    if (seen.size === MOST_HOLDERS) {
      const text = `${own} is held by too many types to follow from ${record.file.path}:${record.node.startPosition.row + 1}`;
      return [...concerns, { effect: 'unknown', text }, { effect: 'unaligned', text }];
    }
    const audit = take();
    if (seen.has(audit)) continue;
    seen.add(audit);
    // What a template does with one argument it need not do with another.
    for (const { effect, text } of audit.concerns)
      concerns.push({
        effect: isGeneric && effect === 'breaks' ? 'unknown' : effect,
        text: `${name} ${text}`,
      });
    for (const holder of audit.holders)
      queue.push({
        name: `${titleOfDeclared(holder)}, which holds ${own},`,
        isGeneric,
        audit: () => auditOfRecord(project, holder),
      });
    for (const parameter of audit.parameters)
      queue.push({
        name: `${own}, as a template's ${parameter.name},`,
        isGeneric: true,
        audit: () => auditOfParameter(project, parameter),
      });
  }
  return concerns;
}

/** Why an object of the type may not start on a cache line whatever its alignment, if there is a reason. */
export function unalignedOrigin(project: Project, record: RecordType): string | undefined {
  return concernsOf(project, record).find(({ effect }) => effect === 'unaligned')?.text;
}

/** Whether the type is only ever pointed to, so that no initialiser lists its fields. */
export function isOnlyPointedTo(project: Project, record: RecordType): boolean {
  const audit = auditOfRecord(project, record);
  return (
    project.languageOf(record.file) === 'c' &&
    !audit.isDeclaredByValue &&
    unique(audit.concerns.map(({ effect }) => effect)).join() === 'unaligned'
  );
}
