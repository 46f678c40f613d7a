import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { workflowFiles } from '../../src/bot/workflows.ts';
import { Config, parseConfig } from '../../src/settings/config.ts';
import { hazlab } from '../support/cli.ts';
import { ROOT, readText, scratch } from '../support/files.ts';

const errorsOf = (parser, name, content) =>
  parser({ name, content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message)
    // GitHub has had this key of a job since 2026-09-10, and this release of its parser has not.
    .filter((message) => !message.endsWith("Unexpected value 'cache-mode'"));
const workflows = [undefined, 'scan.json']
  .flatMap((scan) => Object.entries(workflowFiles('acme/hazlab@main', scan)))
  .filter(([path]) => path.includes('workflows/'));

describe('the shipped workflows', () => {
  it.each([...workflows, ['ci.yml', readText(ROOT, '.github/workflows/ci.yml')]])(
    "%s passes GitHub's parser",
    (path, content) => {
      expect(errorsOf(parseWorkflow, path, content)).toEqual([]);
      expect(errorsOf(parseWorkflow, path, content.replace('runs-on', 'runs-in'))).not.toEqual([]);
    },
  );

  it.each(workflows)('%s grants nothing by default and puts no expression in a script', (_, content) => {
    const { permissions, jobs } = parse(content);
    expect(permissions).toEqual({});
    expect(
      Object.values(jobs)
        .flatMap(({ steps }) => steps)
        .filter(({ run }) => run?.includes('${{')),
    ).toEqual([]);
  });

  it("action.yml passes GitHub's parser, and has no default that would override a setting", () => {
    const text = readText(ROOT, 'action.yml');
    expect(errorsOf(parseAction, 'action.yml', text)).toEqual([]);
    expect(
      Object.entries(parse(text).inputs).filter(
        ([name, input]) => name in Config.shape && 'default' in input,
      ),
    ).toEqual([]);
  });

  it('the settings file, with its comments removed, gives the defaults', () => {
    const text = workflowFiles('acme/hazlab@main')['.github/hazlab.yml'].replace(/^# ([a-z-]+: )/gm, '$1');
    expect(Object.keys(parse(text))).toEqual(Object.keys(Config.shape));
    expect(parseConfig(text, 'file')).toEqual(parseConfig('', 'file'));
  });
});

it('init writes them, and replaces an edited one only when forced', async () => {
  const directory = scratch({ '.github/workflows/hazlab.yml': 'mine', '.github/hazlab.yml': 'shards: 2' });
  const args = ['init', '--action', 'acme/hazlab@main'];
  expect((await hazlab(directory, args)).stderr).toContain('--force');
  expect(readText(directory, '.github/workflows/hazlab.yml')).toBe('mine');
  await hazlab(directory, [...args, '--force']);
  for (const [path, content] of workflows.slice(0, 3)) expect(readText(directory, path)).toBe(content);
  expect(readText(directory, '.github/hazlab.yml')).toBe('shards: 2');
});

it('init --runs-on moves every job but those that measure', async () => {
  const directory = scratch();
  await hazlab(directory, ['init', '--action', 'acme/hazlab@main', '--runs-on', 'general']);
  const jobs = workflows
    .slice(0, 3)
    .flatMap(([path]) => Object.entries(parse(readText(directory, path)).jobs));
  expect(jobs.filter(([, job]) => job['runs-on'] !== 'general').map(([name]) => name)).toEqual([
    'measure',
    'workload',
  ]);
});
