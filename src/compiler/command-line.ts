import path from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { UsageError } from './usage-error.js';

const CLEAR_LINE = '\r\u001B[K';

interface Output {
  readonly write: (text: string) => unknown;
  readonly isTTY?: boolean;
}

export interface Terminal {
  readonly cwd: string;
  readonly stdout: Output;
  readonly stderr: Output;
}

/** Returns the exit code of `run`, or 2 after one message about what the user has to correct. */
export function explainFailures(command: string, terminal: Terminal, run: () => number): number {
  try {
    return run();
  } catch (error) {
    const message = explain(error, command, terminal.cwd);
    if (message === undefined) throw error;
    terminal.stderr.write(`${command}: ${message}\n`);
    return 2;
  }
}

/** Returns `undefined` for an error that is a bug. */
function explain(error: unknown, command: string, cwd: string): string | undefined {
  const { message, code, errno, path: file } = error as NodeJS.ErrnoException;
  if (error instanceof UsageError || code?.startsWith('ERR_PARSE_ARGS')) return `${message}\nSee ${command} --help.`;
  if (errno === undefined || file === undefined) return undefined;
  return `Cannot read ${path.relative(cwd, file) || '.'}: ${getSystemErrorMap().get(errno)?.[1] ?? message}.`;
}

/** Shows each status in place of the one before, on a terminal only. */
export function progressOn(output: Output): (status: string) => void {
  return (status) => void (output.isTTY && output.write(CLEAR_LINE + status));
}

export function counted(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
