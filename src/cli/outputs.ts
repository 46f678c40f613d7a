import { UserError } from '../base/errors.ts';
import { followLinks } from '../os/files.ts';

/** Refuses an -o that names one of the command's own inputs, which it would destroy. */
export function refuseToOverwrite(output: string | undefined, inputs: readonly (string | undefined)[]): void {
  if (output === undefined || output === '-') return;
  if (inputs.some((input) => input !== undefined && followLinks(input) === followLinks(output)))
    throw new UserError(`-o is ${output}, which this command also reads. Name another file.`);
}
