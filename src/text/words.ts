/** "1 finding", "2,048 findings". */
export function count(n: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(n)} ${n === 1 ? noun : plural}`;
}

export function grouped(n: number): string {
  return String(Math.round(n)).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function bytes(n: number): string {
  const units = ['B', 'KiB', 'MiB', 'GiB', 'TiB'];
  const power = Math.max(0, Math.min(units.length - 1, Math.floor(Math.log2(n) / 10)));
  return `${Number((n / 1024 ** power).toFixed(1))} ${units[power]}`;
}

/** A share as a percentage: 0.053 is "5.3%". */
export function percent(share: number): string {
  const value = share * 100;
  return `${Math.abs(value) < 9.95 ? Number(value.toFixed(1)) : grouped(value)}%`;
}

/** A change with its sign: 0.053 is "+5.3%". */
export function change(effect: number): string {
  const size = percent(Math.abs(effect));
  return size === '0%' ? size : `${effect < 0 ? '-' : '+'}${size}`;
}

/** Three significant digits, which is more than any timing here deserves. */
export function figure(n: number): string {
  return Math.abs(n) >= 1000 ? grouped(n) : String(Number(n.toPrecision(3)));
}

export function clip(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** "a, b and c". */
export function list(items: readonly string[], conjunction = 'and'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

export function sentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}
