import type { Finding } from '../finding/finding.ts';

export interface Scan {
  name: string;
  findings: Finding[];
  /** Why the scan may have missed findings. Empty for a sound one. */
  unsound: string[];
  /** The translation units that the scanner was given. */
  sourceFiles: string[];
  /** The scans that it was combined from, each of which may have its own root. */
  parts?: Scan[];
  /** The document as read, for writing it again. */
  document: Record<string, unknown> & { diagnostics: unknown[] };
}

/** Stands in for a scan where there is none. */
export const NO_SCAN: Scan = {
  name: '',
  findings: [],
  unsound: [],
  sourceFiles: [],
  document: { diagnostics: [] },
};
