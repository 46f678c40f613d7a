// Runs the built action once for each message. Its entry is evaluated afresh, and the libraries stay loaded.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const main = pathToFileURL(process.argv[2]);
const chunks = [...readFileSync(main, 'utf8').matchAll(/from\s*"(\.\/chunk-\w+\.js)"/g)];
let steps = 0;

/** The toolkit reads the event once, as it loads. */
async function rereadEvent() {
  for (const [, chunk] of chunks) {
    for (const value of Object.values(await import(new URL(chunk, main)))) {
      if (value?.payload && 'eventName' in value) Object.assign(value, new value.constructor());
    }
  }
}

process.on('disconnect', () => process.exit());
process.on('message', async ({ cwd, env }) => {
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.chdir(cwd);
  process.exitCode = 0;
  await rereadEvent();
  await import(`${main}?step=${++steps}`);
  for (const stream of [process.stdout, process.stderr]) stream.write(`\0ended ${process.exitCode}\0`);
});
