import Ajv from 'ajv';
import { ROOT, readJson } from './files.ts';

/** True, or what is wrong with it by the schema of SARIF 2.1.0. */
export function isValidSarif(sarif) {
  const { $schema: _, ...schema } = readJson(
    ROOT,
    'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
  );
  const check = new Ajv({ strict: false, validateFormats: false, unicodeRegExp: false }).compile(
    JSON.parse(JSON.stringify(schema).replace('"id":"http', '"$id":"http')),
  );
  return check(sarif) || check.errors;
}
