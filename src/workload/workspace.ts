import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { getOrCreate, unique } from '../base/collections.ts';
import { UserError } from '../base/errors.ts';
import { followLinks } from '../os/files.ts';
import { isInside } from '../os/paths.ts';
import { C_SOURCE } from '../source/names.ts';
import type { Tree } from './compile.ts';
import { assembleGaps, type Gaps } from './layout/gaps.ts';
import { Shell, type ShellExit } from './shell.ts';
import { type Tools, toolsIn } from './tools.ts';
import type { Changes } from './tree/changes.ts';
import { copySource, relocate } from './tree/copy.ts';
import { mirrorRepository, NO_REPOSITORY, prefixOf, SUBFOLDER_GIT } from './tree/repository.ts';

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
  /** One that must come even before the user's own, such as an allocator. */
  preloadFirst?: string;
  env?: NodeJS.ProcessEnv;
  /** What it reads is recorded, since a verdict depends on that. */
  isWatched?: boolean;
}

/**
 * A private place to build and run a user's program. Trees are kept side by side, and whichever is needed is renamed
 * to `home`. So every arm is built and run at the very same path, and a copy of a built tree builds incrementally.
 */
export class Workspace {
  /** The source as it was when the workspace was opened. It is never built. */
  readonly source: string;
  readonly home: string;
  /** In epoch milliseconds. */
  readonly openedAt = Date.now();
  /** A plain copy, since every read of process.env is a call into Node. */
  readonly env: NodeJS.ProcessEnv;
  /** The file that lists what each command has read. */
  private readonly reads = new Map<string, string>();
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
    this.env = { ...(options.env ?? process.env), ...NO_REPOSITORY };
    this.source = join(scratch, 'source');
    // A subfolder keeps its place in its repository, where git looks for its files.
    const [top, prefix] = [join(scratch, 'home'), prefixOf(root)];
    const place = (prefix || basename(root)).replace(/[^\w./-]/g, '_') || 'project';
    this.home = resolve(top, place);
    mkdirSync(dirname(this.home), { recursive: true });
    copySource(root, this.source, this.home, [scratch, ...(options.skipped ?? []).map(followLinks)]);
    if (!prefix) return;
    mirrorRepository(root, join(this.source, SUBFOLDER_GIT), place);
    writeFileSync(join(top, '.git'), `gitdir: ${join(this.home, SUBFOLDER_GIT)}\n`);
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

  /** Runs one of the user's commands in a tree, with their environment and, if given, a library of ours. */
  async run(tree: Tree, command: string, options: RunOptions): Promise<ShellExit> {
    const { seconds, timed, preload, preloadFirst, env, isWatched } = options;
    this.mount(tree.path);
    const base = { ...this.env, ...tree.env };
    const libraries = [tree.preload, preload, isWatched && this.tools.readWatcher].filter(Boolean);
    const preloaded = libraries.length > 0 && {
      HAZLAB_READS: isWatched ? this.readsFile(command) : undefined,
      LD_PRELOAD: [preloadFirst, base.LD_PRELOAD, ...libraries].filter(Boolean).join(':'),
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

  /** The records of templates/program/read-watcher.c, from every watched run of a command. */
  readsOf(command: string): string[] {
    return readFileSync(this.readsFile(command), 'utf8').split('\0').filter(Boolean);
  }

  /** The files in the tree that these commands have read, by path from its root. */
  filesReadBy(commands: readonly (string | undefined)[]): string[] {
    return unique(commands.flatMap((command) => (command ? this.readsOf(command) : [])))
      .filter((record) => record.startsWith('r') && isInside(this.home, resolve(record.slice(1))))
      .map((record) => relative(this.home, record.slice(1)));
  }

  private readsFile(command: string): string {
    return getOrCreate(this.reads, command, () => {
      const path = this.newPath('reads');
      writeFileSync(path, '');
      return path;
    });
  }
}

export function sourceRoot(source: string): string {
  if (!statSync(source, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`--source is ${source}, which is not a directory. Give the project's root.`);
  return realpathSync(source);
}
