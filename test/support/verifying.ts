import { expect } from 'vitest';
import { scanJson } from './builders.ts';
import { scripted } from './cli.ts';
import { scratch } from './files.ts';
import { pricedByLayout, recordFinding, TOOK } from './programs.ts';

export const STORE = ['--calibration-store', 'calibration.db'];

/** A project whose types each have a finding, and are each written to. `A` in `cost` is 1 until A is aligned. */
export function project(names, cost, more = '') {
  const types = `${names.map((name) => `struct ${name} { long in_${name}; };`).join('\n')}\n${more}`;
  const body = names.map((name) => `static struct ${name} a_${name}; a_${name}.in_${name}++;`).join(' ');
  const files = pricedByLayout(
    types,
    cost.replace(/"[^"]*"|\b([A-Z]\w*)/g, (text, name) => (name ? `(_Alignof(struct ${name}) < 64)` : text)),
    body,
  );
  return scratch({
    ...files,
    'scan.json': scanJson(names.map((name, index) => recordFinding(name, undefined, { line: index + 2 }))),
  });
}

export const verify = (directory, ...args) =>
  scripted(directory, ['verify', 'scan.json', '--build', 'make', '--run', './bench', ...TOOK, ...args]);
export async function answers(directory, ...args) {
  const { json, stderr, status } = await verify(directory, '--json', ...args);
  expect(status, stderr).toBe(0);
  return {
    ...json(),
    ...Object.fromEntries(
      json().findings.map(({ subject, status, basis, program: [answer] }) => [
        subject,
        { status, basis, ...answer },
      ]),
    ),
  };
}
