// Rewrites each <!-- generated: NAME --> block in docs/ from the code that it describes.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Command, type Option } from 'commander';
import { parse } from 'yaml';
import { groupBy } from '../src/base/collections.ts';
import { describeSettings } from '../src/bot/workflows.ts';
import { timingProgram } from '../src/cli/options.ts';
import { program } from '../src/cli/program.ts';
import { Evidence } from '../src/finding/evidence.ts';
import { CPUS, SKUS } from '../src/host/cpus.ts';
import { LIMITS } from '../src/input/limits.ts';
import { EVENTS } from '../src/models/counters/events.ts';
import { MECHANISMS, partOf } from '../src/models/hazards/hazard.ts';
import { HAZARDS } from '../src/models/hazards/index.ts';
import { render } from '../src/text/templates.ts';
import { bytes, grouped, list } from '../src/text/words.ts';

function table(heading: string[], rows: unknown[][]): string {
  const line = (cells: unknown[]): string =>
    `| ${cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(heading), `|${'---|'.repeat(heading.length)}`, ...rows.map(line)].join('\n');
}

interface Named {
  /** Without "hazlab": "store stats". */
  name: string;
  command: Command;
}

function commandsOf(parent: Command, prefix = ''): Named[] {
  return parent.commands.flatMap((command) => {
    const name = `${prefix}${command.name()}`;
    return command.commands.length > 0 ? commandsOf(command, `${name} `) : [{ name, command }];
  });
}

const COMMANDS = commandsOf(program(() => {}));
/** Those that describe a workload, which are listed as one. */
const OF_WORKLOAD = timingProgram(new Command()).options;

const code = (text: unknown): string => `\`${text}\``;

function meaningOf({ description, defaultValue }: Option): string {
  return `${description}${defaultValue === undefined ? '' : ` (default: ${defaultValue})`}`;
}

function takesWorkload({ options }: Command): boolean {
  return OF_WORKLOAD.every(({ flags }) => options.some((each) => each.flags === flags));
}

function ownOptionsOf(command: Command): readonly Option[] {
  return takesWorkload(command)
    ? command.options.filter(({ flags }) => !OF_WORKLOAD.some((each) => each.flags === flags))
    : command.options;
}

function commandTable(): string {
  return table(
    ['Command', 'Does', 'Options'],
    COMMANDS.map(({ name, command }) => [
      code(`${name} ${command.usage().replace('[options]', '').trim()}`.trim()),
      command.description(),
      [
        ...(takesWorkload(command) ? ['[a workload](workloads.md)'] : []),
        ...ownOptionsOf(command).map(
          ({ long, mandatory }) => `${code(long)}${mandatory ? ' (required)' : ''}`,
        ),
      ].join(', '),
    ]),
  );
}

/** Each option once. Where its meaning differs, each meaning names its commands. */
function optionTable(): string {
  const uses = COMMANDS.flatMap(({ name, command }) =>
    ownOptionsOf(command).map((option) => ({ name, option })),
  );
  const rows = [...groupBy(uses, ({ option }) => option.long ?? '')].sort(([a], [b]) => (a < b ? -1 : 1));
  return table(
    ['Option', 'Meaning'],
    rows.map(([, own]) => {
      const meanings = [...groupBy(own, ({ option }) => meaningOf(option))];
      const commands = (some: typeof uses): string => some.map(({ name }) => code(name)).join(', ');
      return [
        code(own[0].option.flags),
        meanings
          .map(([text, some]) => (meanings.length > 1 ? `${commands(some)}: ${text}` : text))
          .join('<br>'),
      ];
    }),
  );
}

function actionTable(section: 'inputs' | 'outputs'): string {
  const entries = Object.entries<{ description: string }>(parse(readFileSync('action.yml', 'utf8'))[section]);
  const alike = groupBy(
    entries.filter(([name]) => !/^shard-[1-9]/.test(name)),
    ([name, { description }]) => description.replace(`the setting ${code(name)}`, 'the setting of that name'),
  );
  return table(
    ['Name', 'Meaning'],
    [...alike].map(([meaning, own]) => [own.map(([name]) => code(name)).join(', '), meaning]),
  );
}

function hazardTable(): string {
  return table(
    ['Rule', 'One operation, and the control', 'Parameters', 'Where the scan is silent'],
    HAZARDS.map((hazard) => {
      const silent = new Evidence({});
      const { parameters } = partOf(hazard, silent);
      const values = Object.entries(hazard.parameters).map(
        ([name, allowed]) =>
          `${code(name)} is ${list(allowed.map(String), 'or')}${hazard.meanings[name] ? `: ${hazard.meanings[name]}` : ''}.`,
      );
      const metric = hazard.percentile === 'p99' ? '' : ` It is judged at ${hazard.percentile}.`;
      return [
        `${hazard.rule} ${hazard.title}`,
        `${hazard.operation(parameters)} The control has ${hazard.fix}. Held constant: ${hazard.confounds.join('; ')}.${metric}`,
        values.join('<br>'),
        silent.assumptions.join('<br>'),
      ];
    }),
  );
}

const names = (events: readonly { name: string }[] = []): string =>
  events.map(({ name }) => `\`${name}\``).join(', ') || 'none';

function cpuTable(): string {
  const rowOf = (sku: (typeof SKUS)[number]): unknown[] => {
    const { counters, c2c, branches } = CPUS[sku];
    return [counters, c2c ? 'yes' : 'no', branches ? code(branches) : 'no'];
  };
  return table(
    ['`--sku`', 'Counters in a group', '`perf c2c`', 'Branch stacks'],
    [...groupBy(SKUS, (sku) => rowOf(sku).join()).values()].map((alike) => [
      alike.join(', '),
      ...rowOf(alike[0]),
    ]),
  );
}

function mechanismTable(): string {
  return table(
    ['Mechanism', 'Events a second, by class', 'Sapphire Rapids', 'Zen 4', 'Neoverse'],
    MECHANISMS.flatMap((mechanism) => {
      const classes = HAZARDS.filter(({ thresholds }) => thresholds[mechanism]);
      const rates = [...groupBy(classes, ({ thresholds }) => thresholds[mechanism] ?? 0)].map(
        ([rate, own]) => `${grouped(rate)}: ${own.map(({ name }) => name).join(', ')}`,
      );
      const events = (['sapphire-rapids', 'zen4', 'neoverse-v2'] as const).map((sku) =>
        names(EVENTS[sku][mechanism]),
      );
      return rates.length > 0 ? [[code(mechanism), rates.join('<br>'), ...events]] : [];
    }),
  );
}

const BLOCKS: Record<string, () => string> = {
  commands: commandTable,
  options: optionTable,
  'bot-commands': () => render('comments/help.md', {}).trim(),
  settings: () =>
    table(
      ['Setting', 'Default', 'Meaning'],
      describeSettings().map((each) => [`\`${each.name}\``, `\`${each.default}\``, each.description]),
    ),
  inputs: () => actionTable('inputs'),
  outputs: () => actionTable('outputs'),
  hazards: hazardTable,
  cpus: cpuTable,
  mechanisms: mechanismTable,
  limits: () =>
    table(
      ['What', 'Limit'],
      [
        ['A scan, trace, priors file or store, after gunzip', bytes(LIMITS.fileBytes)],
        ['The settings file', bytes(LIMITS.configBytes)],
        ['Findings in a scan', grouped(LIMITS.findings)],
        ['Rows in a trace', grouped(LIMITS.traceRows)],
        ['Values in a JSON file', grouped(LIMITS.jsonValues)],
        ['Objects, or arrays, in a JSON file', grouped(LIMITS.jsonContainers)],
        ['Levels of JSON nesting', LIMITS.jsonDepth],
        ["One line of perf's output, which is streamed", bytes(LIMITS.lineBytes)],
      ],
    ),
};

for (const page of readdirSync('docs').filter((name) => name.endsWith('.md'))) {
  const text = readFileSync(`docs/${page}`, 'utf8').replace(
    /(<!-- generated: ([\w-]+) -->\n)[\s\S]*?(<!-- end -->)/g,
    (_, start, name, end) => {
      const block = BLOCKS[name];
      if (!block)
        throw new Error(`docs/${page} asks for the block "${name}", which tools/docs.ts does not have.`);
      return `${start}${block()}\n${end}`;
    },
  );
  writeFileSync(`docs/${page}`, text);
}
