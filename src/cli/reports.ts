import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import type { Report } from '../assessment/report.ts';
import type { Result } from '../models/result.ts';
import type { Samples } from '../profile/perf/profile.ts';
import { flameGraph } from '../report/flame-graph.ts';
import { reportHtml } from '../report/html.ts';
import { BARE_FRAME, reportMarkdown } from '../report/markdown.ts';
import { reportSarif } from '../report/sarif.ts';
import { pathMapper } from '../scan/paths.ts';
import type { Scan } from '../scan/scan.ts';
import type { Repairs } from '../search/repairs.ts';
import { plain, shellWord } from '../text/escape.ts';

export interface Material {
  report: Report;
  results: readonly Result[];
  scan: Scan;
  samples?: Samples;
  repairs?: Repairs;
  /** Where the bundles are. */
  directory: string;
}

export const REPORT_FORMS: Record<string, (material: Material) => string> = {
  '.html': ({ report, results, scan, samples }) =>
    reportHtml(
      report,
      results.map((result) => ({ runner: '', result })),
      samples && flameGraph(samples, scan.findings),
    ),
  '.md': ({ report, directory }) =>
    reportMarkdown(report, { ...BARE_FRAME, bundlePath: (id) => shellWord(plain(join(directory, id))) }),
  '.sarif': ({ report, scan, repairs }) => {
    const [here, map] = [
      join(process.cwd(), '/'),
      pathMapper(scan, repairs?.project.files ?? { has: (path) => !isAbsolute(path) && existsSync(path) }),
    ];
    return reportSarif(
      report,
      (file) => (!repairs && file.startsWith(here) ? file.slice(here.length) : (map(file) ?? file)),
      repairs,
    );
  },
};
