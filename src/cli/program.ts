import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import type { ExitStatus } from './io.ts';
import {
  bundling,
  CONFIG,
  collect,
  command,
  joined,
  measuring,
  PROFILE,
  SCAN,
  SOURCE,
  STORE,
  selecting,
  timingProgram,
} from './options.ts';

// Only declarations. Each command's code is loaded when it runs, which keeps --help quick.

/** `finish` receives the status of whichever command runs. */
export function program(finish: (status: ExitStatus) => void): Command {
  const hazlab = new Command('hazlab')
    .description('Finds what slows a C or C++ program, writes the fix and measures it.')
    .version(manifest.version)
    .exitOverride()
    .configureHelp({ helpWidth: 80, subcommandTerm: (each) => each.name() })
    .addHelpText('after', '\nExample:\n  hazlab verify --build make --run ./bench');

  timingProgram(
    command(
      hazlab,
      'find',
      'Watch your program run, and list the hazards that it shows.',
      'find --build make --run ./bench',
    ),
    { isTimed: false },
  )
    .option('--json', 'print the findings as a scan')
    .option('-o, --output <file>', 'write that scan to this file')
    .option('--report <file>', 'also write a .html or .md report; may be repeated', collect)
    .option('--cores <list>', 'CPUs to run on, such as 2,3')
    .option('--time-budget <seconds>', 'for the whole command, builds included')
    .option(...CONFIG)
    .action(async (options) => finish(await (await import('./find.ts')).find(options)));

  selecting(
    command(
      hazlab,
      'hyp',
      'Print a hypothesis for each finding, as JSON.',
      'hyp scan.json --rule FL002 --min-conf 0.7 -o hypotheses.json',
    ),
    '0',
  )
    .option('-o, --output <file>', 'write to this file')
    .action(async (scan, options) => finish(await (await import('./hyp.ts')).hyp(scan, options)));

  bundling(
    command(
      hazlab,
      'exp',
      'Write a runnable bundle for each distinct experiment.',
      'exp scan.json --sku zen4 -o experiments',
    ),
  ).action(async (scan, options) => finish(await (await import('./exp.ts')).exp(scan, options)));

  measuring(
    command(
      hazlab,
      'run',
      'Build and measure bundles as they are on disk.',
      'run experiments/false-sharing-* --budget 30',
    ),
  )
    .argument('<bundle...>', 'bundles, or a directory of them')
    .action(async (bundles, options) => finish(await (await import('./run.ts')).run(bundles, options)));

  command(
    hazlab,
    'feedback',
    "Judge bundles' results and record the labels.",
    'feedback experiments/* --calibration-store calibration.db',
  )
    .argument('<bundle...>', 'bundles, or a directory of them')
    .requiredOption(STORE, 'the store; made if it does not exist')
    .option('--json', 'print the results as JSON')
    .action(async (bundles, options) =>
      finish(await (await import('./feedback.ts')).feedback(bundles, options)),
    );

  timingProgram(
    measuring(
      bundling(
        command(
          hazlab,
          'verify',
          "Find your program's hazards, write their fixes and measure them. Given a scan, measure its findings: in your program, or else in models.",
          'verify --build make --run ./bench',
        ),
        '[scan]',
      ),
    ),
  )
    .option('--find', "add what the run shows to the scan's findings")
    .option('--apply', 'write the confirmed fixes that need no review into the source')
    .option(
      '--time-budget <seconds>',
      'for the whole command (default: 540 with a workload; with no scan, less for a quick build)',
    )
    .option('--all', 'list the folded findings too')
    .option(STORE, 'learn from this store and add to it')
    .option('--remeasure', 'measure settled and suppressed experiments too')
    .option(...PROFILE, collect)
    .option('--report <file>', 'also write a .html, .md or .sarif report; may be repeated', collect)
    .option(...CONFIG)
    .action(async (scan, options) => finish(await (await import('./verify.ts')).verify(scan, options)));

  timingProgram(
    command(
      hazlab,
      'compare',
      'Say whether a change makes your own program slower, and why.',
      'compare --base main --build make --run ./bench',
    ),
  )
    .option('--base <ref>', 'compare the working tree with this commit (default: HEAD)')
    .option('--patch <file>', 'compare the tree with this diff applied against the tree without')
    .option(
      '--check',
      'exit with 1 if the change fails the test, adds a sanitiser fault or alters the output',
    )
    .option('--blame', 'prove the cause of a slowdown: the commit, and the least of it to undo')
    .option('--no-explain', 'do not profile a workload that is slower or faster')
    .option('--budget <seconds>', 'timing for one workload, at most (default: 60)')
    .option('--time-budget <seconds>', 'for the whole command, builds included')
    .option('--cores <list>', 'CPUs to run on, such as 2,3')
    .option('--json', 'print the results as JSON')
    .option('--fail-on <verdict>', 'exit with 1 on: never, slower', 'never')
    .option('--report <file>', 'also write a .html or .md report; may be repeated', collect)
    .option(...CONFIG)
    .action(async (options) => finish(await (await import('./compare.ts')).compare(options)));

  command(
    hazlab,
    'fix',
    'Print a fix for each finding as a diff, without measuring it.',
    'fix scan.json --build make > fixes.diff',
  )
    .argument('<scan>', SCAN)
    .option(...SOURCE)
    .option(
      '--build <command>',
      "builds your program, so that each fix is checked against the compiler's view of it",
    )
    .option('--rule <id>', 'only these rules, such as FL002,FL020', joined)
    .option('--min-conf <f>', 'least confidence, from 0 to 1', '0')
    .option('--json', 'print each fix, and each finding without one, as JSON')
    .action(async (scan, options) => finish(await (await import('./fix.ts')).fix(scan, options)));

  command(
    hazlab,
    'calibrate',
    'Write the scan again, with what the store has learnt.',
    'calibrate scan.json --calibration-store calibration.db -o out.json',
  )
    .argument('<scan>', SCAN)
    .requiredOption(STORE, 'the store')
    .option('--pmu-trace <file>', 'counters from production, to learn from; may be repeated', collect)
    .option('--pmu-priors <file>', 'read and update these priors')
    .option(...PROFILE, collect)
    .option('--sku <name>', "only this CPU family's verdicts count; generic needs all to agree", 'generic')
    .option(...CONFIG)
    .option('-o, --output <file>', 'write to this file')
    .action(async (scan, options) => finish(await (await import('./calibrate.ts')).calibrate(scan, options)));

  command(
    hazlab,
    'profile',
    "Read any of perf's output or a perf.data file, or compare two.",
    'profile perf.data --format svg --scan scan.json -o flame.svg',
  )
    .argument('<file>', 'gzipped or not; - for standard input')
    .argument('[candidate]', 'a later profile of the same work, to say what changed since the first')
    .option('--format <name>', 'text, json, folded or svg', 'text')
    .option('--sort <keys>', 'group by these: comm, pid, tid, dso, symbol, srcline', 'symbol')
    .option('--children', 'order by total weight, callees included')
    .option('--percent-limit <n>', 'hide rows below this (default: 0.5 for text)')
    .option('--event <names>', 'only these events', joined)
    .option('--comm <names>', 'only these commands', joined)
    .option('--pid <ids>', 'only these processes', joined)
    .option('--tid <ids>', 'only these threads', joined)
    .option('--dso <names>', 'only samples in these objects', joined)
    .option('--symbol <names>', 'only samples in these functions', joined)
    .option('--time <start,stop>', 'only this span, in seconds')
    .option('--source-lines', 'have perf resolve source lines and inlined frames in perf.data')
    .option('--scan <file>', "mark this scan's findings in the flame graph")
    .option('-o, --output <file>', 'write to this file')
    .action(async (file, later, options) =>
      finish(await (await import('./profile.ts')).profile(file, later, options)),
    );

  const store = command(
    hazlab,
    'store',
    'Inspect a calibration store, or exchange it.',
    'store stats --calibration-store calibration.db',
  );
  const storeCommand = (name: string, summary: string, argument = ''): Command =>
    command(store, name, summary, `store ${name} ${argument}--calibration-store calibration.db`)
      .requiredOption(STORE, 'the store')
      .option('--json', 'print JSON');

  storeCommand('stats', "Print each rule's labels and false-positive rate.").action(async (options) =>
    finish(await (await import('./store.ts')).stats(options)),
  );

  storeCommand('import', "Add the scanner's JSON store.", 'lshaz.json ')
    .argument('<file>', 'what `lshaz scan --calibration-store` keeps')
    .action(async (file, options) => finish(await (await import('./store.ts')).importFrom(file, options)));

  storeCommand('export', 'Write the JSON that `lshaz scan --calibration-store` reads.', 'lshaz.json ')
    .argument('[file]', 'default: standard output')
    .option(...CONFIG)
    .action(async (file, options) => finish(await (await import('./store.ts')).exportTo(file, options)));

  storeCommand('merge', 'Add another hazlab store.', 'other.db ')
    .argument('<file>', 'the other store, which is only read')
    .action(async (file, options) => finish(await (await import('./store.ts')).mergeFrom(file, options)));

  storeCommand('restore', "Undo a finding's suppression or dismissal.", 'H-FL002-0123456789ab ')
    .argument('<id>', "the finding's hypothesis id")
    .action(async (id, options) => finish(await (await import('./store.ts')).restore(id, options)));

  command(
    hazlab,
    'doctor',
    'Say what this host can measure, how noisy it and each workload are, and how to mend it.',
    'doctor --cores 2,3',
  )
    .option('--cores <list>', 'CPUs to measure on, such as 2,3')
    .option(...SOURCE)
    .option(...CONFIG)
    .option('--json', 'print JSON')
    .action(async (options) => finish(await (await import('./doctor.ts')).doctor(options)));

  command(
    hazlab,
    'init',
    'Write the workflows and settings into a repository.',
    'init --action my-org/hazlab@main',
  )
    .option('--dir <dir>', "the repository's root", '.')
    .option('--action <ref>', "what the workflows use (default: your account's hazlab@main)")
    .option('--scan <file>', 'a scan that pull requests commit, in place of running lshaz')
    .option('--runs-on <label>', 'the runners for every job but measuring', 'ubuntu-latest')
    .option('--hosted', "measure on GitHub's own runners, with no machine of yours")
    .option('--update', 'bring existing workflows up to date, and keep your own steps')
    .option('--force', 'like --update, and also replace a file that is not a workflow of hazlab')
    .action(async (options) => finish(await (await import('./init.ts')).init(options)));

  return hazlab;
}
