import { type Command, Option } from 'commander';

// The options that several commands share.

export const STORE = '--calibration-store <file>';
export const SCAN = "lshaz's JSON or SARIF, gzipped or not; - for standard input";

export const PROFILE = [
  '--profile <file>',
  'perf output of your program, to rank findings by; may be repeated',
] as const;
export const CONFIG = ['--config <file>', 'settings (default: .github/hazlab.yml, if there is one)'] as const;

export const SOURCE = ['--source <dir>', "the project's root", '.'] as const;

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** An option that takes a list adds to it when repeated. */
export function joined(value: string, earlier?: string): string {
  return earlier ? `${earlier},${value}` : value;
}

export function command(parent: Command, name: string, summary: string, example: string): Command {
  return parent.command(name).description(summary).addHelpText('after', `\nExample:\n  hazlab ${example}`);
}

export function selecting(on: Command, minConfidence: string, scan = '<scan>'): Command {
  return on
    .argument(scan, SCAN)
    .option('--rule <id>', 'only these rules, such as FL002,FL020', joined)
    .option('--min-conf <f>', 'least confidence, from 0 to 1', minConfidence)
    .option('--sku <name>', 'CPU family to plan counters for', 'generic');
}

export function bundling(on: Command, scan?: string): Command {
  return selecting(on, '0.5', scan)
    .option('-o, --output <dir>', 'where the bundles go', './experiments')
    .option('--dry-run', 'list the experiments and write nothing');
}

export function measuring(on: Command): Command {
  return on
    .option('--json', 'print the results as JSON')
    .option(
      '--budget <seconds>',
      'timing for one experiment, at most (default: 60 in your program; in a model 10 at p99, 20 at p99.9, 60 at p99.99)',
    )
    .option('--percentile <p>', "p99, p99.9 or p99.99, in place of the class's own")
    .option('--cores <list>', 'CPUs to measure on, such as 2,3')
    .option('--no-counters', 'do not run perf after the timed pairs')
    .option('--fail-on <verdict>', 'exit with 1 on: never, confirmed', 'never');
}

/** A command that times nothing still takes a workload's other options, so that one line serves for every command. */
export function timingProgram(on: Command, { isTimed = true } = {}): Command {
  const forTiming = (flags: string, help: string): Option => new Option(flags, help).hideHelp(!isTimed);
  return on
    .option('--build <command>', 'builds your program, at the root of a copy of the source')
    .option('--run <command>', 'runs it once')
    .addOption(
      forTiming(
        '--metric <pattern>',
        "a regular expression whose first group is the number to compare, a benchmark's or counter's name, or wall, memory or size (default: a known harness's times, or else the wall time)",
      ),
    )
    .addOption(
      forTiming('--exclude <name>', "leave out a harness's benchmark; may be repeated").argParser(collect),
    )
    .addOption(forTiming('--better <direction>', 'lower or higher (default: by the unit, or else lower)'))
    .addOption(forTiming('--test <command>', 'must pass before a changed tree is timed'))
    .addOption(forTiming('--min-effect <share>', 'the smallest slowdown that counts (default: 0.05)'))
    .option('--workload <name>', 'take all of these from the settings; may be repeated', collect)
    .option(...SOURCE);
}
