import type { SourceFile } from '../source/file.ts';
import type { Project } from '../source/project.ts';
import { type FunctionDefinition, functionsIn, theOne } from '../source/syntax.ts';
import type { Evidence } from './evidence.ts';

/** A finding in the source as it is now. */
export interface Located {
  project: Project;
  file: SourceFile;
  line: number;
  column?: number;
  functionName: string;
  subject: string;
  evidence: Evidence;
}

export function functionOf({ file, line, evidence, functionName }: Located): FunctionDefinition | string {
  const name = (evidence.text('function', 'caller') ?? functionName).replace(
    /::\((lambda|anonymous class).*$/,
    '',
  );
  return theOne(functionsIn(file), name, line, 'function');
}
