import * as z from 'zod';
import { UserError } from '../base/errors.ts';
import { SKUS, type Sku } from '../host/cpus.ts';
import { numeric } from '../input/lenient.ts';
import { choose } from '../input/suggest.ts';

export function numberOption(flag: string, text: string, min: number, max: number): number {
  const parsed = numeric(z.number().min(min).max(max)).safeParse(text);
  if (!parsed.success) throw new UserError(`${flag} is "${text}". Give a number from ${min} to ${max}.`);
  return parsed.data;
}

export function skuOption(text: string): Sku {
  return choose('--sku', text, SKUS);
}

export function budgetOption(text: string | undefined): number | undefined {
  return text === undefined ? undefined : numberOption('--budget', text, 0.001, 86_400);
}
