import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../../base/collections.ts';
import { bindingsIn } from '../../source/bindings.ts';
import type { Concern } from '../../source/concerns.ts';
import { concernAt } from '../../source/concerns.ts';
import type { SourceFile } from '../../source/file.ts';
import { macroAt, pastingsOf } from '../../source/macros.ts';
import { codeOnly } from '../../source/masking.ts';
import { TRANSLATION_UNIT, wordPattern } from '../../source/names.ts';
import { recordsIn, titleOfDeclared } from '../../source/records.ts';
import { hasSpecifier } from '../../source/variables.ts';
import type { Change } from '../fix.ts';
import type { Compiler, Unit } from './compiler.ts';
import type { View } from './view.ts';

// The compiler cannot speak for code that it did not see with the change. There, a name is all there is to go by.

const OTHER_LANGUAGE = /\.(pyx?|rs|go|java|kt|cs|lua|rb|[jt]s|zig|swift|jl|f\d*|d|nim|asm)$/i;
const FOREIGN_INTERFACE =
  /ctypes|ffi\b|repr\(C|import "C"|extern |StructLayout|\bjna\b|bind\s*\(c|unpack|cdef\b/i;
const LARGEST_FILE = 2 ** 22;

/** `units` are those that see the change, and `globals` the variables that hold what it changes. */
export function unseenMentions(
  compiler: Compiler,
  change: Change,
  units: readonly Unit[],
  views: readonly View[],
  globals: readonly string[],
): Concern[] {
  const { project, workspace } = compiler;
  const home = project.files.get(change.file) as SourceFile;
  const words = unique([...change.words, ...globals]);
  const linked = unique([...(change.kind === 'record' ? [] : change.words), ...globals]);
  const seen = new Set(units.flatMap(({ files }) => [...files]));
  const compiled = new Set(compiler.units.flatMap(({ files }) => [...files]));
  const lines = new Set(
    views.flatMap(({ expansion }) => expansion.origins.map(({ file, line }) => `${file}:${line}`)),
  );
  const concerns: Concern[] = [];
  const search = (path: string, text: string, pattern: RegExp, what: string): void => {
    const at = text.search(pattern);
    if (at >= 0) concerns.push(concernAt('unknown', what, { path, text }, at));
  };
  if (words.length === 0) return [];
  const named = new RegExp(words.map(wordPattern).join('|'), 'g');
  const declaredAgain = new RegExp(String.raw`\bextern\b(?:[^;{(]|\{[^}]*\}?)*(${named.source})\s*[[;,]`);

  for (const file of unique(words.flatMap((word) => project.mentioning(word)))) {
    const maySee =
      project.includes.of(file).has(home) ||
      !(TRANSLATION_UNIT.test(file.path) || TRANSLATION_UNIT.test(home.path)) ||
      /\.s$/i.test(file.path);
    if (!seen.has(file.path)) {
      if (maySee && !compiled.has(file.path))
        search(file.path, file.code, named, 'is named in a file that the build did not compile,');
      else
        for (const { node, kind, declaration } of linked.flatMap((name) => bindingsIn(file, name)))
          if (kind === 'global' && !hasSpecifier(declaration, /^static$/))
            concerns.push(
              concernAt('unknown', 'is declared again, out of sight of the change,', file, node.startIndex),
            );
      continue;
    }
    for (const { index } of maySee ? file.code.matchAll(named) : []) {
      const concern = concernAt('unknown', 'is named under an #if that this build left out,', file, index);
      const isCode = !macroAt(file, index) && !/^\s*#/.test(file.code.slice(file.lineStart(index), index));
      if (
        isCode &&
        file.isConditional(index) &&
        !file.isInert(index) &&
        !lines.has(concern.text.split(' at ').at(-1) ?? '')
      )
        concerns.push(concern);
    }
  }

  for (const { file, offset } of linked.flatMap((name) => pastingsOf(project, name)))
    if (!seen.has(file.path))
      concerns.push(concernAt('unknown', 'is named by a macro, out of sight of the change,', file, offset));

  const read = (path: string): string => {
    const whole = join(workspace.home, path);
    return (statSync(whole, { throwIfNoEntry: false })?.size ?? Infinity) < LARGEST_FILE
      ? readFileSync(whole, 'latin1')
      : '';
  };
  for (const path of [...compiled].filter(
    (each) => !project.files.has(each) && !/^(\.\.\/)+usr\//.test(each),
  )) {
    const [isOutside, text] = [path.startsWith('../'), codeOnly(read(path))];
    const shown = isOutside ? join(workspace.home, path) : path;
    if (isOutside && seen.has(path)) search(shown, text, named, 'is named outside the root,');
    else search(shown, text, declaredAgain, 'is declared in a file that hazlab does not edit,');
  }

  const record =
    change.kind === 'record' ? recordsIn(home).find(({ name }) => name.at(-1) === change.name) : undefined;
  const fields = record?.fields.map(titleOfDeclared) ?? [];
  for (const twin of record
    ? project
        .mentioning(change.name)
        .filter((file) => file !== home)
        .flatMap(recordsIn)
    : [])
    if (twin.name.join() === record?.name.join() && twin.fields.map(titleOfDeclared).join() === fields.join())
      concerns.push(concernAt('unknown', 'is defined again', twin.file, twin.node.startIndex));
  for (const path of project.otherPaths.filter((each) => OTHER_LANGUAGE.test(each))) {
    const text = read(path);
    const hasFields = fields.length > 1 && fields.every((field) => new RegExp(wordPattern(field)).test(text));
    if (FOREIGN_INTERFACE.test(text))
      search(
        path,
        text,
        hasFields ? new RegExp(wordPattern(fields[0] ?? '')) : named,
        'may be mirrored in another language',
      );
  }
  return concerns;
}
