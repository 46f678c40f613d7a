import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import type { ExitStatus } from './io.ts';

// Only declarations. Each command's code is loaded when it runs, which keeps --help quick.

const STORE = '--calibration-store <file>';
const SCAN = "lshaz's JSON or SARIF, gzipped or not; - for standard input";

function command(parent: Command, name: string, summary: string, example: string): Command {
  return parent.command(name).description(summary).addHelpText('after', `\nExample:\n  hazlab ${example}`);
}

function selecting(on: Command, minConfidence: string): Command {
  return on
    .argument('<scan>', SCAN)
    .option('--rule <id>', 'only these rules, such as FL002,FL020')
    .option('--min-conf <f>', 'least confidence, from 0 to 1', minConfidence)
    .option('--sku <name>', 'CPU family to plan counters for', 'generic');
}

function bundling(on: Command): Command {
  return selecting(on, '0.5')
    .option('-o, --output <dir>', 'where the bundles go', './experiments')
    .option('--dry-run', 'list the experiments and write nothing');
}

function measuring(on: Command): Command {
  return on
    .option('--json', 'print the results as JSON')
    .option('--budget <seconds>', 'time for each experiment (default: 10 at p99, 20 at p99.9, 60 at p99.99)')
    .option('--percentile <p>', "p99, p99.9 or p99.99, in place of the class's own")
    .option('--cores <list>', 'CPUs to measure on, such as 2,3')
    .option('--no-counters', 'do not run perf after the timed pairs')
    .option('--fail-on <verdict>', 'exit with 1 on: never, confirmed', 'never');
}

/** `finish` receives the status of whichever command runs. */
export function program(finish: (status: ExitStatus) => void): Command {
  const hazlab = new Command('hazlab')
    .description("Measures which of a static analyser's latency findings cost anything on your hardware.")
    .version(manifest.version)
    .exitOverride()
    .configureHelp({ helpWidth: 80, subcommandTerm: (each) => each.name() })
    .addHelpText('after', '\nExample:\n  hazlab verify scan.json --calibration-store calibration.db');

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

  measuring(
    bundling(
      command(
        hazlab,
        'verify',
        'Run the whole loop on this machine: exp, run and feedback.',
        'verify scan.json --calibration-store calibration.db',
      ),
    ),
  )
    .option(STORE, 'learn from this store and add to it')
    .option('--remeasure', 'measure settled and suppressed experiments too')
    .action(async (scan, options) => finish(await (await import('./verify.ts')).verify(scan, options)));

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

  command(
    hazlab,
    'init',
    'Write the workflows and settings into a repository.',
    'init --action my-org/hazlab@main',
  )
    .option('--dir <dir>', "the repository's root", '.')
    .option('--action <ref>', "what the workflows use (default: your account's hazlab@main)")
    .option('--scan <file>', 'a scan that pull requests commit, in place of running lshaz')
    .option('--force', 'replace workflows that have other content')
    .action(async (options) => finish(await (await import('./init.ts')).init(options)));

  return hazlab;
}
