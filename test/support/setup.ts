import fc from 'fast-check';
import { afterAll } from 'vitest';
import { removeScratch } from './files.ts';

fc.configureGlobal({ seed: 20_261_220, numRuns: 200 });
afterAll(removeScratch);
