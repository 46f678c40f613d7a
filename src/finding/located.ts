import type { SourceFile } from '../source/file.ts';
import type { Project } from '../source/project.ts';
import { type FunctionDefinition, functionsIn, theOne } from '../source/syntax.ts';
import type { Evidence } from './evidence.ts';
import type { Finding } from './finding.ts';

/** A finding in the source as it is now. */
export interface Located extends Pick<Finding, 'line' | 'column' | 'functionName' | 'subject'> {
  project: Project;
  file: SourceFile;
  evidence: Evidence;
}

export function functionOf({ file, line, evidence, functionName }: Located): FunctionDefinition | string {
  const name = (evidence.text('function', 'caller') ?? functionName).replace(
    /::\((lambda|anonymous class).*$/,
    '',
  );
  return theOne(functionsIn(file), name, line, 'function');
}
