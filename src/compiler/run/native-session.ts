// Opens a project in the process of TypeScript 7, through the client in its package.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type * as Native from 'typescript-7/sync';
import { declarationNameOf } from '../paths.js';
import { type Job, jobConfig } from './compiler.js';

export interface Session {
  readonly program: Native.Program;
  readonly emit: (sources: readonly string[]) => Map<string, string>;
  readonly close: () => void;
}

/** What 7.0 has in place of `createSnapshot`. */
interface EarlyApi {
  readonly updateSnapshot: (changes: { openProjects: string[] }) => Native.Snapshot;
  readonly close: () => void;
}

export function openSession({ API }: typeof Native, job: Job): Session {
  const config = jobConfig(job);
  const files = { [config.file]: config.text, ...Object.fromEntries(job.overlay ?? []) };
  const api = new API({ cwd: path.dirname(job.config) });
  const snapshot = api.createSnapshot({ openProjects: [config.file], fileSystem: { kind: 'layer', files } });
  const { program } = snapshot.getProjects()[0] as Native.Project;
  function emit(sources: readonly string[]): Map<string, string> {
    const outputs = [...program.getDeclarationEmit(sources).outputFiles].filter(([name]) => !name.endsWith('.map'));
    return new Map(outputs.map(([, { sourceFileName = '', text }]) => [path.resolve(sourceFileName), text]));
  }
  return { program, emit, close: () => api.close() };
}

/** The client of 7.0 cannot emit, so its command line does, into a temporary folder. */
export function openEarlySession({ API }: typeof Native, job: Job, command: string): Session {
  const config = jobConfig(job);
  const files = new Map([[config.file, config.text], ...(job.overlay ?? [])]);
  const fs = {
    readFile: (file: string) => files.get(path.resolve(file)),
    fileExists: (file: string) => files.has(path.resolve(file)) || undefined,
  };
  const api = new API({ cwd: path.dirname(job.config), fs } as object) as unknown as EarlyApi;
  const { program } = api.updateSnapshot({ openProjects: [config.file] }).getProjects()[0] as Native.Project;
  return { program, emit: (sources) => emitByCommand(command, job.config, sources), close: () => api.close() };
}

function emitByCommand(command: string, config: string, sources: readonly string[]): Map<string, string> {
  const outDir = mkdtempSync(path.join(tmpdir(), 'jsdoc-audit-'));
  const { root } = path.parse(config);
  const switches = '--declaration --emitDeclarationOnly --noCheck --noEmit false --noEmitOnError false --incremental';
  const places = ['--rootDir', root, '--declarationDir', outDir, '--tsBuildInfoFile', path.join(outDir, 'info')];
  try {
    spawnSync(process.execPath, [command, '--project', config, ...switches.split(' '), ...places], { stdio: 'ignore' });
    return new Map(
      sources.flatMap((source) => {
        const output = path.join(outDir, declarationNameOf(path.relative(root, source)));
        return existsSync(output) ? [[source, readFileSync(output, 'utf8')] as const] : [];
      }),
    );
  } finally {
    rmSync(outDir, { recursive: true, force: true });
  }
}
