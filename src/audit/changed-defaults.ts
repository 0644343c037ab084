// TypeScript 6.0 changed the defaults of two options. A config that sets neither can get hundreds of errors from that.
import { majorOf, NO_CODE } from '../compiler/run/compiler.js';
import { unmatchedErrors } from '../compiler/run/new-errors.js';
import { newErrorsOf, siteOfOption } from './new-errors.js';
import type { Output, ProjectRun } from './project-run.js';
import type { Cause } from './report.js';

const OLD_DEFAULTS = [
  {
    name: 'types',
    value: ['*'],
    message:
      '"types" is not set, and no longer defaults to every `@types` package. List those that give you globals, as in "types": ["node"].',
  },
  {
    name: 'strict',
    value: false,
    message: '"strict" is not set, and now defaults to true. Set it to false to keep what you have.',
  },
];

/**
 * Compiles again with each old default that could explain some errors. Those that go away are the effects of one
 * finding, and the rest of the audit takes the option as set.
 */
export function withOldDefaults(run: ProjectRun, given: Output): { output: Output; causes: Cause[] } {
  const { project, outputs } = run;
  const { compiler } = given;
  const isAffected = majorOf(outputs[0].compiler) < 6 && majorOf(compiler) >= 6;
  const causes: Cause[] = [];
  let [output, options] = [given, {}];
  for (const { name, value, message } of OLD_DEFAULTS) {
    const errors = isAffected && project.options[name] === undefined ? newErrorsOf(run, output).added : [];
    if (!errors.some(({ kind }) => kind === 'error')) continue;
    const job = { config: project.config, roots: project.roots, options: { ...options, [name]: value } };
    const retried = { compiler, ...compiler.compile(job) };
    const effects = unmatchedErrors(newErrorsOf(run, retried).added, errors, [
      ({ file, line, column, code }) => `${file} ${line} ${column} ${code}`,
    ]);
    if (effects.length === 0) continue;
    const site = siteOfOption(project, ['compilerOptions']);
    causes.push({
      finding: { kind: 'option', ...site, message, code: NO_CODE, compiler: compiler.version },
      related: [],
      effects,
    });
    [output, options] = [retried, job.options];
  }
  return { output, causes };
}
