import fc from 'fast-check';
import { afterAll } from 'vitest';
import { removeScratch } from './files.ts';

fc.configureGlobal({ seed: 20_261_220, numRuns: 200 });
// Every Node that a test starts would parse these certificates, and no test speaks TLS.
delete process.env.NODE_EXTRA_CA_CERTS;
afterAll(removeScratch);
