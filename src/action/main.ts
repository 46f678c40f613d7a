import * as core from '@actions/core';
import { UserError } from '../base/errors.ts';
import { type Event, readEvent } from '../github/event.ts';
import { choose } from '../input/suggest.ts';
import { trustCheckout } from './checkout.ts';
import { collect } from './collect.ts';
import { command } from './command.ts';
import { measure } from './measure.ts';
import { merge } from './merge.ts';
import { plan } from './plan.ts';
import { propose } from './propose.ts';
import { input } from './step.ts';
import { workload } from './workload.ts';

const MODES = { collect, propose, plan, measure, workload, merge, command };
type Mode = keyof typeof MODES;

function modeOf(event: Event): Mode {
  const mode = choose('mode', input('mode') ?? 'auto', ['auto', ...(Object.keys(MODES) as Mode[])]);
  if (mode !== 'auto') return mode;
  if (event.name === 'issue_comment' || event.name === 'pull_request_review_comment') return 'command';
  if (/^(pull_request|workflow_run|merge_group)/.test(event.name)) return 'propose';
  if (event.name === 'workflow_dispatch')
    return input('shard') ? 'measure' : input('conclusion') ? 'merge' : 'plan';
  throw new UserError(
    `hazlab has nothing to do on ${event.name}. Use pull_request, workflow_run, merge_group, issue_comment or workflow_dispatch.`,
  );
}

/** One step of a workflow. */
export async function run(): Promise<void> {
  try {
    const event = readEvent();
    await trustCheckout();
    await MODES[modeOf(event)](event);
  } catch (error) {
    core.setFailed(
      error instanceof UserError
        ? error.message
        : `This is a fault in hazlab; please report it.\n${error instanceof Error ? error.stack : error}`,
    );
  }
}

await run();
