import { getOrCreate } from '../base/collections.ts';
import type { Observation } from '../store/observation.ts';

export const RADIUS = 0.25;

export interface Neighbour {
  entry: Observation;
  distance: number;
}

interface Point {
  features: readonly number[];
  entries: Observation[];
}

/** Finds the entries that labelled something within the radius of a point. */
export class Neighbourhood {
  /** Many entries label one finding, and share its array. */
  private readonly points = new Map<readonly number[], Point>();
  private readonly cells = new Map<string, Map<string, Point>>();

  /** `axis` is the feature that varies most. Points are filed by it, so that a search reads three cells, not all. */
  constructor(private readonly axis: number) {}

  get isEmpty(): boolean {
    return this.cells.size === 0;
  }

  add(hazardClass: string, features: readonly number[], entry: Observation): void {
    const { entries } = getOrCreate(this.points, features, () => {
      const cell = getOrCreate(
        this.cells,
        this.cellOf(hazardClass, features, 0),
        () => new Map<string, Point>(),
      );
      return getOrCreate(cell, features.join(), () => ({ features, entries: [] }));
    });
    if (entries.at(-1) !== entry) entries.push(entry);
  }

  /** Each entry once, however many of its findings lie near, at the least distance. */
  near(hazardClass: string, features: readonly number[]): Neighbour[] {
    const nearest = new Map<Observation, number>();
    for (const step of [-1, 0, 1]) {
      for (const point of this.cells.get(this.cellOf(hazardClass, features, step))?.values() ?? []) {
        const distance = distanceBetween(point.features, features);
        if (distance > RADIUS) continue;
        for (const entry of point.entries)
          nearest.set(entry, Math.min(distance, nearest.get(entry) ?? Infinity));
      }
    }
    return [...nearest].map(([entry, distance]) => ({ entry, distance }));
  }

  private cellOf(hazardClass: string, features: readonly number[], step: number): string {
    return `${hazardClass}/${features.length}/${Math.floor((features[this.axis] ?? 0) / RADIUS) + step}`;
  }
}

function distanceBetween(a: readonly number[], b: readonly number[]): number {
  let squares = 0;
  for (let axis = 0; axis < a.length; axis++) squares += ((a[axis] ?? 0) - (b[axis] ?? 0)) ** 2;
  return Math.sqrt(squares);
}
