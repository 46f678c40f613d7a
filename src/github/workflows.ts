import * as z from 'zod';
import { UserError } from '../errors.ts';
import { type Client, hasStatus } from './client.ts';

const Run = z.object({
  id: z.int(),
  status: z.string().nullable(),
  display_title: z.string(),
  html_url: z.string(),
});
export type Run = z.infer<typeof Run>;

/** The perf workflow. A dispatch may return no run, so its run-name carries the request's id. */
export class PerfWorkflow {
  constructor(
    private readonly client: Client,
    private readonly file: string,
    private readonly defaultBranch: string,
  ) {}

  /** Looks up the latest run of a request among the hundred most recent. */
  async runs(): Promise<(request: string) => Run | undefined> {
    const parameters = { workflow_id: this.file, event: 'workflow_dispatch', per_page: 100 };
    const reply = await this.client.find(
      'GET /actions/workflows/{workflow_id}/runs',
      parameters,
      z.object({ workflow_runs: z.array(Run) }),
    );
    return (request) => reply?.workflow_runs.find(({ display_title }) => display_title.includes(request));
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
        async () => {
          const run = (await this.runs())(request);
          return run?.status === 'completed' ? undefined : run;
        },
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
