// Runs TypeScript 7, which is a program of its own.
import { createRequire } from 'node:module';
import path from 'node:path';
import type * as Native from 'typescript-7/sync';
import { attempt } from '../../project/disk.js';
import { asObject, asString, type JsonObject } from '../../project/json.js';
import { hasDeclarations } from '../paths.js';
import { type Compilation, type Compiler, type CompilerError, type Job, NO_CODE } from './compiler.js';
import { openEarlySession, openSession, type Session } from './native-session.js';

const ERROR_CATEGORY = 1;
const CRASH_TEXT = 'The compiler crashes when it checks this file.';

export function nativeCompiler(folder: string, manifest: JsonObject, version: string): Compiler {
  const isStable = asObject(manifest.exports)?.['./sync'] !== undefined;
  // A package can require itself by its own name, whatever alias it is installed under.
  const entry = `${asString(manifest.name)}/${isStable ? 'sync' : 'unstable/sync'}`;
  const command = path.join(folder, asString(Object.values(asObject(manifest.bin) ?? {})[0]) ?? '');
  function compile(job: Job): Compilation {
    const client = createRequire(path.join(folder, 'package.json'))(entry) as typeof Native;
    const start = (): Session => (isStable ? openSession(client, job) : openEarlySession(client, job, command));
    const ask = job.overlay ? check : checkAndEmit;
    const files = job.overlay && [...job.overlay.keys()];
    return attemptIn(start, (session) => ask(session, files)) ?? askEach(start, ask, files);
  }
  return { version, compile };
}

/** Returns `undefined` if the compiler's process crashes. It has then printed why. */
function attemptIn<Result>(start: () => Session, action: (session: Session) => Result): Result | undefined {
  const session = start();
  try {
    return attempt(() => action(session));
  } finally {
    attempt(session.close);
  }
}

/** After a crash, finds the files that cause it, and gets the answers for the others. */
function askEach(start: () => Session, ask: typeof check, given: readonly string[] | undefined): Compilation {
  const waiting = [...(given ?? attemptIn(start, ownFilesOf) ?? [])];
  const answers: Compilation[] = [];
  while (waiting.length > 0) {
    attemptIn(start, (session) => {
      for (; waiting.length > 0; waiting.shift()) answers.push(ask(session, waiting.slice(0, 1)));
    });
    const file = waiting.shift();
    if (file) answers.push({ errors: [{ file, start: 0, code: NO_CODE, text: CRASH_TEXT }], declarations: new Map() });
  }
  return {
    errors: distinct(answers.flatMap(({ errors }) => errors)),
    declarations: new Map(answers.flatMap(({ declarations }) => [...declarations])),
  };
}

function check({ program }: Session, files: readonly string[] | undefined): Compilation {
  const errors = (files ?? [undefined]).flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]);
  return { errors: toErrors(errors), declarations: new Map() };
}

function checkAndEmit(session: Session, files: readonly string[] | undefined): Compilation {
  const { program, emit } = session;
  const { errors } = check(session, files);
  const others = [
    ...program.getConfigFileParsingDiagnostics(),
    ...program.getProgramDiagnostics(),
    ...(files ? [] : program.getGlobalDiagnostics()),
    ...(files ?? [undefined]).flatMap((file) => program.getDeclarationDiagnostics(file)),
  ];
  return { errors: distinct([...errors, ...toErrors(others)]), declarations: emit(files ?? ownFilesOf(session)) };
}

function ownFilesOf({ program }: Session): string[] {
  const isOwn = (file: string): boolean =>
    hasDeclarations(file) && !program.getSourceFileMetadata(file)?.isFromExternalLibrary;
  return program
    .getSourceFileNames()
    .filter(isOwn)
    .map((file) => path.resolve(file));
}

function toErrors(diagnostics: readonly Native.Diagnostic[]): CompilerError[] {
  return diagnostics
    .filter(({ category }) => category === ERROR_CATEGORY)
    .map((diagnostic) => {
      const { fileName, pos, code } = diagnostic;
      return {
        file: fileName && path.resolve(fileName),
        start: Math.max(pos, 0),
        code,
        text: chainOf(diagnostic).join(' '),
      };
    });
}

/** The client gives some errors in more than one of its lists. */
function distinct(errors: readonly CompilerError[]): CompilerError[] {
  return [...new Map(errors.map((error) => [JSON.stringify(error), error])).values()];
}

function chainOf({ text, messageChain = [] }: Native.Diagnostic): string[] {
  return [text, ...messageChain.flatMap(chainOf)];
}
