import { BaseSequencer } from 'vitest/node';

/** Files that take far longer than their size suggests. One that started last would leave a core idle. */
const LONG = /\/(branch|faults|kernels|killed|manual|running|shipping)\.test\.ts$/;

export class LongFirst extends BaseSequencer {
  async sort(files) {
    const isLong = ({ moduleId }) => Number(LONG.test(moduleId));
    return (await super.sort(files)).sort((a, b) => isLong(b) - isLong(a));
  }
}
