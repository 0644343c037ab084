import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'jsdoc-sound-test-')));
process.on('exit', () => rmSync(root, { recursive: true, force: true }));

/** Writes `{ 'relative/path': text }` into a new folder, which is removed when the tests end. */
export function createProject(files = {}) {
  const folder = mkdtempSync(path.join(root, 'project-'));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
}
