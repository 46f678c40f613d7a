// Rewrites each <!-- generated: NAME --> block in docs/ from the code that it describes.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Command } from 'commander';
import { parse } from 'yaml';
import { describeSettings } from '../src/bot/workflows.ts';
import { program } from '../src/cli/program.ts';
import { EVENTS } from '../src/counters/events.ts';
import { MECHANISMS, partOf } from '../src/hazards/hazard.ts';
import { HAZARDS } from '../src/hazards/index.ts';
import { CPUS, SKUS } from '../src/host/cpus.ts';
import { LIMITS } from '../src/input/limits.ts';
import { Evidence } from '../src/scan/evidence.ts';
import { render } from '../src/text/templates.ts';
import { bytes, grouped, list } from '../src/text/words.ts';

function table(heading: string[], rows: unknown[][]): string {
  const line = (cells: unknown[]): string =>
    `| ${cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(heading), `|${'---|'.repeat(heading.length)}`, ...rows.map(line)].join('\n');
}

function commandsOf(parent: Command, prefix: string): string[] {
  return parent.commands.flatMap((command) => {
    const name = `${prefix} ${command.name()}`;
    if (command.commands.length > 0) return commandsOf(command, name);
    const options = command.options.map(({ flags, description, defaultValue, mandatory }) => [
      `\`${flags}\``,
      `${description}${mandatory ? ' (required)' : ''}${defaultValue === undefined ? '' : ` (default: ${defaultValue})`}`,
    ]);
    return `### \`${`${name} ${command.usage().replace('[options]', '').trim()}`.trim()}\`\n\n${command.description()}\n\n${table(['Option', 'Meaning'], options)}`;
  });
}

function actionTable(section: 'inputs' | 'outputs'): string {
  const entries = Object.entries<{ description: string }>(parse(readFileSync('action.yml', 'utf8'))[section]);
  return table(
    ['Name', 'Meaning'],
    entries
      .filter(([name]) => !/^shard-[1-9]/.test(name))
      .map(([name, { description }]) => [`\`${name}\``, description]),
  );
}

function hazardSections(): string {
  return HAZARDS.map((hazard) => {
    const silent = new Evidence({});
    const { parameters } = partOf(hazard, silent);
    const values = Object.entries(hazard.parameters).map(
      ([name, allowed]) =>
        `  - \`${name}\` is ${list(allowed.map(String), 'or')}${hazard.meanings[name] ? `: ${hazard.meanings[name]}` : ''}.`,
    );
    return [
      `### ${hazard.rule} ${hazard.title}`,
      `${hazard.operation(parameters)} The control has ${hazard.fix}. Primary metric: ${hazard.percentile}.`,
      [
        '- Parameters:',
        ...values,
        `- Held constant: ${hazard.confounds.join('; ')}.`,
        '- What it assumes where the scan is silent:',
        ...silent.assumptions.map((text) => `  - ${text}`),
      ].join('\n'),
    ].join('\n\n');
  }).join('\n\n');
}

const names = (events: readonly { name: string }[] = []): string =>
  events.map(({ name }) => `\`${name}\``).join(', ') || 'none';

const BLOCKS: Record<string, () => string> = {
  commands: () =>
    commandsOf(
      program(() => {}),
      'hazlab',
    ).join('\n\n'),
  'bot-commands': () => render('comments/help.md', {}).trim(),
  settings: () =>
    table(
      ['Setting', 'Default', 'Meaning'],
      describeSettings().map((each) => [`\`${each.name}\``, `\`${each.default}\``, each.description]),
    ),
  inputs: () => actionTable('inputs'),
  outputs: () => actionTable('outputs'),
  hazards: hazardSections,
  cpus: () =>
    table(
      ['`--sku`', 'Counters in a group', '`perf c2c`', 'Branch stacks'],
      SKUS.map((sku) => [
        sku,
        CPUS[sku].counters,
        CPUS[sku].c2c ? 'yes' : 'no',
        CPUS[sku].branches ? `\`${CPUS[sku].branches}\`` : 'no',
      ]),
    ),
  thresholds: () =>
    table(
      ['Class', 'Mechanism, events a second'],
      HAZARDS.map(({ name, thresholds }) => [
        name,
        Object.entries(thresholds)
          .map(([mechanism, rate]) => `\`${mechanism}\` ${grouped(rate)}`)
          .join('; '),
      ]),
    ),
  mechanisms: () =>
    table(
      ['Mechanism', 'Sapphire Rapids', 'Zen 4', 'Neoverse'],
      MECHANISMS.slice(2).map((mechanism) => [
        `\`${mechanism}\``,
        ...(['sapphire-rapids', 'zen4', 'neoverse-v2'] as const).map((sku) => names(EVENTS[sku][mechanism])),
      ]),
    ),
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
