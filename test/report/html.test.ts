import { expect, it } from 'vitest';
import { describeHost } from '../../src/report/html.ts';
import { HOST } from '../support/builders.ts';

it.each([
  [{ virtualMachine: false, smt: false }, 'SMT off.'],
  [{ virtualMachine: true, smt: false }, 'SMT not visible.'],
  [{ virtualMachine: true, smt: true }, 'SMT on.'],
  [{ virtualMachine: true, smt: null }, 'SMT unknown.'],
])('the page claims only what the host can know of SMT: %o', (host, words) => {
  expect(describeHost({ ...HOST, ...host })).toContain(words);
});
