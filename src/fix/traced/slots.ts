import { isPlainType } from '../../source/names.ts';
import type { Project } from '../../source/project.ts';
import type { RecordType } from '../../source/records.ts';
import { titleOfDeclared } from '../../source/records.ts';
import { alignRecord } from '../layout.ts';
import type { Outcome } from '../rewrite.ts';
import { firstOf } from '../rewrite.ts';
import { spreadSlots } from '../slots.ts';
import type { Sighted } from './declared.ts';
import { recordAt, variableAt, vectorAt } from './declared.ts';
import { strideBlock } from './strides.ts';
import { hasNoEffects } from './updates.ts';

/** By the element's type, or by the array's declaration. A wider stride is the last resort, since its mistakes compile. */
export function giveSlotsLines({ project, subject }: Sighted<'slots'>): Outcome {
  const { array, allocation, element } = subject;
  const record = element?.declaration && recordAt(project, element.declaration);
  const declared = array ? variableAt(project, array) : allocation && vectorAt(project, allocation)?.vector;
  return (
    firstOf([
      typeof record === 'object' ? alignRecord(project, record) : record,
      typeof declared === 'object' ? spreadSlots(project, declared) : declared,
      allocation && element && !runsCode(project, record)
        ? strideBlock(project, allocation, element.size)
        : undefined,
    ]) ?? 'the trace could not tell what type its slots have'
  );
}

/** Whether making or destroying an element may have effects, which spare elements would have too. */
function runsCode(project: Project, record: RecordType | string | undefined): boolean {
  if (typeof record !== 'object' || project.languageOf(record.file) === 'c') return false;
  return (
    record.bases !== '' ||
    new RegExp(String.raw`\b${titleOfDeclared(record)}\s*\(`).test(record.body.text) ||
    record.fields.some(({ node, type, isValue }) => !hasNoEffects(node) || (isValue && !isPlainType(type)))
  );
}
