// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it removes
const CONTROLS = /[\u0000-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
const LONE_SURROGATES = /\p{Surrogate}/gu;

/** One line, with nothing that could move a terminal's cursor or reorder the text around it. */
export function plain(text: string): string {
  return text.replace(CONTROLS, ' ').replace(LONE_SURROGATES, '\ufffd');
}

/** Text that stays text in GitHub's Markdown, in a table cell too. */
export function markdown(text: string): string {
  return (
    plain(text)
      .trim()
      .replace(/[\\`*_[\]|~$@]/g, '\\$&')
      .replace(/[&<>]/g, (character) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[character] ?? '')
      .replace(/^[-+#=]|(?<=^\d+)[.)]/, '\\$&')
      // GitHub finds mentions, issue numbers, links and emoji after parsing; only a zero-width space stops it.
      .replace(/@|#(?=\d)|GH-(?=\d)|:(?=\/\/|[\w+\\-]{1,40}:(?!:))(?<!::)|www(?=\.)/gi, '$&\u200b')
  );
}

/** A code span that its content cannot end, and that a table does not split. */
export function code(text: string): string {
  const content = plain(text).trim() || ' ';
  if (/[`|]/.test(content)) return `<code>${markdown(content)}</code>`;
  return `\`${content}\``;
}

/** A path as part of a URL inside a Markdown link. */
export function urlPath(path: string): string {
  const encode = (part: string): string =>
    encodeURIComponent(plain(part)).replace(
      /[()'!*~]/g,
      (character) => `%${character.charCodeAt(0).toString(16)}`,
    );
  return path.split('/').map(encode).join('/');
}

/** Text for a log that the Actions runner may read: it obeys "::name::" at a line's start and "##[name]" anywhere. */
export function logLine(text: string): string {
  return plain(text)
    .replace(/^(\s*)::/, '$1: :')
    .replaceAll('##[', '## [');
}

/** Our own phrase with names between backticks, as Markdown. */
export function codeSpans(text: string): string {
  return text
    .split('`')
    .map((part, index) => (index % 2 ? code(part) : part.replace(/\S(.*\S)?/s, markdown)))
    .join('');
}

/** A fenced block that its content cannot end. */
export function fenced(text: string, language = ''): string {
  const longest = Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length));
  const fence = '`'.repeat(longest + 1);
  const lines = text
    .replace(/\r?\n$/, '')
    .split(/\r?\n/)
    .map((line) => line.split('\t').map(plain).join('\t'));
  return `${fence}${language}\n${lines.join('\n')}\n${fence}`;
}

/** One word for a POSIX shell. */
export function shellWord(text: string): string {
  return /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
