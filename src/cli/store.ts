import { statsByRule } from '../calibration/rates.ts';
import { labelCount } from '../calibration/store.ts';
import { readStore } from '../calibration/store-file.ts';
import { wrap } from '../report/layout.ts';
import { rulesText } from '../report/terminal.ts';
import { count } from '../words.ts';
import { type ExitStatus, emitJson, print } from './io.ts';

export interface StoreOptions {
  calibrationStore: string;
  json?: boolean;
}

export async function stats({ calibrationStore, json }: StoreOptions): Promise<ExitStatus> {
  const store = await readStore(calibrationStore);
  const summary = { records: labelCount(store), observations: store.length, rules: statsByRule(store) };
  if (json) emitJson(summary);
  else
    print(
      `${rulesText(summary.rules)}\n\n${wrap(`${count(summary.records, 'label')} from ${count(store.length, 'observation')}.`)}`,
    );
  return 0;
}
