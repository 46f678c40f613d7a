import { attempt, UserError } from '../base/errors.ts';
import { SUMMARY_BYTES } from '../bot/comment.ts';
import { readFlameGraph, readPull, readRequest } from '../bot/files.ts';
import { endingOf, mergeResults } from '../bot/merging.ts';
import { outcomeOfModels } from '../bot/models.ts';
import { publish } from '../bot/publish.ts';
import { requestIn } from '../bot/requests.ts';
import { isFollowed } from '../bot/revision.ts';
import { RequestId } from '../bot/state.ts';
import { outcomeOfWorkloads } from '../bot/workloads/outcome.ts';
import { upload } from '../github/artifacts.ts';
import { type Check, failureOn, setCheck } from '../github/checks.ts';
import type { Event } from '../github/event.ts';
import { validate } from '../input/validate.ts';
import { reportHtml } from '../report/html.ts';
import { BARE_FRAME, reportMarkdown } from '../report/markdown.ts';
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
  const followed = number ? await attempt(() => readPull(draft, number)) : undefined;
  const request = requestIn(followed, id) ?? (await readRequest(draft, id));
  if (!request)
    throw new UserError(
      `There is no request ${id} on ${bot.branch.name}, so no result can be accepted. Requests are kept for 14 days.`,
    );
  const { deliveries, outage } = await receive();
  const outcome = request.workloads
    ? await outcomeOfWorkloads(bot, request, deliveries, process.env.GITHUB_WORKSPACE ?? '.')
    : outcomeOfModels(request, deliveries, warn);
  const ending = endingOf(request, outcome, input('conclusion') ?? 'success', outage);
  const { report, state, superseded, unstored } = await mergeResults(bot, request, outcome, ending);
  if (unstored) bot.fail(unstored);
  if (state) {
    present(bot, state, true);
    setOutputs({ 'comment-url': await publish(bot, state) });
  } else {
    const notices = [
      unstored,
      request.pull &&
        `${unstored ? '' : 'The results are stored. '}The pull request has moved on, so its comment is left as it is.`,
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
  const left = superseded && request.pull;
  if (left && !(await isFollowed(bot, left)) && !(await failureOn(bot.client, left.head)))
    await setCheck(bot.client, left.head, SUPERSEDED);
  const flame = state && (await readFlameGraph(draft, state.number));
  await upload(
    `hazlab-report-${event.runAttempt}`,
    { 'report.html': reportHtml(state ?? report, outcome.results, flame) },
    warn,
  );
  if (outage && ending.trouble) throw new UserError(ending.trouble);
}
