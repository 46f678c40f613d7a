import type { Kind } from './kind.ts';
import type { Bundle } from './model/bundle-disk.ts';
import { COMPILED, modelKind } from './model/kind.ts';
import type { Result } from './model/result.ts';

export interface Specs {
  model: Bundle;
}

export interface Results {
  model: Result;
}

export type KindName = keyof Specs;

export const KINDS: { [K in KindName]: Kind<Specs[K], Results[K]> } = {
  model: modelKind(COMPILED),
};
