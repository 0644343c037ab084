import { doc } from './lint.js';

/** A function with these parameters under a block. A line that starts with no `@` is what follows a `@param`. */
export function documentedFunction(parameters, lines, body = '') {
  const tags = lines.map((line) => (line.startsWith('@') ? line : `@param ${line}`));
  return `${doc(...tags)}export function run(${parameters}) {${body}}\n`;
}
