import { sum, unique } from '../../base/collections.ts';
import type { Located } from '../../finding/located.ts';
import { mentionsAmong } from '../../source/bindings.ts';
import { wordsThatMake } from '../../source/makers.ts';
import { isSameName, partsOfName, TRANSLATION_UNIT, wordPattern } from '../../source/names.ts';
import type { Project } from '../../source/project.ts';
import { recordNamed, titleOfDeclared } from '../../source/records.ts';
import { spansLine, theOne } from '../../source/syntax.ts';
import { isGlobal, isLocal, variablesIn } from '../../source/variables.ts';
import type { Account } from '../ledger.ts';
import { SECONDS } from '../sighting.ts';
import type { Coverage } from './coverage.ts';
import type { Tally } from './tally.ts';

// Counts for findings about a type or a variable.

export function writesToFields(finding: Located, coverage: Coverage): Tally | string {
  const { project, file, line, evidence, subject } = finding;
  const name = evidence.text('type_name', 'struct') ?? subject;
  const record = recordNamed(file, name, line);
  const accounts = [...coverage.ledger.accounts.values()].filter(
    (each) =>
      each.kind === 'type' &&
      each.file === file.path &&
      (typeof record === 'string'
        ? isSameName(partsOfName(each.name), partsOfName(name))
        : spansLine(record.node, each.line) &&
          (record.aliases.length === 0 || record.aliases.includes(partsOfName(each.name).at(-1) ?? ''))),
  );
  if (typeof record === 'string') return accounts.length > 0 ? tallyOf(accounts, coverage) : record;
  const words = wordsThatMake(project, record);
  const tally = tallyOf(accounts, coverage, words);
  // Once an object exists, another thread can reach its fields without naming its type.
  const fields = record.fields.map((field) => `.${titleOfDeclared(field)}`);
  return { ...tally, isUnshared: tallyOf(accounts, coverage, words && [...words, ...fields]).isUnshared };
}

/** With `withElements`, the blocks that a container or a pointer is given count as the variable. */
function ofVariable(
  finding: Located,
  coverage: Coverage,
  withElements = false,
): [Account[], string[]?] | string {
  const { project, file, line, subject } = finding;
  const declared = variablesIn(file).filter((each) => isGlobal(each) || !isLocal(each));
  const variable = theOne(declared, subject, line, 'variable');
  if (typeof variable === 'string') return variable;
  const name = titleOfDeclared(variable);
  const words = isNamedInMacro(project, [name]) ? undefined : [name];
  const all = [...coverage.ledger.accounts.values()];
  if (withElements && !variable.isArray && !/\barray\s*</.test(variable.type)) {
    const isGiven = ({ file: path, line: row }: Account): boolean =>
      new RegExp(wordPattern(name)).test(project.files.get(path)?.code.split('\n')[row - 1] ?? '');
    const blocks = all.filter((each) => each.kind === 'blocks' && isGiven(each));
    return blocks.length === 0 && coverage.threadsMentioning([name]).length > 0
      ? 'its elements are in a block that the trace cannot tie to it'
      : [blocks, words];
  }
  const alike = all.filter(
    (each) => each.kind === 'variable' && isSameName(partsOfName(each.name), variable.name),
  );
  const here = alike.filter((each) => each.file === file.path);
  // It may be declared in a header and defined elsewhere. Two source files may each have their own.
  const elsewhere = alike.filter(
    (each) => !(TRANSLATION_UNIT.test(each.file) && TRANSLATION_UNIT.test(file.path)),
  );
  return [here.length > 0 ? here : elsewhere, words];
}

export function writesToVariable(finding: Located, coverage: Coverage): Tally | string {
  const found = ofVariable(finding, coverage);
  return typeof found === 'string' ? found : tallyOf(found[0], coverage, found[1]);
}

export function writesToElements(finding: Located, coverage: Coverage): Tally | string {
  const found = ofVariable(finding, coverage, true);
  return typeof found === 'string' ? found : tallyOf(found[0], coverage, found[1]);
}

/** Reads walk the page tables too, at a cost that no count foretells. */
export function accessesOfVariable(finding: Located, coverage: Coverage): Tally | string {
  const found = ofVariable(finding, coverage, true);
  if (typeof found === 'string') return found;
  const [accounts, words] = found;
  return {
    count: Math.round(sum(accounts.map(({ accesses }) => accesses))),
    unit: 'reference',
    threads: unique(accounts.flatMap(({ users }) => [...users])).length,
    isUnreached: tallyOf(accounts, coverage, words).isUnreached,
  };
}

function isNamedInMacro(project: Project, names: readonly string[]): boolean {
  return names.some((name) => mentionsAmong(project.mentioning(name), name).hidden.length > 0);
}

/** `words` are those by which any code that uses it must name it, if they are known. */
function tallyOf(accounts: readonly Account[], coverage: Coverage, words?: readonly string[]): Tally {
  const total = (value: (account: Account) => number): number => sum(accounts.map(value));
  const transfers = total((each) => Math.max(0, ...Object.values(each.transfers)));
  // An object that lives in registers is never touched in memory, so the code that names it must not have run either.
  const threads =
    words && coverage.isComplete
      ? unique([...accounts.flatMap(({ users }) => [...users]), ...coverage.threadsMentioning(words)]).length
      : Infinity;
  return {
    count: Math.round(total(({ writes }) => writes)),
    unit: 'write',
    threads: unique(accounts.flatMap(({ writers }) => [...writers])).length,
    seconds:
      accounts.length > 0
        ? transfers * SECONDS.transfer + total(({ accesses }) => accesses) * SECONDS.access
        : undefined,
    isUnreached: threads === 0,
    isUnshared: threads === 1 && accounts.length > 0 && transfers + coverage.ledger.unnamedTransfers === 0,
  };
}
