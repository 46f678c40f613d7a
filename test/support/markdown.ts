import MarkdownIt from 'markdown-it';
import { expect } from 'vitest';

export const HOSTILE = [
  'a|b',
  'x`y``z',
  '@someone #12',
  '<script>pwned</script><img src=x onerror=pwned>',
  '$(touch pwned)',
  'one\n\n# pwned\n::error::pwned',
  '[pwned](https://pwned.invalid) https://pwned.invalid',
  '</details><!-- pwned',
  'trailing\\',
  "'; DROP TABLE findings; --",
];

const parser = new MarkdownIt({ html: true, linkify: true });
export const toHtml = (markdown) => parser.render(markdown);

const OUR_TAGS =
  /^(a|blockquote|br|code|details|summary|h[1-4]|li|ul|p|pre|strong|sub|table|tbody|td|th|thead|tr)$/;

/** Renders Markdown, and checks that nothing in it became a tag, link, mention, heading or table cell that we did not write. */
export function expectOnlyText(markdown) {
  const html = toHtml(markdown).replace(/^<!-- hazlab[^>]*-->/, '');
  for (const [, tag] of html.matchAll(/<\/?([^\s>/]+)/g)) expect(tag).toMatch(OUR_TAGS);
  for (const [, target] of html.matchAll(/<a href="([^"]*)"/g))
    expect(target).toMatch(/^https:\/\/github\.localhost\//);
  expect(html.match(/<details>/g)?.length).toBe(html.match(/<\/details>/g)?.length);
  expect(html).not.toMatch(/<h\d>pwned/);
  expect(html.replace(/<code>.*?<\/code>|<[^>]*>/gs, '')).not.toMatch(/@\w|#\d/);
  for (const table of markdown.match(/^(\|.*\n)+/gm) ?? []) {
    expect(
      new Set(
        table
          .trim()
          .split('\n')
          .map((row) => row.replaceAll('\\|', '').split('|').length),
      ).size,
    ).toBe(1);
  }
}
