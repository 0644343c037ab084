import { requiredBy } from '../../../code/commonjs.js';
import { dottedName } from '../../../code/declarations.js';
import { memberNameOf } from '../../../code/names.js';
import { variableAt } from '../../../code/variables.js';
import type { DocumentedFile } from '../../../comments/documented-file.js';
import { variableDefinition } from '../../../names/variables.js';
import type { Node } from '../../../support/node.js';

const INHERITS = /^(?:(?:node:)?util\.inherits|inherits(?:-browser)?)$/;

/** Whether the callee is `inherits` of Node's `util`, or of the package of that name. */
export function isInherits(file: DocumentedFile, callee: Node): boolean {
  return (
    /inherits/i.test(memberNameOf(callee) ?? dottedName(callee) ?? '') &&
    INHERITS.test(importPathOf(file, callee) ?? '')
  );
}

/** `util.inherits` for that member of `require('util')`, however the file imports it. */
function importPathOf(file: DocumentedFile, node: Node): string | undefined {
  if (node.type === 'MemberExpression') return `${importPathOf(file, node.object)}.${memberNameOf(node)}`;
  const variable = node.type === 'Identifier' ? variableAt(file, node, node.name) : undefined;
  const definition = variable && variableDefinition(file, variable);
  const source = definition && 'source' in definition ? definition.source : requiredBy(node);
  return (
    source && (/^(?:=|\*|default)$/.test(source.imported) ? source.specifier : `${source.specifier}.${source.imported}`)
  );
}
