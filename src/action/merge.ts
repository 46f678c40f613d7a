import { attempt, UserError } from '../base/errors.ts';
import type { Bot } from '../bot/bot.ts';
import { SUMMARY_BYTES } from '../bot/comment.ts';
import { accept } from '../bot/deliveries.ts';
import { readFlameGraph, readPull, readRequest } from '../bot/files.ts';
import { endingOf, mergeResults } from '../bot/merging.ts';
import { publish } from '../bot/publish.ts';
import { requestIn } from '../bot/requests.ts';
import { isFollowed } from '../bot/revision.ts';
import type { Request } from '../bot/state.ts';
import { RequestId } from '../bot/state.ts';
import { acceptWorkloads } from '../bot/workloads/deliveries.ts';
import { endingOfWorkloads, mergeWorkloads } from '../bot/workloads/merging.ts';
import { upload } from '../github/artifacts.ts';
import { type Check, setCheck } from '../github/checks.ts';
import type { Event } from '../github/event.ts';
import { validate } from '../input/validate.ts';
import { reportHtml } from '../report/html.ts';
import { BARE_FRAME, reportMarkdown } from '../report/markdown.ts';
import type { Received } from './receiving.ts';
import { receive } from './receiving.ts';
import { connect, input, present, pullOfRun, setOutputs, warn, writeSummary } from './step.ts';

const SUPERSEDED: Check = {
  conclusion: 'neutral',
  title: 'Superseded',
  summary: 'The pull request moved on before this commit was measured. The results are in the store.',
};

export async function merge(event: Event): Promise<void> {
  const id = validate(
    RequestId,
    input('request'),
    'The input request',
    "Pass the plan job's request output.",
  );
  const number = pullOfRun(event);
  const bot = await connect(event, number);
  const draft = await bot.branch.open();
  const followed = number
    ? await attempt(
        () => readPull(draft, number),
        () => {},
      )
    : undefined;
  const request = requestIn(followed, id) ?? (await readRequest(draft, id));
  if (!request)
    throw new UserError(
      `There is no request ${id} on ${bot.branch.name}, so no result can be accepted. Requests are kept for 14 days.`,
    );
  const { deliveries, outage } = await receive();
  if (request.workloads) return mergeProgramResults(bot, event, request, { deliveries, outage });
  const accepted = accept(request, deliveries, warn);
  const ending = endingOf(request, accepted, input('conclusion') ?? 'success', outage);
  const { report, state, superseded } = await mergeResults(bot, request, accepted, ending);
  if (state) {
    present(bot, state, true);
    setOutputs({ 'comment-url': await publish(bot, state) });
  } else {
    const notices = [
      request.pull &&
        'The results are stored. The pull request has moved on, so its comment is left as it is.',
      ending.trouble,
    ];
    writeSummary(
      reportMarkdown(
        report,
        { ...BARE_FRAME, notices: notices.flatMap((notice) => notice || []) },
        SUMMARY_BYTES,
      ),
    );
  }
  if (bot.dryRun) return;
  if (superseded && request.pull && !(await isFollowed(bot, request.pull)))
    await setCheck(bot.client, request.pull.head, SUPERSEDED);
  const flame = state && (await readFlameGraph(draft, state.number));
  await upload(
    `hazlab-report-${event.runAttempt}`,
    { 'report.html': reportHtml(state ?? report, accepted, flame) },
    warn,
  );
  if (outage && ending.trouble) throw new UserError(ending.trouble);
}

async function mergeProgramResults(
  bot: Bot,
  event: Event,
  request: Request,
  { deliveries, outage }: Received,
): Promise<void> {
  const accepted = acceptWorkloads(request, deliveries, bot.config, warn);
  const ending = endingOfWorkloads(request, accepted, input('conclusion') ?? 'success', outage);
  const state = await mergeWorkloads(bot, request, accepted, ending, process.env.GITHUB_WORKSPACE ?? '.');
  if (!state) {
    writeSummary('The pull request has moved on, so its comment is left as it is.');
    if (request.pull && !bot.dryRun && !(await isFollowed(bot, request.pull)))
      await setCheck(bot.client, request.pull.head, SUPERSEDED);
    return;
  }
  present(bot, state, true);
  setOutputs({ 'comment-url': await publish(bot, state) });
  if (!bot.dryRun)
    await upload(`hazlab-report-${event.runAttempt}`, { 'report.html': reportHtml(state, []) }, warn);
}
