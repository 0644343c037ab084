import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Linter } from 'eslint';
import { parseSource } from './parse-source.js';

/** Fixes the files on disk. A fault is a fix that changes code or does not settle. */
export function fixFiles(
  root: string,
  files: readonly string[],
  preset: readonly object[],
): { changed: number; faults: string[] } {
  const linter = new Linter({ cwd: root });
  const faults: string[] = [];
  // Every file is fixed against the others as they were published, so that the order does not matter.
  const outputs = files.flatMap((filename) => {
    const text = readFileSync(filename, 'utf8');
    const { sourceType, code } = parseSource(text);
    const config = [...preset, { languageOptions: { sourceType }, linterOptions: { noInlineConfig: true } }];
    const fix = (input: string): string => linter.verifyAndFix(input, config, { filename }).output;
    const output = fix(text);
    if (output === text) return [];
    const name = path.relative(root, filename);
    if (parseSource(output).code !== code) faults.push(`${name}: the fix changed code.`);
    if (fix(output) !== output) faults.push(`${name}: a second fix changes it again.`);
    return { filename, output };
  });
  for (const { filename, output } of outputs) writeFileSync(filename, output);
  return { changed: outputs.length, faults };
}
