import { extname, join } from 'node:path';
import { UserError } from '../errors.ts';
import { writeAtomically } from '../files.ts';
import type { Result } from '../measure/result.ts';
import type { Samples } from '../perf/profile.ts';
import { plain } from '../report/escape.ts';
import { flameGraph } from '../report/flame-graph.ts';
import { reportHtml } from '../report/html.ts';
import { BARE_FRAME, reportMarkdown } from '../report/markdown.ts';
import type { Report } from '../report/report.ts';
import { reportSarif } from '../report/sarif.ts';
import type { Finding } from '../scan/finding.ts';

export interface Material {
  report: Report;
  results: readonly Result[];
  findings: readonly Finding[];
  samples?: Samples;
  /** Where the bundles are. */
  directory: string;
}

const FORMS: Record<string, (material: Material) => string> = {
  '.html': ({ report, results, findings, samples }) =>
    reportHtml(
      report,
      results.map((result) => ({ runner: '', result })),
      samples && flameGraph(samples, findings),
    ),
  '.md': ({ report, directory }) => {
    const quoted = (path: string): string =>
      /^[\w./-]+$/.test(path) ? path : `'${plain(path).replaceAll("'", "'\\''")}'`;
    return reportMarkdown(report, { ...BARE_FRAME, bundlePath: (id) => quoted(join(directory, id)) });
  },
  '.sarif': ({ report }) => reportSarif(report, process.cwd()),
};

/** Checks the names before anything is measured, and returns the function that writes the files. */
export function reportWriter(paths: readonly string[]): (material: Material) => void {
  const wanted = paths.map((path) => {
    const form = FORMS[extname(path).toLowerCase()];
    if (!form)
      throw new UserError(`--report is "${path}". Its name must end in ${Object.keys(FORMS).join(', ')}.`);
    return { path, form };
  });
  return (material) => {
    for (const { path, form } of wanted) writeAtomically(path, form(material));
  };
}
