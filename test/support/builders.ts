import { templateVersion } from '../../src/models/experiment.ts';
import { hypothesise } from '../../src/models/hypothesis.ts';
import { judge } from '../../src/models/result.ts';
import { storedFindingOf } from '../../src/models/stored-finding.ts';
import { parseScan } from '../../src/scan/read.ts';
import { observationsOf } from '../../src/store/observation.ts';
import { EXAMPLE, readText } from './files.ts';

export const WORKSPACE = '/home/runner/work/gateway/gateway';

/** A diagnostic as the scanner writes it: by default, two atomics on one line, written in a loop. */
export function diagnostic({ file = 'src/a.h', line = 3, evidence = {}, ...rest } = {}) {
  return {
    ruleID: 'FL002',
    title: 'A finding',
    severity: 'Medium',
    confidence: 0.9,
    evidenceTier: 'likely',
    location: { file: file.startsWith('/') ? file : `${WORKSPACE}/${file}`, line, column: 1 },
    functionName: '',
    structuralEvidence: {
      type_name: 'Counters',
      sizeof: '16B',
      atomics: 'yes',
      in_loop_write_sites: '2',
      thread_escape: 'true',
      ...evidence,
    },
    escalations: [],
    ...rest,
  };
}

/** False sharing that no second thread reaches, which any host refutes. */
export function harmless({ evidence, ...rest } = {}) {
  return diagnostic({
    evidence: { type_name: 'Private', thread_escape: 'false', in_loop_write_sites: '0', ...evidence },
    ...rest,
  });
}

export const scanJson = (diagnostics, metadata = undefined) => ({
  version: '0.4.0',
  schemaVersion: '1.0.0',
  metadata,
  diagnostics,
});
export const scanOf = (diagnostics, metadata) =>
  parseScan(JSON.stringify(scanJson(diagnostics, metadata)), 'scan.json', () => {});
export const hypothesesOf = (...diagnostics) => hypothesise(scanOf(diagnostics).findings).hypotheses;
export const exampleHypotheses = () =>
  hypothesise(parseScan(readText(EXAMPLE), 'scan.json', () => {}).findings).hypotheses;

/** mulberry32. */
export function seeded(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), 1 | state);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
}

export const HOST = {
  cpu: 'Test CPU',
  cpuFamily: 'zen4',
  kernel: '6.1',
  compiler: 'g++ 12',
  flags: '-O2',
  governor: null,
  turbo: null,
  smt: false,
  virtualMachine: true,
};

let serial = 0;

/** A made-up measurement whose treatment takes `ratio` times as long. No two are alike. */
export function measurement(experiment, ratio, { pairs = 24, ...overrides } = {}) {
  const random = seeded(++serial);
  const arm = (ns) => ({ ns: ns * (1 + random() / 100), medianNs: ns * 0.95, layout: 0 });
  return {
    format: 1,
    experimentId: experiment.id,
    hazardClass: experiment.hazardClass,
    template: templateVersion(experiment.parts),
    edited: false,
    startedAt: new Date(Date.now() - 3_600_000 + serial * 10).toISOString(),
    host: HOST,
    cores: [1, 0],
    percentile: 'p99',
    batch: 100,
    samples: 3000,
    clockStepNs: 10,
    seconds: 1,
    rawPairs: Array.from({ length: pairs }, () => ({
      first: 'control',
      treatment: arm(10 * ratio),
      control: arm(10),
      disturbed: false,
    })),
    latency: null,
    separation: null,
    stopped: null,
    parts: [],
    counters: [],
    notes: [],
    ...overrides,
  };
}

/** The store's entry for a made-up run of these hypotheses' experiment. */
export function entry(hypotheses, ratio, { runner, ...overrides } = {}) {
  const all = [hypotheses].flat();
  return observationsOf(
    judge(measurement(all[0].experiment, ratio, overrides)),
    all.map(storedFindingOf),
    runner,
  )[0];
}

export const times = (n, make) => Array.from({ length: n }, (_, index) => make(index));

/** The treatment costs `ratio` times the control, give or take 0.2%. */
export function programMeasurement(ratio, more = {}, pairs = 80) {
  const rawPairs = times(pairs, (index) => ({
    first: index % 2 ? 'control' : 'treatment',
    treatment: 1000 * ratio * (1 + Math.sin(index * 2.4) / 500),
    control: 1000,
    disturbed: false,
    placement: index % 8,
  }));
  return {
    ...{
      workload: 'w',
      startedAt: '2026-01-01T00:00:00.000Z',
      cpu: 'cpu',
      cpuFamily: 'generic',
      seconds: 1,
      pairSeconds: 0.1,
      gateSize: 2,
    },
    metrics: [{ name: 'took', unit: 'ms', better: 'lower', threshold: 0.05, rounding: 0, rawPairs }],
    ...{ confound: null, caveats: [], ...more },
  };
}
