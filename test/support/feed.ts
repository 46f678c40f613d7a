import { join } from 'node:path';
import { ROOT, readTree } from './files.ts';
import { MEETING } from './finding.ts';

/**
 * The files of examples/feed, with a long sleep in place of what its false sharing costs, which depends on the host.
 * The sleep is short once feed.h aligns or pads anything. Every line keeps its number and its start.
 */
export function plantedFeed() {
  const files = readTree(join(ROOT, 'examples/feed'));
  const edit = (path, from, to) => {
    if (!files[path].match(from)) throw new Error(`examples/feed/${path} no longer has ${from}`);
    files[path] = files[path].replace(from, to);
  };
  edit('Makefile', /-Wall/, '$& -DLAG=$(if $(shell grep -E "alignas|spare" src/feed.h),10,100)');
  edit('src/main.cpp', /2'000'000/, MEETING.rounds);
  // Not in the first run, which takes the census: beside so long a run, the transfers would seem too few to matter.
  const sleep = 'if (!getenv("HAZLAB_CENSUS")) std::this_thread::sleep_for(std::chrono::milliseconds(LAG));';
  edit('src/main.cpp', /asks\.join\(\);/, `$& ${sleep}`);
  edit('src/feed.cpp', /<vector>\n/, '$&#include <pthread.h>');
  edit('src/feed.cpp', /std::mutex journal_mutex;/, `$& ${MEETING.declare}`);
  edit('src/feed.cpp', /venue = chosen_venue;/, `$& ${MEETING.open}`);
  edit('src/feed.cpp', /progress\.\w+\.fetch_add.*/g, `$& ${MEETING.meet.replace('32', '8')}`);
  return files;
}
