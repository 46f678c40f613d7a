import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Parser } from 'web-tree-sitter';
import { compareText, getOrCreate, unique } from '../base/collections.ts';
import type { Origin } from './file.ts';
import { SourceFile } from './file.ts';
import { Includes } from './includes.ts';
import { annotationsIn } from './masking.ts';
import { BUILD_FILE, C_SOURCE, TRANSLATION_UNIT } from './names.ts';

const LARGEST_FILE = 2 ** 23;

/** The C and C++ sources under a root. Links are not followed, so no path leads outside it. */
export class Project {
  readonly files = new Map<string, SourceFile>();
  /** Every other file, by its path from the root. */
  readonly otherPaths: string[] = [];
  /** The text of the build files. */
  private recipes = '';
  private macros?: Set<string>;
  private graph?: Includes;
  private words?: Map<string, SourceFile[]>;

  private constructor(
    readonly root: string,
    private readonly parser: Parser,
    private readonly buildCommand: string,
  ) {}

  static async open(root: string, buildCommand = ''): Promise<Project> {
    const { loadParser } = await import('./parser.ts');
    const project = new Project(root, await loadParser(), buildCommand);
    project.read('');
    return project;
  }

  /** A file of preprocessed text. */
  expanded(path: string, text: string, origins: readonly Origin[]): SourceFile {
    return new SourceFile(path, text, this.parser, () => new Set(), origins);
  }

  withFiles(files: readonly SourceFile[]): Project {
    const project = new Project(this.root, this.parser, this.buildCommand);
    for (const file of files) project.files.set(file.path, file);
    return project;
  }

  private read(directory: string): void {
    const entries = readdirSync(join(this.root, directory), { withFileTypes: true }).sort((a, b) =>
      compareText(a.name, b.name),
    );
    const has = (name: string): boolean => entries.some((entry) => entry.name === name);
    // Generated files and hazlab's own bundles are not the user's source.
    if (
      directory &&
      ((has('CMakeCache.txt') && !has('CMakeLists.txt')) || has('hypothesis.json') || has('experiment.json'))
    )
      return;
    for (const entry of entries) {
      const path = join(directory, entry.name);
      if (entry.isDirectory() && !/^(\.git|node_modules|CMakeFiles)$/.test(entry.name)) this.read(path);
      const isSource = C_SOURCE.test(path);
      if (entry.isFile() && !isSource) this.otherPaths.push(path);
      if (
        !entry.isFile() ||
        !(isSource || BUILD_FILE.test(entry.name) || entry.name === 'build.sh') ||
        statSync(join(this.root, path)).size > LARGEST_FILE
      )
        continue;
      const text = readFileSync(join(this.root, path), 'latin1');
      if (!isSource) this.recipes += `\n${text.replace(/#.*/g, '')}`;
      else if (!text.includes('\0'))
        this.files.set(path, new SourceFile(path, text, this.parser, () => this.annotations()));
    }
  }

  private annotations(): Set<string> {
    this.macros ??= annotationsIn([...this.files.values()].map(({ code }) => code));
    return this.macros;
  }

  get includes(): Includes {
    this.graph ??= new Includes(this.files.values());
    return this.graph;
  }

  /** The files whose code has this identifier. */
  mentioning(word: string): SourceFile[] {
    if (!this.words) {
      this.words = new Map();
      for (const file of this.files.values())
        for (const each of new Set(file.code.match(/[A-Za-z_]\w*/g)))
          getOrCreate(this.words, each, () => []).push(file);
    }
    return this.words.get(word) ?? [];
  }

  /** The files that can see a name declared in `home`. */
  usersOf(word: string, home: SourceFile): SourceFile[] {
    return TRANSLATION_UNIT.test(home.path) ? [home] : this.mentioning(word);
  }

  /** `both` is a header that may be read by either compiler. */
  languageOf(file: SourceFile): 'c' | 'c++' | 'both' {
    if (file.path.endsWith('.c')) return 'c';
    if (!/\.(h|inc|def)$/.test(file.path)) return 'c++';
    const paths = [...this.files.keys()];
    if (!paths.some((path) => path.endsWith('.c')) || /\b(namespace|template|class)\b|::/.test(file.code))
      return 'c++';
    return paths.some((path) => TRANSLATION_UNIT.test(path) && !/\.[cS]$/.test(path)) ||
      file.code.includes('__cplusplus')
      ? 'both'
      : 'c';
  }

  /** The names beside the root that the build may reach as `../name`. */
  get siblings(): string[] {
    const names = [...`${this.buildCommand}\n${this.recipes}`.matchAll(/\.\.\/(\w[\w.+-]*)/g)].map(
      ([, name = '']) => name,
    );
    return unique(names).filter(
      (name) => name !== basename(this.root) && existsSync(join(this.root, '..', name)),
    );
  }

  /** Whether the build files make or install a library, whose users are out of sight. */
  get isLibrary(): boolean {
    return /add_library|\blibrary\s*\(|_L(TL)?IBRARIES|-shared\b|\b(ar|AR\)) +-?[a-z]*r|install.*include/i.test(
      `${this.buildCommand}\n${this.recipes}`,
    );
  }

  /** Whether C is compiled as strict ISO C, which hides most of what Linux's headers declare. */
  get isStrictC(): boolean {
    return /-std=c\d\d|C_EXTENSIONS\s+(OFF|NO)/.test(`${this.buildCommand}\n${this.recipes}`);
  }
}
