import * as z from 'zod';
import { type Client, hasStatus } from './client.ts';

export const Comment = z.object({
  id: z.int(),
  body: z.string().default(''),
  html_url: z.string(),
  /** Of a review comment. Null once a push has changed its lines, which GitHub shows as outdated. */
  line: z.int().nullish(),
  user: z.object({ login: z.string() }).nullable(),
});
export type Comment = z.infer<typeof Comment>;

/** Marks the one report on a pull request. A reply's marker has more words. */
export const REPORT_MARKER = '<!-- hazlab -->';
const MARKED = /^<!-- hazlab[^>]*-->/;

export function markerOf(body: string): string {
  return MARKED.exec(body)?.[0] ?? '';
}

/** Our comments on one pull request. Each starts with a marker, which is how it is found again. */
export class Comments {
  private user?: Promise<string | undefined>;
  private readonly known = new Map<string, Comment>();

  constructor(
    private readonly client: Client,
    private readonly number: number,
    private readonly botLogin: string,
  ) {}

  /** Makes the comment with this body's marker read so. Without `create`, only one that exists is edited. */
  async upsert(body: string, create = true): Promise<string | undefined> {
    const marker = markerOf(body);
    const find = async (): Promise<Comment | undefined> => (await this.conversation(marker))[0];
    let comment = this.known.get(marker) ?? (await find());
    if (!comment && !create) return undefined;
    if (!comment) {
      comment = await this.client.once(
        'POST /issues/{issue_number}/comments',
        { issue_number: this.number, body },
        Comment,
        find,
      );
      if (!(await this.isOurs(comment))) {
        this.client.warn(
          `Set \`bot-login: ${comment.user?.login}\` in .github/hazlab.yml, or each run will post a new comment.`,
        );
      }
    } else if (comment.body !== body || this.known.has(marker)) {
      comment = await this.client.call(
        'PATCH /issues/comments/{comment_id}',
        { comment_id: comment.id, body },
        Comment,
      );
    }
    this.known.set(marker, comment);
    return comment.html_url;
  }

  async acknowledge(commentId: number, place: 'issues' | 'pulls'): Promise<void> {
    try {
      await this.client.call(
        `POST /${place}/comments/{comment_id}/reactions`,
        { comment_id: commentId, content: 'eyes' },
        z.unknown(),
      );
    } catch (error) {
      // A reply follows, and reports the same trouble if it has it.
      if (!hasStatus(error, 403, 404)) throw error;
    }
  }

  private async conversation(marker: string): Promise<Comment[]> {
    const all = await this.client.pages(
      'GET /issues/{issue_number}/comments',
      { issue_number: this.number },
      Comment,
    );
    return this.ours(all.filter(({ body }) => markerOf(body) === marker));
  }

  async ours(comments: readonly Comment[]): Promise<Comment[]> {
    const marked = comments.filter(({ body }) => markerOf(body));
    const verdicts = await Promise.all(marked.map((comment) => this.isOurs(comment)));
    return marked.filter((_, index) => verdicts[index]);
  }

  /** Anyone can paste a marker, so the author must match too. */
  private async isOurs({ user }: Comment): Promise<boolean> {
    if (!user || user.login.endsWith('[bot]')) return user?.login === this.botLogin;
    this.user ??= this.client.user();
    return user.login === (await this.user);
  }
}
