import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join, relative, resolve } from 'node:path';
import { unique } from '../../base/collections.ts';
import { followLinks } from '../../os/files.ts';
import type { Exit } from '../../os/process.ts';
import { execute } from '../../os/process.ts';
import { editedTexts } from '../../source/diff.ts';
import type { Edit } from '../../source/file.ts';
import type { Project } from '../../source/project.ts';
import { templateText } from '../../text/template-files.ts';
import type { CompileCommand } from '../../workload/commands.ts';
import type { Workspace } from '../../workload/workspace.ts';

/** A translation unit. */
export interface Unit extends CompileCommand {
  /** All that it reads, by path from the root. */
  files: Set<string>;
}

/** Options that write files, or that change how paths and diagnostics are printed. */
const IN_THE_WAY =
  /^-(M|Wp,-M|o|save-temps|f\w+-prefix-map|f(color-)?diagnostics|fmessage-length|fmax-errors|Wfatal|ftime-)/;
/** What preprocessed text needs: the dialect and the target, and no warnings, optimisation or instrumentation. */
const OF_THE_DIALECT =
  /^-(-?std|ansi|m(?!llvm)|-?target=|f(?!lto|sanitize|no-sanitize|profile|debug|plugin|openmp-simd))/;

/** Runs the build's own compiler commands again, on a built tree that it may edit. */
export class Compiler {
  units: Unit[] = [];
  private written: string[] = [];
  private readonly prelude: string;

  private constructor(
    readonly workspace: Workspace,
    readonly project: Project,
    private readonly signal: AbortSignal,
  ) {
    this.prelude = `${workspace.newPath('prelude')}.h`;
    writeFileSync(this.prelude, templateText('fixes/prelude.h'));
  }

  /** The tree must be mounted. A source that no longer compiles, as a configure script's test, is no unit. */
  static async open(
    workspace: Workspace,
    project: Project,
    commands: readonly CompileCommand[],
    signal: AbortSignal,
  ): Promise<Compiler> {
    const compiler = new Compiler(workspace, project, signal);
    const present = commands.filter(({ directory, source }) => existsSync(resolve(directory, source)));
    const units = await inParallel(present, async (command): Promise<Unit[]> => {
      const { ok, stdout } = await compiler.compile(command, ['-M', '-MT', 'unit']);
      const names =
        stdout
          .replaceAll('\\\n', ' ')
          .match(/(?:\\.|\S)+/g)
          ?.slice(1) ?? [];
      const files = names.map((name) => compiler.pathOf(command, name.replace(/\\(.)|\$(\$)/g, '$1$2')));
      return ok ? [{ ...command, files: new Set(files) }] : [];
    });
    compiler.units = units.flat();
    return compiler;
  }

  /** From the root, with links followed. It starts with `..` for a file outside. */
  pathOf({ directory }: CompileCommand, name: string): string {
    return relative(this.workspace.home, followLinks(resolve(directory, name)));
  }

  seeing(edits: readonly Edit[]): Unit[] {
    const paths = unique(edits.map(({ path }) => path));
    return this.units.filter(({ files }) => paths.some((path) => files.has(path)));
  }

  /** Leaves the tree with these edits and no others. */
  edit(edits: readonly Edit[]): void {
    const texts = editedTexts(this.project, edits, { isFormatted: false });
    for (const path of unique([...this.written, ...texts.keys()])) {
      const copy = join(this.workspace.home, path);
      rmSync(copy, { force: true });
      writeFileSync(copy, texts.get(path) ?? this.project.files.get(path)?.text ?? '', 'latin1');
    }
    this.written = [...texts.keys()];
  }

  compile(command: CompileCommand, flags: readonly string[]): Promise<Exit> {
    const options = command.options.filter((option) => !IN_THE_WAY.test(option));
    return this.run(command, [...options, ...flags, '-x', command.language, command.source]);
  }

  /** With the prelude, a character for each byte. */
  async preprocess(unit: Unit): Promise<string | undefined> {
    const output = this.workspace.newPath('preprocessed');
    const { ok } = await this.compile(unit, ['-E', '-w', '-include', this.prelude, '-o', output]);
    const text = ok ? readFileSync(output, 'latin1') : undefined;
    rmSync(output, { force: true });
    return text;
  }

  /** Compiles preprocessed text to an object that has the whole of every type in its debug information. */
  async describe(unit: Unit, text: string, isCxx: boolean, object: string): Promise<Exit> {
    writeFileSync(`${object}.i`, text, 'latin1');
    const own = isClang(unit) ? ['-fstandalone-debug', '-ferror-limit=0'] : ['-femit-class-debug-always'];
    const options = unit.options.filter((option) => OF_THE_DIALECT.test(option) && !IN_THE_WAY.test(option));
    const language = isCxx ? 'c++-cpp-output' : 'cpp-output';
    const flags = [...options, ...own, '-gdwarf-4', '-Wno-narrowing', '-c', '-o', object];
    return this.run(unit, [...flags, '-x', language, `${object}.i`]).finally(() => rmSync(`${object}.i`));
  }

  private run(command: CompileCommand, args: readonly string[]): Promise<Exit> {
    const plain = isClang(command)
      ? ['-Qunused-arguments', '-fno-caret-diagnostics']
      : ['-fno-diagnostics-show-caret'];
    const { workspace } = this;
    return execute(command.driver, [...plain, ...args], {
      ...{ cwd: command.directory, argv0: command.argv0, signal: this.signal },
      env: { ...workspace.env, LC_ALL: 'C' },
    });
  }
}

function isClang({ driver }: CompileCommand): boolean {
  return basename(driver).startsWith('clang');
}

export async function inParallel<T, R>(items: readonly T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const [results, queue] = [[] as R[], items.entries()];
  const worker = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, worker));
  return results;
}
