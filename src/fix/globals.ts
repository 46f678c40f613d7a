import type { Located } from '../finding/located.ts';
import { placeOf } from '../source/concerns.ts';
import { macrosNamed } from '../source/macros.ts';
import { TRANSLATION_UNIT } from '../source/names.ts';
import type { Project } from '../source/project.ts';
import { titleOfDeclared } from '../source/records.ts';
import { declaredName } from '../source/syntax.ts';
import type { Variable } from '../source/variables.ts';
import {
  globalNamed,
  hasSpecifier,
  isDefinition,
  isGlobal,
  isLocal,
  variablesIn,
  withSpecifier,
} from '../source/variables.ts';
import { render } from '../text/templates.ts';
import { list } from '../text/words.ts';
import { alignment, declarationText, startsLine } from './layout.ts';
import type { Outcome } from './rewrite.ts';
import { leaving } from './rewrite.ts';

// A global's size and type stay as they are, so only something that chooses its place can be harmed.

const PER_THREAD = /^(_*thread(_local)?|_Thread_local)$/;

/** In a section of its own, a variable may be one entry of a table that the linker gathers. */
export function isPlaced(project: Project, variable: Variable): boolean {
  const words = new Set(
    declarationText(variable)
      .replace(/=[\s\S]*/, '')
      .match(/\w+/g),
  );
  for (const word of words)
    for (const { body } of macrosNamed(project, word))
      for (const inner of body.match(/\w+/g) ?? []) words.add(inner);
  return (
    [...words].some((word) => /^_*(section|asm|register)_*$/.test(word)) ||
    /#\s*pragma\s+(clang\s+section|\w+_seg)/.test(variable.file.code)
  );
}

export function placedReason(variable: Variable): string {
  return `${titleOfDeclared(variable)} is given its place at ${placeOf(variable.file, variable.node.startIndex)}, and a gap there could break what reads it`;
}

export function isolateGlobal({ project, file, line, subject }: Located): Outcome {
  const variable = globalNamed(project, file, subject, line);
  return typeof variable === 'string'
    ? variable
    : leaving(
        isolateVariable(project, variable),
        'A line of its own keeps neighbours away, but not the threads that use the variable itself.',
      );
}

export function isolateVariable(project: Project, variable: Variable): Outcome {
  if (startsLine(project, variable)) return `${titleOfDeclared(variable)} is already aligned to a cache line`;
  if (isPlaced(project, variable)) return placedReason(variable);
  const { specifier, includes } = alignment(project, variable.file);
  const aligned = [
    variable,
    ...neighboursOf(variable).filter((each) => !isPlaced(project, each) && !startsLine(project, each)),
  ];
  const names = aligned.map((each) => `\`${titleOfDeclared(each)}\``);
  return {
    target: { ...variable, key: titleOfDeclared(variable) },
    title:
      names.length > 1
        ? `giving ${list(names)} a cache line each`
        : `giving ${names[0]} a cache line of its own`,
    edits: [...includes, ...aligned.flatMap((each) => withSpecifier(each, specifier))],
    review: null,
  };
}

/**
 * Alignment only starts a line, and the next variable would share it. GCC lays a file's globals out backwards and
 * Clang forwards, so that is one of the two defined beside it.
 */
function neighboursOf(variable: Variable): Variable[] {
  const siblings = variablesIn(variable.file).filter(
    ({ node }) => node.parent?.id === variable.node.parent?.id,
  );
  const index = siblings.findIndex(({ declarator }) => declarator.id === variable.declarator.id);
  const beside = [variable.node, variable.node.previousNamedSibling, variable.node.nextNamedSibling].map(
    (node) => node?.id,
  );
  return [siblings[index - 1], siblings[index + 1]].flatMap((each) => {
    const isWritable =
      each &&
      isGlobal(each) &&
      isDefinition(each) &&
      !hasSpecifier(each.node, /^constexpr$/) &&
      !hasSpecifier(each.node, PER_THREAD) &&
      !(each.isValue && hasSpecifier(each.node, /^const$/));
    return isWritable && each.node.type === 'declaration' && beside.includes(each.node.id) ? [each] : [];
  });
}

export function adviseHugePages({ project, file: declaring, line, subject }: Located): Outcome {
  const variable = globalNamed(project, declaring, subject, line);
  if (typeof variable === 'string' || !variable.isValue)
    return `only a global array can be put on huge pages mechanically, and ${subject} was not found to be one`;
  const { file, node } = variable;
  if (isLocal(variable) || node.type !== 'declaration' || !TRANSLATION_UNIT.test(file.path))
    return `${subject} is not defined at the top level of a source file, where the call to madvise would go`;
  if (isPlaced(project, variable)) return placedReason(variable);
  if (hasSpecifier(node, PER_THREAD) || node.parent?.type === 'template_declaration')
    return `there is more than one ${subject}, and one call to madvise cannot reach them all`;
  if (file.code.includes('MADV_HUGEPAGE')) return `${file.path} already advises huge pages`;
  const isC = project.languageOf(file) === 'c';
  const { specifier } = alignment(project, file, '2 * 1024 * 1024');
  const context = {
    name: titleOfDeclared(variable),
    variable: declaredName(variable.declarator).join('::'),
    parameters: isC ? 'void' : '',
    indent: file.indent,
  };
  const windows = file.code.search(/\b(_WIN32|_WIN64|_MSC_VER)\b/);
  const edits = [
    ...(isC && project.isStrictC && !/_(GNU|DEFAULT)_SOURCE/.test(file.code)
      ? [file.insert(file.lineStart(Math.max(0, file.code.search(/\S/))), '#define _DEFAULT_SOURCE\n')]
      : []),
    ...file.include('sys/mman.h'),
    ...withSpecifier(variable, specifier),
    file.insertLineAfter(node, render('fixes/huge-pages.c', context).trim()),
  ];
  return {
    target: { ...variable, key: context.name },
    title: `putting \`${context.name}\` on huge pages`,
    edits,
    review:
      windows < 0
        ? null
        : `The file is also built for Windows, at ${placeOf(file, windows)}. Keep <sys/mman.h> out of that build.`,
  };
}
