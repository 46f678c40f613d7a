import { UserError } from '../../base/errors.ts';
import { BY_COMPONENT } from '../../finding/rules.ts';
import { atomicContention } from './atomic-contention.ts';
import { atomicOrdering } from './atomic-ordering.ts';
import { cacheGeometry } from './cache-geometry.ts';
import { centralizedDispatch } from './centralized-dispatch.ts';
import { hazardAmplification, synthesizedInteraction } from './compounds.ts';
import { contendedQueue } from './contended-queue.ts';
import { deepConditional } from './deep-conditional.ts';
import { falseSharing } from './false-sharing.ts';
import { globalState } from './global-state.ts';
import type { Compound, Hazard, HazardClass } from './hazard.ts';
import { heapAllocation } from './heap-allocation.ts';
import { lockContention } from './lock-contention.ts';
import { numaLocality } from './numa-locality.ts';
import { spinWait } from './spin-wait.ts';
import { stackPressure } from './stack-pressure.ts';
import { stdFunction } from './std-function.ts';
import { stripedArray } from './striped-array.ts';
import { tlbPressure } from './tlb-pressure.ts';
import { virtualDispatch } from './virtual-dispatch.ts';

export const HAZARDS: readonly Hazard[] = [
  cacheGeometry,
  falseSharing,
  stripedArray,
  atomicOrdering,
  atomicContention,
  lockContention,
  spinWait,
  heapAllocation,
  stackPressure,
  virtualDispatch,
  stdFunction,
  globalState,
  contendedQueue,
  deepConditional,
  numaLocality,
  centralizedDispatch,
  tlbPressure,
];

export const CLASSES: readonly (Hazard | Compound)[] = [
  ...HAZARDS,
  hazardAmplification,
  synthesizedInteraction(HAZARDS),
];

export const RULES: readonly string[] = [...CLASSES.map(({ rule }) => rule), BY_COMPONENT];

export function hazardNamed(name: string): Hazard {
  return named(HAZARDS, name);
}

export function classNamed(name: string): Hazard | Compound {
  return named(CLASSES, name);
}

function named<C extends HazardClass>(classes: readonly C[], name: string): C {
  const found = classes.find((each) => each.name === name);
  if (!found)
    throw new UserError(
      `This hazlab has no kernel for ${JSON.stringify(name)}. Use the release that wrote it.`,
    );
  return found;
}
