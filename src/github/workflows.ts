import * as z from 'zod';
import { UserError } from '../base/errors.ts';
import { type Client, hasStatus } from './client.ts';
import { readFileAt } from './objects.ts';

const Run = z.object({
  id: z.int(),
  status: z.string().nullable(),
  display_title: z.string(),
  html_url: z.string(),
});
export type Run = z.infer<typeof Run>;

export function isLive({ status }: Run): boolean {
  return status !== 'completed';
}

/** The run that has claimed a request or, before one has, any that was dispatched for it. */
export function serves(run: Run, { id, runUrl }: { id: string; runUrl: string | null }): boolean {
  return runUrl ? runUrl.endsWith(`/${run.id}`) : run.display_title.includes(id);
}

/** The perf workflow. A dispatch may return no run, so its run-name carries the request's id. */
export class PerfWorkflow {
  constructor(
    private readonly client: Client,
    private readonly file: string,
    private readonly defaultBranch: string,
  ) {}

  /** The hundred most recent, the newest first. */
  async runs(): Promise<Run[]> {
    const parameters = { workflow_id: this.file, event: 'workflow_dispatch', per_page: 100 };
    const reply = await this.client.find(
      'GET /actions/workflows/{workflow_id}/runs',
      parameters,
      z.object({ workflow_runs: z.array(Run) }),
    );
    return reply?.workflow_runs ?? [];
  }

  /** Whether it is on the default branch, which is the only place that GitHub starts it from. */
  async isInstalled(): Promise<boolean> {
    return (await this.source()) !== undefined;
  }

  private source(): Promise<Buffer | undefined> {
    return readFileAt(this.client, `.github/workflows/${this.file}`, this.defaultBranch);
  }

  /** Whether it has the job that runs workloads, which the workflows of earlier releases lack. */
  async hasWorkloadJob(): Promise<boolean> {
    const file = await this.source();
    return /^[^#]*\bmode:\s*['"]?workload\b/m.test(String(file ?? ''));
  }

  /** On the default branch, so that no pull request chooses what the runner executes. */
  async dispatch(request: string, pull: number): Promise<void> {
    const parameters = {
      workflow_id: this.file,
      ref: this.defaultBranch,
      inputs: { request, pr: String(pull) },
    };
    try {
      await this.client.once(
        'POST /actions/workflows/{workflow_id}/dispatches',
        parameters,
        z.unknown(),
        async () =>
          (await this.runs()).find((run) => isLive(run) && serves(run, { id: request, runUrl: null })),
      );
    } catch (error) {
      if (!hasStatus(error, 404, 422)) throw error;
      throw new UserError(
        `${error.message} .github/workflows/${this.file} must be on ${this.defaultBranch}, enabled, with a workflow_dispatch ` +
          'trigger and the inputs `pr` and `request`. `hazlab init` writes it.',
      );
    }
  }

  async cancel({ id }: Run): Promise<void> {
    try {
      await this.client.call('POST /actions/runs/{run_id}/cancel', { run_id: id }, z.unknown());
    } catch (error) {
      // It has just finished.
      if (!hasStatus(error, 409)) throw error;
    }
  }
}
