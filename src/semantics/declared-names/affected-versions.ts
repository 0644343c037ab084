import { dottedName, isClass } from '../../code/declarations.js';
import { memberIdOf } from '../../code/members.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { importedExport } from '../../names/imports.js';
import { ownSummaryOf } from '../../names/own-summary.js';
import { resolveName } from '../../names/resolve.js';
import type { NameUse } from '../../names/uses.js';
import { type Versions, versionsWith } from '../../settings/compiler-behaviours.js';
import type { Problem } from './problems.js';

/** The versions of TypeScript that have the problem, or `undefined` if all do. */
export function affectedVersions(file: DocumentedFile, use: NameUse, problem: Problem): Versions | undefined {
  if (problem === 'dottedTypedef')
    return ownSummaryOf(file).format === 'commonjs' ? undefined : versionsWith('missesDottedTypedef');
  if (problem === 'declaredInBody') return versionsWith('missesTypesInBody');
  return problem === 'notANamespace' && mayBeAssigned(file, use) ? versionsWith('missesAssignedTypes') : undefined;
}

/** TypeScript 5.9 and 6.0 find `A.B` if JavaScript assigns it, as in `A.B = class {}` or `static B = class {}`. */
function mayBeAssigned(file: DocumentedFile, use: NameUse): boolean {
  const definition = resolveName(file, use, use.name.head, use.meaning);
  if (definition && 'source' in definition) {
    const { id = '', symbol } = importedExport(file, definition.source).value ?? {};
    return symbol?.isValue === true && /\.[cm]?jsx?#/.test(id);
  }
  if (definition?.kind !== 'variable') return definition?.kind === 'ambient' && definition.symbol.isValue;
  const [head, key] = use.name.text.split('.');
  const declaration = definition.variable.defs[0]?.node;
  if (isClass(declaration) && declaration.body.body.some((each) => memberIdOf(file, each) === `static ${key}`))
    return true;
  const member = `${head}.${key}`;
  return definition.variable.references.some(
    ({ identifier: { parent } }) => parent.parent?.type === 'AssignmentExpression' && dottedName(parent) === member,
  );
}
