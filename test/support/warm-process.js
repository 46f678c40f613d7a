// Runs the built action or command line once for each message, with scripted timings. Loading it is the first run.
import { readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';

const main = pathToFileURL(process.argv[2]);
const chunks = [...readFileSync(main, 'utf8').matchAll(/from\s*"(\.\/chunk-\w+\.js)"/g)];
const exported = await Promise.all(chunks.map(([, chunk]) => import(new URL(chunk, main))));
/** The toolkit reads the event into these once, as it loads. */
const contexts = exported.flatMap(Object.values).filter((value) => value?.payload && 'eventName' in value);
let program;

// Octokit's plugins yield about ten times for each request, each time through a timer, which takes a millisecond.
const { setTimeout } = globalThis;
globalThis.setTimeout = (callback, ms, ...args) =>
  ms === 0 ? setImmediate(callback, ...args) : setTimeout(callback, ms, ...args);

// A command's time budget counts from the start of its process, which here may have been many minutes ago.
const sinceStart = performance.now.bind(performance);
let origin = 0;
performance.now = () => sinceStart() - origin;

process.on('disconnect', () => process.exit());
process.on('message', async ({ cwd, env, args }) => {
  process.argv.splice(1, Infinity, fileURLToPath(main), ...args);
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.chdir(cwd);
  process.exitCode = 0;
  for (const context of contexts) Object.assign(context, new context.constructor());
  await import('./scripted-rig.js');
  if (!program) program = await import(main);
  else if (program.run) await program.run();
  else {
    origin = sinceStart();
    process.exitCode = await program.main();
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.removeAllListeners(signal);
  for (const stream of [process.stdout, process.stderr]) stream.write(`\0ended ${process.exitCode}\0`);
});
