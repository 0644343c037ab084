// The errors that a newer compiler gives and the oldest does not.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { type CompilerError, JOB_CONFIG } from '../compiler/run/compiler.js';
import { unmatchedErrors } from '../compiler/run/new-errors.js';
import type { Output, ProjectRun } from './project-run.js';
import type { Project } from './projects.js';
import type { NewError, Site } from './report.js';

/** A file would be overwritten, is outside of `rootDir`, or is not listed, if it is a referenced project's source. */
const REFERENCE_CODES = new Set([5055, 6059, 6307]);

export function newErrorsOf(run: ProjectRun, now: Output): { added: NewError[]; shared: number } {
  const [old, errors] = [run.outputs[0], now].map((output) => ownErrors(run, output)) as [
    CompilerError[],
    CompilerError[],
  ];
  const lineOf = ({ file, start }: CompilerError): number => (file ? run.sourceAt(file).siteAt(start).line : 0);
  const statementOf = ({ file, start }: CompilerError): number => (file ? run.sourceAt(file).statementAt(start) : 0);
  // The compilers word, number and place the same error differently.
  const unmatched = unmatchedErrors(old, errors, [
    ({ file, start, code, text }) => `${file} ${file ? start : text} ${code}`,
    ({ file, start, text }) => `${file} ${file ? start : optionOf(text)}`,
    (error) => `${error.file} ${error.file ? lineOf(error) : error.text} ${error.code}`,
    (error) => `${error.file} ${error.file ? statementOf(error) : error.text} ${error.code}`,
    ({ file, text }) => `${file} ${text}`,
    (error) => `${error.file} ${error.file ? lineOf(error) : error.text}`,
  ]);
  const compiler = now.compiler.version;
  const added = unmatched.map(({ file, start, code, text }): NewError => {
    const site = file ? run.sourceAt(file).siteAt(start) : siteOfOption(run.project, optionsIn(text));
    return { kind: file ? 'error' : 'option', ...site, message: text, code, compiler };
  });
  return { added, shared: errors.length - added.length };
}

/** An error about the config gets no file, because only some compilers give it one. */
function ownErrors({ project, isOwn }: ProjectRun, { errors }: Output): CompilerError[] {
  const isConfig = (file: string): boolean => project.configFiles.includes(file) || path.basename(file) === JOB_CONFIG;
  return errors
    .filter(({ code }) => !(project.hasReferences && REFERENCE_CODES.has(code)))
    .map((error) => (error.file && isConfig(error.file) ? { ...error, file: undefined } : error))
    .filter(({ file }) => file === undefined || isOwn(file));
}

/** `target` in "Option 'target=ES5' has been removed". 6.0 only warns of what 7 removes, so the verb counts too. */
function optionOf(text: string): string {
  return `${/'(\w+)/.exec(text)?.[1]} ${text.includes('removed')}`;
}

function optionsIn(message: string): string[] {
  const quoted = [...message.matchAll(/'(\w+)/g)].map(([, name = '']) => name);
  return message.includes('relative paths') ? [...quoted, 'paths'] : quoted;
}

/** The first of these keys that is set, in the nearest config that sets it. */
export function siteOfOption({ config, configFiles }: Project, names: readonly string[]): Site {
  const [found] = names.flatMap((name) =>
    configFiles.flatMap((file) => {
      const lines = readFileSync(file, 'utf8').split('\n');
      const index = lines.findIndex((line) => line.includes(`"${name}"`) && !line.trimStart().startsWith('/'));
      return index < 0 ? [] : { file, line: index + 1, column: (lines[index] as string).indexOf(`"${name}"`) + 1 };
    }),
  );
  return { file: config, line: 1, column: 1, ...found, name: undefined, extent: undefined, isInComment: false };
}
