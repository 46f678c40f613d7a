import { UserError } from '../errors.ts';
import { cacheGeometry } from './cache-geometry.ts';
import { falseSharing } from './false-sharing.ts';
import type { Compound, Hazard, HazardClass } from './hazard.ts';
import { heapAllocation } from './heap-allocation.ts';
import { virtualDispatch } from './virtual-dispatch.ts';

export const HAZARDS: readonly Hazard[] = [cacheGeometry, falseSharing, heapAllocation, virtualDispatch];

export const CLASSES: readonly (Hazard | Compound)[] = [...HAZARDS];

/** The scanner's rule for a finding that belongs to the class of its `component`. */
export const BY_COMPONENT = 'FL092';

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
