import { nearest } from '../input/suggest.ts';
import { code } from '../text/escape.ts';
import { clip } from '../text/words.ts';

export const COMMANDS = [
  'run',
  'status',
  'cancel',
  'explain',
  'dismiss',
  'restore',
  'accept',
  'help',
] as const;
type Name = (typeof COMMANDS)[number];

export interface Command {
  name: Name;
  /** A finding, experiment or rule, or the first word of a workload's name; empty for none. */
  target: string;
  reason: string;
  /** Why help is given in place of what was typed, in Markdown. */
  mistake?: string;
}

/** These spend runner time or change the store. */
export function needsWritePermission({ name }: Command): boolean {
  return ['run', 'cancel', 'dismiss', 'restore', 'accept'].includes(name);
}

/** Each costs requests of a limited token. */
const MOST_COMMANDS = 10;

/** The commands that a comment gives, each on a line of its own. One that is quoted or in a code block is only being talked about. */
export function parseCommands(body: string): Command[] {
  const prose = body.replace(
    /^ {0,3}(```|~~~)[\s\S]*?(?:^ {0,3}\1|$(?![\s\S]))|<!--[\s\S]*?(?:-->|$(?![\s\S]))/gm,
    '',
  );
  const commands = [...prose.matchAll(/^ {0,3}\/hazlab(?=\s|$)(.*)/gim)].map(([, line = '']) =>
    parseLine(line),
  );
  const mistake = `A comment may give ${MOST_COMMANDS} commands at most, so none of these was carried out.`;
  return commands.length > MOST_COMMANDS ? [{ name: 'help', target: '', reason: '', mistake }] : commands;
}

function parseLine(line: string): Command {
  const [typed = '', quoted = '', ...rest] = line.trim().split(/\s+/);
  const name = COMMANDS.find((each) => each === (typed.toLowerCase() || 'help'));
  const target = quoted.replaceAll('`', '');
  const help = (mistake: string): Command => ({ name: 'help', target: '', reason: '', mistake });
  if (!name) {
    const guess = nearest(typed, COMMANDS);
    return help(
      `There is no command ${code(clip(typed, 40))}.${guess ? ` Did you mean \`/hazlab ${guess}\`?` : ''}`,
    );
  }
  if (!target && ['explain', 'dismiss', 'restore'].includes(name))
    return help(`\`${name}\` needs a finding's ID.`);
  if (name === 'dismiss' && rest.length === 0) return help('`dismiss` needs a reason after the ID.');
  if (name === 'accept' && rest.length === 0) return help("`accept` needs a workload's name and a reason.");
  return { name, target, reason: clip(rest.join(' '), 300) };
}
