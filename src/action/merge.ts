import { UserError } from '../base/errors.ts';
import { SUMMARY_BYTES } from '../bot/comment.ts';
import { accept } from '../bot/deliveries.ts';
import { readFlameGraph, readRequest } from '../bot/files.ts';
import { endingOf, mergeResults } from '../bot/merging.ts';
import { publish } from '../bot/publish.ts';
import { RequestId } from '../bot/state.ts';
import { upload } from '../github/artifacts.ts';
import { type Check, setCheck } from '../github/checks.ts';
import type { Event } from '../github/event.ts';
import { validate } from '../input/validate.ts';
import { reportHtml } from '../report/html.ts';
import { BARE_FRAME, reportMarkdown } from '../report/markdown.ts';
import { receive } from './receiving.ts';
import { connect, input, present, setOutputs, warn, writeSummary } from './step.ts';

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
  const bot = await connect(event);
  const request = await readRequest(await bot.branch.open(), id);
  if (!request)
    throw new UserError(
      `There is no request ${id} on ${bot.branch.name}, so no result can be accepted. Requests are kept for 14 days.`,
    );
  const { deliveries, outage } = await receive();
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
  if (superseded && request.pull) await setCheck(bot.client, request.pull.head, SUPERSEDED);
  const flame = state && (await readFlameGraph(await bot.branch.open(), state.number));
  await upload(
    `hazlab-report-${event.runAttempt}`,
    { 'report.html': reportHtml(state ?? report, accepted, flame) },
    warn,
  );
  if (outage && ending.trouble) throw new UserError(ending.trouble);
}
