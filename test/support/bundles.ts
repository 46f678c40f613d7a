import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeBundle } from '../../src/models/bundle-disk.ts';
import { bundleSpecsOf } from '../../src/models/hypothesis.ts';
import { hypothesesOf } from './builders.ts';
import { readText, scratch, writeTree } from './files.ts';

/** The directory of a new bundle for one finding. */
export function bundleOf(diagnostic, sku = 'generic', parent = scratch()) {
  return writeBundle(parent, bundleSpecsOf(hypothesesOf(diagnostic))[0], sku).directory;
}

export function withIdenticalArms(bundle) {
  copyFileSync(join(bundle, 'src/control.cpp'), join(bundle, 'src/treatment.cpp'));
  return bundle;
}

/** Puts statements at the start of the treatment's run(). */
export function withStatements(bundle, statements, headers = '') {
  const source = readText(bundle, 'src/treatment.cpp').replace(/u64 run\(.*\{/, `$&\n  ${statements}`);
  return writeTree(bundle, { 'src/treatment.cpp': `${headers}\n${source}` });
}

/** Has the harness report that every thread ran throughout, so that no process is discarded for the host's load. */
export function undisturbed(bundle) {
  const source = readText(bundle, 'src/harness.cpp').replace('team[index].presence, ', '1.0, ');
  return writeTree(bundle, { 'src/harness.cpp': source });
}

/** Gives the treatment many times its work. */
export function burdened(bundle) {
  return withStatements(undisturbed(bundle), 'for (u64 i = 0; i < 200 * count; i++) asm volatile("");');
}
