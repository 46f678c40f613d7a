import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { render } from '../text/templates.ts';

/** A workload to start from, as commented YAML for the settings. It is Make's unless the project has CMake at its root. */
export function suggestedWorkload(root: string): string {
  const read = (name: string): string | undefined =>
    existsSync(join(root, name)) ? readFileSync(join(root, name), 'utf8') : undefined;
  const [lists, makefile] = [
    read('CMakeLists.txt'),
    read('GNUmakefile') ?? read('Makefile') ?? read('makefile'),
  ];
  const targets = lists
    ? lists.matchAll(/add_executable\s*\(\s*([\w.-]+)/gi)
    : makefile?.matchAll(/^(?!(?:all|clean|install|test|check|run)\b)([\w-]+)\s*:(?!=)/gm);
  const names = [...(targets ?? [])].map(([, name = '']) => name);
  const program = names.find((name) => /bench|perf/i.test(name)) ?? names[0] ?? 'bench';
  return render('workflows/workload.yml', {
    name: program.replace(/^\W+/, ''),
    build: lists ? 'cmake -S . -B build -DCMAKE_BUILD_TYPE=Release && cmake --build build -j' : 'make -j',
    run: lists ? `build/${program}` : `./${program}`,
  });
}
