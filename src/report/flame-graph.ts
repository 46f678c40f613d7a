import { type HierarchyNode, hierarchy, partition } from 'd3-hierarchy';
import { compareText, getOrCreate, sum, unique } from '../base/collections.ts';
import type { Entry } from '../explain/difference.ts';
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
  /** How much more of `self` there is than in the other profile. */
  excess: number;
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

function node(name: string): Node {
  return { name, self: 0, excess: 0, children: new Map(), rules: new Set() };
}

function treeOf(profile: Samples, findings: readonly Finding[]): Node {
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

/** Frames with findings are marked. */
export function flameGraph(profile: Samples, findings: readonly Finding[]): string {
  const marked = findings.length > 0 ? ' Red frames have findings.' : '';
  const legend = `Width is the share of samples; callees stand on their callers.${marked}`;
  return draw(treeOf(profile, findings), legend, ({ data, value = 0 }, whole) => {
    const rules = unique(data.rules).sort().join(', ');
    return {
      kind: rules ? 'flagged' : `shade${data.name.length % 3}`,
      detail: `${percent(value / whole)}${rules && `, flagged ${rules}`}`,
    };
  });
}

/** Two profiles in one graph. Its widths are the slower tree's, so that what the other lacks can be seen. */
export function differentialFlameGraph(
  entries: readonly Entry[],
  direction: 'slower' | 'faster',
  amountText: (amount: number) => string,
): string {
  const root = node('all');
  for (const { frames, activity, call, excess } of entries) {
    const outside = activity === 'code' ? [] : [`${call} [${activity}]`.trim()];
    let at = root;
    for (const name of [
      ...frames
        .slice(-DEEPEST)
        .map((frame) => frame.name)
        .reverse(),
      ...outside,
    ])
      if (name !== at.name) at = getOrCreate(at.children, name, () => node(name));
    at.self += Math.max(0, excess);
    at.excess += excess;
  }
  const [tree, hue, verb] = direction === 'slower' ? ['new', 'Red', 'grew'] : ['old', 'Blue', 'shrank'];
  const legend = `Width is time in the ${tree} tree; callees stand on their callers. ${hue} frames ${verb}, and the darker they are, the more of them did.`;
  return draw(root, legend, (box) => {
    const value = box.value ?? 0;
    const excess = sum(box.descendants().map(({ data }) => data.excess));
    const [now, before] = direction === 'slower' ? [value, value - excess] : [value - excess, value];
    const step = [0.1, 0.4, 0.8].filter((share) => excess >= share * value).length;
    return {
      kind: step === 0 ? 'steady' : `${direction}${step}`,
      detail: `${amountText(Math.max(0, now))} against ${amountText(Math.max(0, before))}`,
    };
  });
}

/** A static SVG, so that it needs no script and can sit inside a report. */
function draw(
  root: Node,
  legend: string,
  paint: (box: HierarchyNode<Node>, whole: number) => { kind: string; detail: string },
): string {
  const tree = hierarchy(root, ({ children }) => [...children.values()])
    .sum(({ self }) => self)
    .sort((a, b) => compareText(a.data.name, b.data.name));
  const boxes = partition<Node>()
    .size([WIDTH, 1])(tree)
    .descendants()
    .filter(({ x0, x1 }) => x1 - x0 >= NARROWEST);
  const depth = boxes.reduce((deepest, box) => Math.max(deepest, box.depth), 0);
  const frames = boxes.map((box) => {
    const { data, x0, x1 } = box;
    const { kind, detail } = paint(box, tree.value || 1);
    const room = Math.floor((x1 - x0 - 6) / CHARACTER);
    const name = plain(data.name).replace(/[\ufffe\uffff]/g, '');
    return {
      ...{ kind, x: x0.toFixed(1), y: TOP + (depth - box.depth) * ROW, width: (x1 - x0).toFixed(1) },
      label: room >= 3 ? labelOf(name, room) : '',
      title: `${clip(name, 500)}: ${detail}`,
    };
  });
  return render('report/flame-graph.svg', { width: WIDTH, height: TOP + (depth + 1) * ROW, frames, legend });
}

/** A name that does not fit loses its outer scopes first, since its neighbours have the same. */
function labelOf(name: string, room: number): string {
  const inner = name.replace(/^\w+::/, '');
  return name.length > room && inner !== name ? labelOf(inner, room) : clip(name, room);
}
