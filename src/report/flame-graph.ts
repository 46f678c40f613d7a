import { hierarchy, partition } from 'd3-hierarchy';
import { compareText, getOrCreate, unique } from '../base/collections.ts';
import type { Finding } from '../finding/finding.ts';
import { Matcher } from '../profile/perf/matching.ts';
import type { Samples } from '../profile/perf/profile.ts';
import { mainEvent } from '../profile/perf/views.ts';
import { plain } from '../text/escape.ts';
import { render } from '../text/templates.ts';
import { clip, percent } from '../text/words.ts';

interface Node {
  name: string;
  self: number;
  children: Map<string, Node>;
  rules: Set<string>;
}

const WIDTH = 1000;
const ROW = 18;
const TOP = 26;
/** Of the 11 px monospace face. */
const CHARACTER = 6.7;
const NARROWEST = 1;
const DEEPEST = 128;

function treeOf(profile: Samples, findings: readonly Finding[]): Node {
  const node = (name: string): Node => ({ name, self: 0, children: new Map(), rules: new Set() });
  const [event, stacks] = mainEvent(profile);
  const matcher = new Matcher(findings, true, stacks);
  const root = node(event);
  for (const { thread, frames, period } of stacks) {
    let at = thread.command ? getOrCreate(root.children, thread.command, () => node(thread.command)) : root;
    for (const [index, frame] of [...frames.entries()].slice(-DEEPEST).reverse()) {
      at = getOrCreate(at.children, frame.symbol, () => node(frame.symbol));
      for (const { ruleId } of matcher.matchAt(frames, index)) at.rules.add(ruleId);
    }
    at.self += period;
  }
  return root;
}

/** A static SVG, so that it needs no script and can sit inside a report. Frames with findings are marked. */
export function flameGraph(profile: Samples, findings: readonly Finding[]): string {
  const tree = hierarchy(treeOf(profile, findings), ({ children }) => [...children.values()])
    .sum(({ self }) => self)
    .sort((a, b) => compareText(a.data.name, b.data.name));
  const boxes = partition<Node>()
    .size([WIDTH, 1])(tree)
    .descendants()
    .filter(({ x0, x1 }) => x1 - x0 >= NARROWEST);
  const depth = boxes.reduce((deepest, box) => Math.max(deepest, box.depth), 0);
  const frames = boxes.map(({ data, x0, x1, depth: level, value = 0 }) => {
    const rules = unique(data.rules).sort().join(', ');
    const room = Math.floor((x1 - x0 - 6) / CHARACTER);
    const name = plain(data.name).replace(/[\ufffe\uffff]/g, '');
    return {
      x: x0.toFixed(1),
      y: TOP + (depth - level) * ROW,
      width: (x1 - x0).toFixed(1),
      kind: rules ? 'flagged' : `shade${data.name.length % 3}`,
      label: room >= 3 ? clip(name, room) : '',
      title: `${clip(name, 500)}: ${percent(value / (tree.value || 1))}${rules && `, flagged ${rules}`}`,
    };
  });
  return render('report/flame-graph.svg', {
    width: WIDTH,
    height: TOP + (depth + 1) * ROW,
    frames,
    marked: findings.length > 0,
  });
}
