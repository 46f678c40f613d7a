import { randomInt } from 'node:crypto';
import { mkdirSync, mkdtempSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { unique } from '../../base/collections.ts';
import { UserError } from '../../base/errors.ts';
import { followLinks } from '../../os/files.ts';
import { C_SOURCE } from '../../source/names.ts';
import type { Gaps } from './layout/gaps.ts';
import { assembleGaps } from './layout/gaps.ts';
import type { ShellExit } from './shell.ts';
import { Shell } from './shell.ts';
import type { Tools } from './tools.ts';
import { toolsIn } from './tools.ts';
import type { Changes } from './tree/changes.ts';
import { copySource, relocate } from './tree/copy.ts';

export interface WorkspaceOptions {
  /** The user's tree, which is only read. */
  source: string;
  /** Paths in it that are not copied. */
  skipped?: readonly string[];
  /** The environment of every command; by default ours. */
  env?: NodeJS.ProcessEnv;
  cores?: readonly number[];
  signal?: AbortSignal;
}

export interface RunOptions {
  seconds: number;
  timed?: boolean;
  /** Libraries of ours, set apart by colons. */
  preload?: string;
  env?: NodeJS.ProcessEnv;
  /** What it reads has no bearing on a verdict. */
  unwatched?: boolean;
}

/**
 * A private place to build and run a user's program. Trees are kept side by side, and whichever is needed is renamed
 * to `home`. So every arm is built and run at the very same path, and a copy of a built tree builds incrementally.
 */
export class Workspace {
  /** The source as it was when the workspace was opened. It is never built. */
  readonly source: string;
  readonly home: string;
  /** A plain copy, since every read of process.env is a call into Node. */
  private readonly env: NodeJS.ProcessEnv;
  private mounted?: string;
  private assembled?: Promise<Gaps>;
  private serial = 0;

  private constructor(
    readonly root: string,
    readonly scratch: string,
    readonly tools: Tools,
    private readonly shell: Shell,
    private readonly options: WorkspaceOptions,
  ) {
    this.env = { ...(options.env ?? process.env) };
    this.source = join(scratch, 'source');
    this.home = join(scratch, 'home', basename(root).replace(/[^\w.-]/g, '_') || 'project');
    mkdirSync(dirname(this.home));
    copySource(root, this.source, this.home, [scratch, ...(options.skipped ?? []).map(followLinks)]);
  }

  static async open<T>(options: WorkspaceOptions, work: (workspace: Workspace) => Promise<T>): Promise<T> {
    const root = sourceRoot(options.source);
    // LD_PRELOAD and make cannot name a path that has a space or a colon.
    const scratch = realpathSync(
      mkdtempSync(join(/^[\w./-]+$/.test(tmpdir()) ? tmpdir() : '/tmp', 'hazlab-')),
    );
    let shell: Shell | undefined;
    try {
      const tools = await toolsIn(join(scratch, 'tools'), options.signal);
      shell = new Shell(tools.launcher, options.cores, options.signal);
      return await work(new Workspace(root, scratch, tools, shell, options));
    } finally {
      await shell?.close();
      rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
    }
  }

  get signal(): AbortSignal | undefined {
    return this.options.signal;
  }

  /** The same for every build, so that both arms draw from the same layouts. */
  gaps(): Promise<Gaps> {
    this.assembled ??= assembleGaps(join(this.scratch, 'gaps'), this.signal);
    return this.assembled;
  }

  /** A path in the workspace that nothing else has. */
  newPath(kind: string): string {
    return join(this.scratch, `${kind}-${++this.serial}`);
  }

  /** Puts a tree at `home`, and the one that was there back in its own place. */
  mount(tree: string | undefined): void {
    if (this.mounted === tree) return;
    if (this.mounted) renameSync(this.home, this.mounted);
    if (tree) renameSync(tree, this.home);
    this.mounted = tree;
  }

  discard(tree: string): void {
    if (this.mounted === tree) this.mount(undefined);
    rmSync(tree, { recursive: true, force: true });
  }

  /** Text with the user's root replaced by `home`: a command that named the original would time it in both arms. */
  relocated(text: string): string {
    const roots = unique([this.root, resolve(this.options.source)]);
    return relocate(
      text,
      roots.map((root) => [root, this.home]),
    );
  }

  /** Changes whose build files and scripts name `home` in place of the user's root, as the copy's do. */
  relocatedChanges(changes: Changes): Changes {
    return new Map(
      [...changes].map(([path, change]) =>
        !change || 'link' in change || C_SOURCE.test(path) || !change.content.includes(this.root)
          ? [path, change]
          : [path, { ...change, content: Buffer.from(this.relocated(String(change.content))) }],
      ),
    );
  }

  /** Runs one of the user's commands in the mounted tree, with their environment and, if given, a library of ours. */
  async run(command: string, { seconds, timed, preload, env }: RunOptions): Promise<ShellExit> {
    const base = this.env;
    const preloaded = preload && {
      LD_PRELOAD: [base.LD_PRELOAD, preload].filter(Boolean).join(':'),
      // AddressSanitizer otherwise refuses to start behind a preloaded library.
      ASAN_OPTIONS: ['verify_asan_link_order=0', base.ASAN_OPTIONS].filter(Boolean).join(':'),
    };
    const whole = { ...base, PWD: this.home, ...preloaded, ...env };
    return this.shell.run({
      command: this.relocated(command),
      directory: this.home,
      env: whole,
      seconds,
      timed,
    });
  }

  /** Runs a command with its heap and stacks at new offsets. The environment's size moves the first stack, even of a static program. */
  runAtRandom(command: string, seconds: number, env?: NodeJS.ProcessEnv): Promise<ShellExit> {
    return this.run(command, {
      seconds,
      timed: true,
      preload: this.tools.placement,
      env: { HAZLAB_PADDING: '.'.repeat(randomInt(4096)), ...env },
    });
  }
}

export function sourceRoot(source: string): string {
  if (!statSync(source, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`--source is ${source}, which is not a directory. Give the project's root.`);
  return realpathSync(source);
}
