import { mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { linterFor } from '../helpers/lint.js';
import { createProject } from '../helpers/project.js';

const RULES = { 'no-undefined-types': 'error', 'check-type-imports': 'error' };

/** Writes a layout to disk, and gives its folder, the message ids for its file, and the text after `--fix`. */
export function lintLayout({ files, links = {}, lint }) {
  const cwd = createProject(files);
  for (const [link, target] of Object.entries(links)) {
    mkdirSync(path.dirname(path.join(cwd, link)), { recursive: true });
    symlinkSync(target, path.join(cwd, link), 'junction');
  }
  const linter = linterFor({ rules: RULES, settings: { soundness: true }, cwd, filename: path.join(cwd, lint) });
  const reports = linter.verify(files[lint]).map(({ messageId, message }) => messageId ?? message);
  return { cwd, reports, output: linter.fix(files[lint]).output };
}
