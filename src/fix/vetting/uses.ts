import { unique, uniqueBy } from '../../base/collections.ts';
import { AT, TAG } from '../../dwarf/constants.ts';
import type { Concern } from '../../source/concerns.ts';
import { placeOf } from '../../source/concerns.ts';
import type { Edit, Origin } from '../../source/file.ts';
import { functionsIn } from '../../source/syntax.ts';
import type { Change, Fix } from '../fix.ts';
import { editsOf } from '../fix.ts';
import type { Compiler, Unit } from './compiler.ts';
import { inParallel } from './compiler.ts';
import { concernsOfForms } from './forms.ts';
import { Inquiry } from './inquiry.ts';
import { Layouts } from './layouts.ts';
import { unseenMentions } from './mentions.ts';
import { View } from './view.ts';

export interface Listing {
  uses: Origin[];
  concerns: Concern[];
}

/** The syntax trees of more units than this would not fit in memory. */
const MOST_UNITS = 300;

/** Has the compiler list the uses of what some fixes change, with all of them in one tree, and judges each. */
export async function listUses(compiler: Compiler, fixes: readonly Fix[]): Promise<Map<Fix, Listing>> {
  const changes = fixes.flatMap((fix) => fix.changes ?? []);
  const viewsOf = async (units: readonly Unit[], edits: readonly Edit[]): Promise<(View | undefined)[]> => {
    compiler.edit(edits);
    return inParallel(units, (unit) => View.of(compiler, unit, edits, changes));
  };
  const asked = fixes.filter((fix) => fix.changes?.length).map(({ edits }) => compiler.seeing(edits));
  const units = unique(asked.sort((a, b) => a.length - b.length).flat()).slice(0, MOST_UNITS);
  const all = await viewsOf(units, editsOf(fixes));
  const listings = new Map<Fix, Listing>();
  for (const fix of fixes) {
    const own = compiler.seeing(fix.edits);
    const views = own.flatMap((unit) => all[units.indexOf(unit)] ?? []);
    const listing: Listing = { uses: [], concerns: [] };
    // A fix that no unit sees has a note that says so.
    for (const change of (own.length > 0 && fix.changes) || []) {
      const layouts = layoutsOf(change, views);
      const uses = views.flatMap((view) =>
        view.marked(change).flatMap((each) => view.usesOf(each).map(({ node }) => view.originOf(node))),
      );
      const concerns = [...formsOf(compiler, layouts, views), ...missed(change, uses)];
      const blind = own.find((unit) => !all[units.indexOf(unit)]);
      if (blind || (layouts.length === 0 && /record|slot/.test(change.kind)))
        for (const effect of ['unknown', 'unaligned'] as const)
          concerns.push({
            effect,
            text: `has uses that hazlab could not list${blind ? ` in ${compiler.pathOf(blind, blind.source)}` : ''}. It is declared at ${change.file}:${change.line}`,
          });
      // The old layout costs another pass, so it is read only where the new one is large.
      for (const large of layouts.filter((each) => each.storage().size > 0)) {
        const before = await viewsOf([units[all.indexOf(large.view)] as Unit], []);
        concerns.push(
          ...large.growth(
            layoutsOf(
              change,
              before.flatMap((view) => view ?? []),
            )[0],
          ),
        );
        before[0]?.file.release();
      }
      const globals = layouts.flatMap(({ view, holds }) =>
        view
          .withTag(TAG.variable)
          .filter((entry) => entry.having(AT.isExternal) && holds(entry.type))
          .map(({ name }) => name),
      );
      concerns.push(...unseenMentions(compiler, change, own, views, globals));
      listing.uses.push(...uses);
      for (const { effect, text } of concerns)
        if (effect !== 'unaligned' || change.aligns)
          listing.concerns.push({ effect, text: `${change.title} ${text}` });
    }
    listings.set(fix, { ...listing, uses: uniqueBy(listing.uses, ({ file, line }) => `${file}:${line}`) });
  }
  for (const view of all) view?.file.release();
  return listings;
}

function layoutsOf(change: Change, views: readonly View[]): Layouts[] {
  return views.flatMap((view) => {
    const record = view.recordOf(change);
    return record ? new Layouts(view, record, change.kind === 'slot') : [];
  });
}

function formsOf(
  { project, units }: Compiler,
  layouts: readonly Layouts[],
  views: readonly View[],
): Concern[] {
  const defines = (name: string): boolean =>
    project
      .mentioning(name)
      .some(
        (file) =>
          units.some(({ files }) => files.has(file.path)) &&
          functionsIn(file).some(
            (each) => each.name.at(-1) === name && !file.isConditional(each.node.startIndex),
          ),
      );
  const program = { project: project.withFiles(views.map(({ file }) => file)), views, defines };
  // The program's own operator new may count bytes or have cells of one size, and the aligned one would go round it.
  const [replaced] = project
    .mentioning('operator')
    .filter(({ path, code }) => /operator\s+new/.test(code) && units.some(({ files }) => files.has(path)))
    .flatMap(functionsIn)
    .flatMap(({ file, node, name }) =>
      name[0]?.startsWith('operatornew') ? placeOf(file, node.startIndex) : [],
    );
  const hasAlignedNew = !replaced && views.every(({ expansion }) => expansion.hasAlignedNew);
  const concerns = layouts.flatMap((each) => [
    ...concernsOfForms(new Inquiry(each, program, hasAlignedNew)),
    ...each.concerns(hasAlignedNew),
  ]);
  const isOnHeap = concerns.some(({ effect }) => effect === 'unaligned');
  return replaced && isOnHeap
    ? [
        ...concerns,
        { effect: 'unknown', text: `may come from the program's own operator new at ${replaced}` },
      ]
    : concerns;
}

/** A use that the compiler has and the fix's writer did not find. */
function missed({ known }: Change, uses: readonly Origin[]): Concern[] {
  return uses
    .map(({ file, line }) => `${file}:${line}`)
    .filter((place) => known && !known.includes(place))
    .map((place) => ({ effect: 'breaks', text: `is also used at ${place}` }));
}
