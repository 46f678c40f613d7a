import type { Traffic } from '../../finding/traffic.ts';
import type { Project } from '../../source/project.ts';
import type { Outcome } from '../rewrite.ts';
import { separateBlocks } from './blocks.ts';
import { groupByWriter, separateVariables } from './fields.ts';
import { giveThreadsGenerators } from './generators.ts';
import { weakenOrders } from './orders.ts';
import { giveSlotsLines } from './slots.ts';
import { relieveStatistic } from './statistics.ts';

/** The fixes for what a trace saw. Undefined where the writer for the finding's rule does as well. */
export function outcomesOfTraffic(
  project: Project,
  { subject, sites }: Traffic,
): Outcome | Outcome[] | undefined {
  switch (subject?.kind) {
    case 'fields':
      return groupByWriter({ project, subject, sites });
    case 'variables':
      return separateVariables({ project, subject, sites });
    case 'slots':
      return giveSlotsLines({ project, subject, sites });
    case 'blocks':
      return separateBlocks({ project, subject, sites });
    case 'order':
      return weakenOrders({ project, subject, sites });
    case 'library':
      return giveThreadsGenerators({ project, subject, sites });
    case 'shared':
      return relieveStatistic({ project, subject, sites });
    case 'lock':
      return 'a lock calls for a change of design';
    default:
      return undefined;
  }
}
