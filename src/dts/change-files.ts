// Changes a set of files so that a failed or interrupted run leaves each of them whole.
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { attempt } from '../project/disk.js';

type Content = string | Buffer;

/** Gives each file its text, and removes those that have none. If it throws, all are as they were. */
export function changeFiles(changes: ReadonlyMap<string, string | undefined>): void {
  const undos: (() => void)[] = [];
  try {
    // A full disk shows here, before any file is replaced.
    for (const [file, text] of changes) {
      if (text === undefined) continue;
      const folder = mkdirSync(path.dirname(file), { recursive: true });
      undos.push(() => rmSync(folder ?? draftOf(file), { recursive: true, force: true }));
      writeDraft(file, text);
    }
    for (const [file, text] of changes) {
      const old = existsSync(file) ? readFileSync(file) : undefined;
      if (text === undefined) rmSync(file);
      else renameSync(draftOf(file), targetOf(file));
      undos.push(() => restore(file, old));
    }
  } catch (error) {
    for (const undo of undos.toReversed()) attempt(undo);
    throw error;
  }
}

function restore(file: string, content: Content | undefined): void {
  if (content === undefined) return rmSync(file);
  writeDraft(file, content);
  renameSync(draftOf(file), targetOf(file));
}

function writeDraft(file: string, content: Content): void {
  writeFileSync(draftOf(file), content);
  if (existsSync(file)) chmodSync(draftOf(file), statSync(file).mode);
}

/** The name is always the same, so the next run replaces what an interrupted one left. */
function draftOf(file: string): string {
  const target = targetOf(file);
  return path.join(path.dirname(target), `.${path.basename(target)}.tmp`);
}

/** A link stays a link. */
function targetOf(file: string): string {
  return existsSync(file) ? realpathSync(file) : file;
}
