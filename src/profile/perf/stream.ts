import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createWriteStream, existsSync } from 'node:fs';
import { mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { sum } from '../../base/collections.ts';
import { UserError } from '../../base/errors.ts';
import { encodingOf } from '../../input/decode.ts';
import { LIMITS } from '../../input/limits.ts';
import { isGzip, nameOf, openStream } from '../../input/read.ts';
import { execute, which } from '../../os/process.ts';
import { bytes, clip } from '../../text/words.ts';

type Chunks = AsyncIterable<Buffer>;

const [LF, CR, SPACE] = [10, 13, 32];

export const INSTALL_PERF = 'apt-get install linux-perf (Ubuntu: linux-tools-generic; Fedora: perf)';

/** The first bytes of a stream, and the whole stream again. */
async function peek(chunks: Chunks): Promise<[Buffer, Chunks]> {
  const iterator = chunks[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  for (let next = await iterator.next(); !next.done; next = await iterator.next()) {
    head = Buffer.concat([head, next.value]);
    if (head.length >= 8) break;
  }
  async function* whole(): Chunks {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [head, whole()];
}

/** An error at either end surfaces where the result is read. */
function gunzipped(chunks: Chunks): Chunks {
  const gunzip = createGunzip({ chunkSize: 2 ** 16 });
  pipeline(chunks, gunzip).catch((error) => gunzip.destroy(error));
  return gunzip;
}

/** A file of perf's as UTF-8 text, through gunzip, `perf script` or a decoder, as it needs. */
async function* textChunks(path: string, sourceLines: boolean): Chunks {
  // `perf record --threads` writes a directory.
  if (existsSync(join(path, 'data.0'))) return yield* perfScript(resolve(path), nameOf(path), sourceLines);
  let [head, chunks] = await peek(openStream(path));
  const compressed = isGzip(head);
  if (compressed) [head, chunks] = await peek(gunzipped(chunks));
  if (head.subarray(0, 7).toString('latin1') === 'PERFILE') {
    const inPlace = !compressed && path !== '-' && (await stat(path)).isFile();
    yield* inPlace
      ? perfScript(resolve(path), nameOf(path), sourceLines)
      : spooled(chunks, nameOf(path), sourceLines);
    return;
  }
  const encoding = encodingOf(head, nameOf(path));
  if (encoding === 'utf-8') yield* chunks;
  else {
    const decoder = new TextDecoder(encoding);
    for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  }
}

/** perf needs to seek in a recording. */
async function* spooled(chunks: Chunks, name: string, sourceLines: boolean): Chunks {
  const directory = await mkdtemp(join(tmpdir(), 'hazlab-'));
  try {
    await pipeline(chunks, createWriteStream(join(directory, 'perf.data')));
    yield* perfScript(join(directory, 'perf.data'), name, sourceLines);
  } finally {
    await rm(directory, { recursive: true, force: true });
  }
}

async function* perfScript(path: string, name: string, sourceLines: boolean): Chunks {
  if (!which('perf'))
    throw new UserError(
      `${name} is a perf.data file, and perf is not installed. Install it with ${INSTALL_PERF}, or pass the text of \`perf script\`.`,
    );
  const { stdout: events } = await execute('perf', ['evlist', '-f', '-v', '-i', path], { seconds: 60 });
  // `perf stat record` keeps counts, and no samples.
  if (events.includes('sample_type: IDENTIFIER,')) return yield await statReport(path, name);
  const fields = [
    '+pid',
    // perf leaves these out for tracepoints once any field is named.
    ...(/\btype: 2\b/.test(events) ? ['+ip', '+sym', '+dso', '+period'] : []),
    ...(events.includes('BRANCH_STACK') ? ['+brstacksym'] : []),
    ...(sourceLines ? ['+srcline'] : []),
  ];
  // With inlined frames, perf script names a function by its debug information and perf report by its symbol.
  const child = spawn(
    'perf',
    ['script', '-f', '--ns', sourceLines ? '--inline' : '--no-inline', '-i', path, '-F', fields.join()],
    {
      stdio: ['ignore', 'pipe', 'pipe'],
      env: { ...process.env, LC_ALL: 'C' },
    },
  );
  let complaint = '';
  child.stderr.on('data', (data) => {
    complaint = clip(complaint + data, 600);
  });
  const closed = once(child, 'close');
  try {
    yield* child.stdout;
    const [status] = await closed;
    if (status !== 0) throw refusal('script', name, complaint);
  } finally {
    child.kill();
  }
}

async function statReport(path: string, name: string): Promise<Buffer> {
  const { ok, stdout, stderr } = await execute('perf', ['stat', 'report', '-i', path], { seconds: 60 });
  if (!ok) throw refusal('stat report', name, clip(stderr, 600));
  return Buffer.from(stdout + stderr);
}

function refusal(command: string, name: string, complaint: string): UserError {
  return new UserError(
    `perf could not read ${name}: ${complaint.trim()}\nRun \`perf ${command}\` where it was recorded, and pass that text.`,
  );
}

/** Calls `take` with where each line lies, without its line end or trailing spaces. */
export async function eachLine(
  path: string,
  sourceLines: boolean,
  take: (bytes: Buffer, view: DataView, start: number, end: number) => void,
): Promise<void> {
  let pending: Buffer[] = [];
  let lineEnd: number | undefined;
  const takeFrom = (bytes: Buffer, view: DataView, start: number, end: number): void => {
    let stop = end;
    while (stop > start && view.getUint8(stop - 1) <= SPACE) stop--;
    take(bytes, view, start, stop);
  };
  const takeWhole = (bytes: Buffer): void => {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    takeFrom(bytes, viewOf(bytes), marked ? 3 : 0, bytes.length);
    pending = [];
  };
  for await (const chunk of textChunks(path, sourceLines)) {
    lineEnd ??= chunk.includes(LF) ? LF : chunk.subarray(0, -1).includes(CR) ? CR : undefined;
    // A string's indexOf is several times quicker to call than a Buffer's.
    const [text, view, mark] = [chunk.toString('latin1'), viewOf(chunk), String.fromCharCode(lineEnd ?? LF)];
    let start = 0;
    for (let end = text.indexOf(mark); end >= 0; end = text.indexOf(mark, start)) {
      if (start === 0) takeWhole(Buffer.concat([...pending, chunk.subarray(0, end)]));
      else takeFrom(chunk, view, start, end);
      start = end + 1;
    }
    pending.push(chunk.subarray(start));
    if (sum(pending.map(({ length }) => length)) > LIMITS.lineBytes) {
      throw new UserError(
        `${nameOf(path)} has a line over the limit of ${bytes(LIMITS.lineBytes)}. Check that it is perf's output.`,
      );
    }
  }
  takeWhole(Buffer.concat(pending));
}

function viewOf(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
