export interface Column {
  name: string;
  start: number;
  end: number;
}

export const DOT_RULE = /^# \.+( +\.+)* *$/;

/** perf underlines each heading with dots. The columns change between versions, so they are always read from there. */
export function columnsOf(headings: string, rule: string): Column[] {
  return [...rule.matchAll(/\.+/g)].map(({ index, 0: dots }) => ({
    name: headings.slice(index, index + dots.length).trim(),
    start: index,
    end: index + dots.length,
  }));
}
