// Runs a command in a thread with a large stack. The parsers, the compiler and our own walks of a syntax tree are all
// recursive, and generated code such as `'a' + 'b' + …` nests deeper than the main thread's stack allows.
import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { loadTypeScript, MissingCompilerError } from '../types/compiler.js';
import type { Terminal } from './command-line.js';

/** Only the part that is used takes memory. */
const STACK_MEGABYTES = 256;

type Stream = 'stdout' | 'stderr';
type Command = (args: string[], terminal: Terminal) => number | Promise<number>;

/** Call it from the script at `url`, which then runs a second time, in the thread. `load` gives the command. */
export async function launch(name: string, url: string, load: () => Promise<Command>): Promise<void> {
  process.exitCode = await (isMainThread ? startThread(url) : runInThread(name, load));
}

async function startThread(url: string): Promise<number> {
  const thread = new Worker(new URL(url), {
    argv: process.argv.slice(2),
    workerData: { stdout: process.stdout.isTTY, stderr: process.stderr.isTTY },
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
  });
  thread.on('message', ([stream, text]: [Stream, string]) => process[stream].write(text));
  const [status] = (await once(thread, 'exit')) as [number];
  return status;
}

async function runInThread(name: string, load: () => Promise<Command>): Promise<number> {
  const [stdout, stderr] = [outputTo('stdout'), outputTo('stderr')];
  try {
    // The command's modules use the compiler as soon as they load.
    loadTypeScript();
    return await (
      await load()
    )(process.argv.slice(2), { cwd: process.cwd(), stdout, stderr });
  } catch (error) {
    if (!(error instanceof MissingCompilerError)) throw error;
    stderr.write(`${name}: ${error.message}\n`);
    return 2;
  }
}

/** A thread's own streams hold their text back while it is busy, so progress would not show. */
function outputTo(stream: Stream): Terminal[Stream] {
  const isTTY = (workerData as Record<Stream, boolean | undefined>)[stream] === true;
  return { isTTY, write: (text) => parentPort?.postMessage([stream, text]) };
}
