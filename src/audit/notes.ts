// What limits an audit, or explains many of its findings at once.
import path from 'node:path';
import { type Compiler, majorOf } from '../compiler/run/compiler.js';
import type { Project } from './projects.js';
import type { Finding } from './report.js';

export function notesOn(
  projects: readonly Project[],
  compilers: readonly Compiler[],
  findings: readonly Finding[],
  cwd: string,
): string[] {
  const majors = compilers.map(majorOf);
  const hasNewDefaults = majors.some((major) => major < 6) && majors.some((major) => major >= 6) && findings.length > 0;
  const note = (applies: (options: Project['options']) => boolean, text: string): string[] => {
    const [first, ...others] = projects
      .filter(({ options }) => applies(options))
      .map(({ config }) => path.relative(cwd, config));
    return first === undefined ? [] : [`${first}${others.length > 0 ? ` and ${others.length} more` : ''}: ${text}`];
  };
  return [
    ...(compilers.length === 1 ? ['Only one compiler was asked, so nothing is known of an upgrade.'] : []),
    ...note(({ allowJs, checkJs }) => !allowJs && !checkJs, '"allowJs" is off, so no JavaScript was audited.'),
    ...note(
      ({ allowJs, checkJs }) => allowJs === true && !checkJs,
      '"checkJs" is off, so only files with `@ts-check` show type errors.',
    ),
    ...note(
      ({ strict }) => hasNewDefaults && strict === undefined,
      '"strict" is not set, and is on by default from 6.0. Set it to false to keep what you have.',
    ),
    ...note(
      ({ types }) =>
        hasNewDefaults && types === undefined && findings.some(({ message }) => message.includes('@types/')),
      '"types" is not set, so from 6.0 no `@types` package is loaded for its globals. List them, as in "types": ["node"].',
    ),
  ];
}
