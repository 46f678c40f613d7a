import * as z from 'zod';
import { attempt } from '../base/errors.ts';
import { templateText } from '../text/template-files.ts';
import { type Client, hasStatus } from './client.ts';
import { Comment, type Comments, markerOf } from './comments.ts';
import { FullDatabaseId, nodesOf } from './foresee.ts';

export interface InlineComment {
  path: string;
  line: number;
  /** For a range of lines, its first. */
  start_line?: number;
  start_side?: 'RIGHT';
  /** Starts with its marker. */
  body: string;
}

const ThreadsReply = z.object({
  repository: z.object({
    pullRequest: z.object({
      reviewThreads: nodesOf(
        z.object({
          id: z.string(),
          isResolved: z.boolean(),
          comments: nodesOf(z.object({ fullDatabaseId: FullDatabaseId })),
        }),
      ),
    }),
  }),
});

/** The marker of a thread that is still open, with the finding that it is about. */
const OPEN = /^<!-- hazlab:(?:finding|fix) (\S+)/;

/** GitHub lets nobody commit a suggestion whose lines a push has changed. */
function isOutdatedSuggestion({ body, line }: Comment): boolean {
  return line === null && body.startsWith('<!-- hazlab:fix ');
}

const REPLACED = "**Outdated**: a push changed these lines. hazlab's comment has the patch for the head.";

export interface Review {
  commit: string;
  summary: string;
  wanted: readonly InlineComment[];
  /** How many threads may be open. */
  limit: number;
  /** What to put in place of a finding's comment if its thread should end, in Markdown. */
  closingWords(hypothesisId: string): string | undefined;
}

/** Our review threads on one pull request. */
export class Threads {
  constructor(
    private readonly client: Client,
    private readonly number: number,
    private readonly comments: Comments,
  ) {}

  /** The comments that start our open threads, but for suggestions that can no longer be committed. */
  async standing(): Promise<Comment[]> {
    return (await this.posted()).filter((each) => OPEN.test(each.body) && !isOutdatedSuggestion(each));
  }

  /** Ends the threads that are settled, and opens those that are wanted and not there yet. Returns whether it opened any. */
  async update({ commit, summary, wanted, limit, closingWords }: Review): Promise<boolean> {
    const before = (await this.posted()).filter(({ body }) => OPEN.test(body));
    const closed: number[] = [];
    for (const each of before) {
      const { id, body } = each;
      const isWanted = wanted.some((comment) => markerOf(comment.body) === markerOf(body));
      const hypothesisId = OPEN.exec(body)?.[1] ?? '';
      const words = isWanted ? isOutdatedSuggestion(each) && REPLACED : closingWords(hypothesisId);
      if (!words) continue;
      await this.client.call(
        'PATCH /pulls/comments/{comment_id}',
        { comment_id: id, body: `<!-- hazlab:closed ${hypothesisId} -->\n${words}` },
        z.unknown(),
      );
      closed.push(id);
    }
    if (closed.length > 0)
      await attempt(
        () => this.resolve(closed),
        (message) => this.client.warn(`A settled thread was left unresolved. ${message}`),
      );

    const open = before.filter(({ id }) => !closed.includes(id)).map(({ body }) => markerOf(body));
    const comments = wanted
      .filter(({ body }) => !open.includes(markerOf(body)))
      .slice(0, Math.max(0, limit - open.length));
    if (comments.length === 0) return false;
    const review = {
      pull_number: this.number,
      commit_id: commit,
      event: 'COMMENT',
      body: summary,
      comments: comments.map((comment) => ({ ...comment, side: 'RIGHT' })),
    };
    try {
      await this.client.once('POST /pulls/{pull_number}/reviews', review, z.unknown(), () =>
        this.find(comments[0]?.body ?? ''),
      );
      return true;
    } catch (error) {
      // One line that has left the diff refuses the whole review, and the main comment says it all anyway.
      if (!hasStatus(error, 422)) throw error;
      this.client.warn(`No inline comments were posted. ${error.message}`);
      return false;
    }
  }

  /** Answers in a thread, once. `thread` is its first comment. */
  async reply(thread: number, body: string): Promise<void> {
    if (await this.find(body)) return;
    const parameters = { pull_number: this.number, comment_id: thread, body };
    await this.client.once(
      'POST /pulls/{pull_number}/comments/{comment_id}/replies',
      parameters,
      z.unknown(),
      () => this.find(body),
    );
  }

  private async posted(): Promise<Comment[]> {
    return this.comments.ours(
      await this.client.pages('GET /pulls/{pull_number}/comments', { pull_number: this.number }, Comment),
    );
  }

  private async find(body: string): Promise<Comment | undefined> {
    return (await this.posted()).find((each) => markerOf(each.body) === markerOf(body));
  }

  /** An unresolved thread can block a merge, and only GraphQL can resolve one. */
  private async resolve(comments: readonly number[]): Promise<void> {
    const { repository } = await this.client.query(
      templateText('github/threads.graphql'),
      { number: this.number },
      ThreadsReply,
    );
    for (const {
      id,
      isResolved,
      comments: {
        nodes: [first],
      },
    } of repository.pullRequest.reviewThreads.nodes)
      if (!isResolved && comments.includes(first?.fullDatabaseId ?? 0))
        await this.client.query(templateText('github/resolve.graphql'), { id }, z.unknown());
  }
}
