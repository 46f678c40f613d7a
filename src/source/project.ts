import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Parser } from 'web-tree-sitter';
import { compareText, getOrCreate } from '../base/collections.ts';
import { SourceFile } from './file.ts';
import { Includes } from './includes.ts';
import { annotationsIn } from './masking.ts';
import { BUILD_FILE, C_SOURCE, TRANSLATION_UNIT } from './names.ts';

const LARGEST_FILE = 2 ** 23;
const DRAFT_YEARS: Partial<Record<string, number>> = { 98: 1998, '0x': 2011, '1y': 2014, '1z': 2017 };

/** The C and C++ sources under a root. Links are not followed, so no path leads outside it. */
export class Project {
  readonly files = new Map<string, SourceFile>();
  /** Every other file, by its path from the root. */
  readonly otherPaths: string[] = [];
  /** The build files and the build's command, in which the language's version is looked for. */
  private recipes: string;
  private macros?: Set<string>;
  private graph?: Includes;
  private words?: Map<string, SourceFile[]>;

  private constructor(
    readonly root: string,
    private readonly parser: Parser,
    private readonly buildCommand: string,
  ) {
    this.recipes = '';
    this.read('');
  }

  static async open(root: string, buildCommand = ''): Promise<Project> {
    const { loadParser } = await import('./parser.ts');
    return new Project(root, await loadParser(), buildCommand);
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

  /** The year of the oldest C++ that the build asks for, if it says. */
  get cxxYear(): number | undefined {
    const yearsIn = (text: string): number[] =>
      [...text.matchAll(/(?:CXX_STANDARD[ =]+|cxx_std_|std=(?:c|gnu)\+\+)(\d[\dxyzabc])/g)].map(
        ([, year = '']) => DRAFT_YEARS[year] ?? (year.startsWith('2') ? 2020 : 2000 + Number(year)),
      );
    const years = yearsIn(this.buildCommand).length > 0 ? yearsIn(this.buildCommand) : yearsIn(this.recipes);
    return years.length > 0 ? Math.min(...years) : undefined;
  }

  /** Whether `new` is known to honour any alignment, as it does from C++17 on. */
  get hasAlignedNew(): boolean {
    const all = `${this.buildCommand}\n${this.recipes}`;
    return !all.includes('-fno-aligned-') && (all.includes('-faligned-new') || (this.cxxYear ?? 0) >= 2017);
  }

  get isBeforeC11(): boolean {
    return /-std=(c|gnu)(89|9\w)|-ansi|\bC_STANDARD[ =]+9\d|c_std_9\d|c_std=\w+9\d/.test(
      `${this.buildCommand}\n${this.recipes}`,
    );
  }

  /** Whether C is compiled as strict ISO C, which hides most of what Linux's headers declare. */
  get isStrictC(): boolean {
    return /-std=c\d\d|C_EXTENSIONS\s+(OFF|NO)/.test(`${this.buildCommand}\n${this.recipes}`);
  }
}
