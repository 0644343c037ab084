import { dottedName, EXPORTS_PREFIX } from './declarations.js';
import { oncePerFile } from '../comments/documented-file.js';

/**
 * The names that the file exports as in `exports.Name = Name`. Before TypeScript 7, a typedef of such a name hides the
 * value from the files that `require` it.
 */
export const aliasedExportsOf = oncePerFile(({ sourceCode }): ReadonlySet<string> => {
  const names = new Set<string>();
  for (const statement of sourceCode.ast.body) {
    const assignment = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (assignment?.type !== 'AssignmentExpression' || dottedName(assignment.right) === undefined) continue;
    // In parentheses, the name is an expression like any other.
    if (assignment.right.range[1] !== assignment.range[1]) continue;
    const target = dottedName(assignment.left) ?? '';
    if (EXPORTS_PREFIX.test(target)) names.add(target.replace(EXPORTS_PREFIX, ''));
  }
  return names;
});
