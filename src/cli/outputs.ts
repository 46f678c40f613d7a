import { extname } from 'node:path';
import { UserError } from '../base/errors.ts';
import { followLinks, writeAtomically } from '../os/files.ts';
import { succeeds } from './io.ts';

/** Refuses an -o that names one of the command's own inputs, which it would destroy. */
export function refuseToOverwrite(output: string | undefined, inputs: readonly (string | undefined)[]): void {
  if (output === undefined || output === '-') return;
  if (inputs.some((input) => input !== undefined && followLinks(input) === followLinks(output)))
    throw new UserError(`-o is ${output}, which this command also reads. Name another file.`);
}

/** Checks the names before anything is measured, and returns the function that writes them and says if all went well. */
export function reportWriter<T>(
  paths: readonly string[],
  forms: Record<string, (material: T) => string>,
): (material: T) => Promise<boolean> {
  const wanted = paths.map((path) => {
    const form = forms[extname(path).toLowerCase()];
    if (!form)
      throw new UserError(`--report is "${path}". Its name must end in ${Object.keys(forms).join(', ')}.`);
    return { path, form };
  });
  return async (material) => {
    const written = await Promise.all(
      wanted.map(({ path, form }) => succeeds(() => writeAtomically(path, form(material)))),
    );
    return written.every(Boolean);
  };
}
