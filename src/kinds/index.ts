import type { Kind } from './kind.ts';
import type { Bundle } from './model/bundle-disk.ts';
import { COMPILED, modelKind } from './model/kind.ts';
import type { Result } from './model/result.ts';
import type { ProgramSpec } from './program/kind.ts';
import { programKind } from './program/kind.ts';
import type { ProgramMeasurement } from './program/measurement.ts';

export interface Specs {
  model: Bundle;
  program: ProgramSpec;
}

export interface Results {
  model: Result;
  program: ProgramMeasurement;
}

export type KindName = keyof Specs;

export const KINDS: { [K in KindName]: Kind<Specs[K], Results[K]> } = {
  model: modelKind(COMPILED),
  program: programKind,
};
