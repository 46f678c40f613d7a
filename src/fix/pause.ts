import type { Node } from 'web-tree-sitter';
import type { Located } from '../finding/located.ts';
import { placeOf } from '../source/concerns.ts';
import type { Edit, SourceFile } from '../source/file.ts';
import { macrosNamed } from '../source/macros.ts';
import { wordPattern } from '../source/names.ts';
import type { Project } from '../source/project.ts';
import { ancestorsOf, LOOP_TYPES, lastNameOf } from '../source/syntax.ts';
import { render } from '../text/templates.ts';
import { atSite } from './locating.ts';
import type { Outcome } from './rewrite.ts';

export function pauseSpin(finding: Located): Outcome {
  const { file, evidence } = finding;
  const polled = new RegExp(wordPattern(evidence.text('polled') ?? ''));
  const isSpin = (loop: Node): boolean =>
    (!evidence.text('polled') || polled.test(loop.text)) &&
    !/pause|yield|relax|sleep/i.test(file.textOf(loop));
  const innermost = (loops: Node[]): Node[] =>
    loops.filter(
      (loop) => !loops.some((other) => other.startIndex > loop.startIndex && other.endIndex <= loop.endIndex),
    );
  return atSite(
    finding,
    'spin loop without a pause',
    (body) => innermost(body.descendantsOfType(LOOP_TYPES).filter(isSpin)),
    (loop) =>
      obstacleTo(finding.project, file, loop) ?? {
        title: `pausing in the spin at ${placeOf(file, loop.startIndex)}`,
        edits: [withPause(file, loop)],
        review: null,
        leaves: /exchange|test_and_set|_swap|try_?lock/.test(loop.text)
          ? 'The loop still writes as it spins.'
          : undefined,
      },
  );
}

/** A pause changes no value, so all that matters is whether its lines may stand there. */
function obstacleTo(project: Project, file: SourceFile, loop: Node): string | undefined {
  const at = `the loop at ${placeOf(file, loop.startIndex)}`;
  const body = loop.childForFieldName('body') as Node;
  if (body.type !== 'compound_statement' && /^\s*#/m.test(file.code.slice(loop.startIndex, loop.endIndex)))
    return `${at} has a directive and no braces`;
  for (const around of ancestorsOf(loop)) {
    const callee = around.type === 'call_expression' && lastNameOf(around.childForFieldName('function'));
    if (callee && (/^[A-Z_\d]+$|^assert$/.test(callee) || macrosNamed(project, callee).length > 0))
      return `${at} is in an argument of the macro ${callee}, where no #if may stand`;
    if (around.type !== 'function_definition') continue;
    const head = file.code.slice(file.startOf(around), around.childForFieldName('body')?.startIndex);
    if (/\b(constexpr|consteval|__device__|__global__)\b/.test(head))
      return `${at} may run where there is no pause`;
  }
  return undefined;
}

function withPause(file: SourceFile, loop: Node): Edit {
  const body = loop.childForFieldName('body') as Node;
  const outer = file.indentAt(loop.startIndex);
  const indent = outer + file.indent;
  const pause = render('fixes/pause.c', { indent });
  if (body.type === 'compound_statement') {
    const brace = body.endIndex - 1;
    if (file.code.slice(file.lineStart(brace), brace).trim() === '')
      return file.insert(file.lineStart(brace), pause);
    return file.replace(file.text.slice(0, brace).trimEnd().length, brace, `\n${pause}${outer}`);
  }
  const start = body.previousSibling?.endIndex ?? body.startIndex;
  const kept = file.text
    .slice(start, body.endIndex)
    .replace(/^\s*(continue)?\s*;$/, '')
    .trim();
  return file.replace(start, body.endIndex, ` {\n${kept && `${indent}${kept}\n`}${pause}${outer}}`);
}
