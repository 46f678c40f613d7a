import { parse } from 'yaml';
import { getOrCreate } from '../../src/base/collections.ts';

const parsed = new Map();

/** Nearly every run reads one of three workflows, and copying one is quicker than parsing it. */
export const parseWorkflow = (content) =>
  structuredClone(getOrCreate(parsed, String(content), () => parse(String(content))));
