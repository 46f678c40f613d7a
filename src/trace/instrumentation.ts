import { join } from 'node:path';
import { writeFiles } from '../os/files.ts';
import { provideTool } from '../workload/tools.ts';
import type { Flags } from '../workload/variant.ts';
import type { Workspace } from '../workload/workspace.ts';

const HOOKS = ['record.h', 'runtime.h', 'hooks.c'].map((name) => `trace/${name}`);
const SOURCES = [
  ...['blocks.h', 'process.c', 'modules.c', 'threads.c', 'sites.c', 'windows.c'],
  ...['accesses.c', 'atomics.c', 'blocks.c', 'allocators.c', 'locks.c', 'annotations.c'],
].map((name) => `trace/${name}`);

const IS_X64 = process.arch === 'x64';

/** The hooks that are linked into a program need their last call to be a jump. */
const LINKED_FLAGS = [
  '-O2',
  '-fPIC',
  '-fomit-frame-pointer',
  '-foptimize-sibling-calls',
  '-c',
  '-DLINKED_IN',
];

/** The runtime reads its callers' frames, and defines functions that the compiler thinks it knows. */
const RUNTIME_FLAGS = [
  ...['-O2', '-fPIC', '-fno-omit-frame-pointer', '-fno-optimize-sibling-calls'],
  ...['-shared', '-fvisibility=hidden', '-fexceptions', '-fno-builtin', '-U_FORTIFY_SOURCE'],
  ...['-Wl,-z,now', '-pthread', '-ldl'],
  ...(IS_X64 ? ['-mcx16'] : []),
];

/** Marks each function's entry before it is inlined or optimised away. */
const MARK_CALLS = '-finstrument-functions';

const BOTH = [
  // Debug information of one known form. Link-time optimisation would scatter it, and fortifying renames the calls.
  ...[
    '-w',
    '-g2',
    '-gdwarf-4',
    '-gz=none',
    '-gno-split-dwarf',
    '-gcolumn-info',
    '-fno-debug-types-section',
    '-fno-lto',
  ],
  ...['-fno-omit-frame-pointer', '-fno-optimize-sibling-calls', '-U_FORTIFY_SOURCE'],
  ...['memset', 'memcpy', 'memmove', 'bzero', 'strcpy', 'strncpy'].map((name) => `-fno-builtin-${name}`),
];

/** One library serves the program and all its shared libraries. Gives its path. */
export function runtimeIn(workspace: Workspace): Promise<string> {
  return provideTool(
    workspace.newPath('runtime'),
    [...HOOKS, ...SOURCES],
    'libhazlab-trace.so',
    RUNTIME_FLAGS,
    workspace.signal,
  );
}

/** The flags that make a build call the runtime, and not the sanitiser's own library. */
export async function instrumentationFor(
  workspace: Workspace,
  runtime: string,
  marksCalls = false,
): Promise<Flags> {
  // Given to the compiler proper, the flag does not make the driver link the sanitiser.
  const directory = workspace.newPath('specs');
  writeFiles(directory, { 'trace.specs': '*cc1_options:\n+ -fsanitize=thread\n\n' });
  const hooks = await provideTool(directory, HOOKS, 'hooks.o', LINKED_FLAGS, workspace.signal);
  const link = [hooks, '-Wl,--push-state,--no-as-needed', runtime, '-Wl,--pop-state'];
  return {
    gcc: {
      compile: [
        ...BOTH,
        ...[
          '-fno-sanitize=all',
          `-specs=${join(directory, 'trace.specs')}`,
          '--param=tsan-instrument-func-entry-exit=0',
        ],
        // Libraries change their layouts and shortcuts where they detect the sanitiser.
        ...[
          '-U__SANITIZE_THREAD__',
          '-fno-tree-loop-distribute-patterns',
          '-femit-class-debug-always',
          '-fno-var-tracking',
        ],
        ...(marksCalls ? [MARK_CALLS, `${MARK_CALLS}-exclude-file-list=/usr/include/,/usr/lib/`] : []),
      ],
      link,
    },
    clang: {
      compile: [
        ...BOTH,
        ...[
          '-fno-sanitize=all',
          '-fsanitize=thread',
          '-fno-sanitize-link-runtime',
          '-fno-sanitize-thread-func-entry-exit',
          '-fstandalone-debug',
        ],
        // Clang leaves out any access of over 16 bytes.
        ...(IS_X64 ? ['-mprefer-vector-width=128'] : []),
        ...(marksCalls ? [MARK_CALLS] : []),
      ],
      link,
    },
    dropped: ['-static', '-static-pie', '--static'],
  };
}
