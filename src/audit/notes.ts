import path from 'node:path';
import type { Compiler } from '../compiler/run/compiler.js';
import type { Project } from './projects.js';

/** What limits an audit, so that nobody takes a clean result for more than it is. */
export function notesOn(projects: readonly Project[], compilers: readonly Compiler[], cwd: string): string[] {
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
  ];
}
