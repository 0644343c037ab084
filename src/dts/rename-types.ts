import { dottedName } from '../code/declarations.js';
import type { DocumentedFile } from '../comments/documented-file.js';
import { type Edit, replace } from '../support/span.js';

/** Renames typedefs, and the references to any of the names. */
export function renameTypes(file: DocumentedFile, renames: ReadonlyMap<string, string>): Edit[] {
  const names = file.allBlocks.flatMap(({ sections, types }) => [
    ...sections.flatMap(({ kind, startTag }) => (kind !== 'overload' && startTag?.name) || []),
    ...types.flatMap((type) =>
      type.parsed.nodes.flatMap((node) => (node.kind === 'reference' ? [type.locate(node.name)] : [])),
    ),
  ]);
  return names.flatMap((name) => (renames.has(name.text) ? [replace(name, renames.get(name.text) as string)] : []));
}

/**
 * After `tools.Saw = Saw`, the compiler reads the type `tools.Saw` as the constructor, but the author means an
 * instance. This replaces such types with the class's own name.
 */
export function nameAssignedClasses(file: DocumentedFile): Edit[] {
  const { body } = file.sourceCode.ast;
  const classes = new Set(
    body.flatMap((statement) => (statement.type === 'ClassDeclaration' ? [statement.id.name] : [])),
  );
  const renames = new Map<string, string>();
  for (const statement of body) {
    const assignment = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (assignment?.type !== 'AssignmentExpression') continue;
    const [target, name] = [dottedName(assignment.left), dottedName(assignment.right)];
    if (target !== undefined && name !== undefined && classes.has(name)) renames.set(target, name);
  }
  return renameTypes(file, renames);
}
