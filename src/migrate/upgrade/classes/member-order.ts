// A class has all its members from the start, and each only once.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName, isClass } from '../../../code/declarations.js';
import { memberIdOf } from '../../../code/members.js';
import { memberNameOf } from '../../../code/names.js';
import { nodesIn } from '../../../code/nodes.js';
import type { DocumentedFile } from '../../../comments/documented-file.js';
import { addTo } from '../../../support/add-to.js';
import type { Node } from '../../../support/node.js';
import { effectsOf, mayRun, namesLeadingTo, rootOf } from './load-order.js';
import type { Member, Part } from './parts.js';

interface Definition {
  readonly name: string;
  readonly node: Node;
  readonly statement: Node;
  readonly siblings: readonly Node[];
  readonly others: readonly TSESTree.AssignmentExpression[];
  readonly aliases: readonly TSESTree.VariableDeclarator[];
  readonly parent: Node | undefined;
}

/** The parts that define a member a second time, or one that code may look for before it is there. */
export function partsThatStay(file: DocumentedFile, definition: Definition, parts: readonly Part[]): Part[] {
  const { name, node, statement, siblings, others } = definition;
  const kindsById = new Map<string | undefined, (string | undefined)[]>();
  const idOf = ({ key, isStatic }: Member): string => (isStatic ? `static ${key}` : key);
  for (const member of parts.flatMap(({ members }) => members)) addTo(kindsById, idOf(member), member.kind);
  for (const member of isClass(node) ? node.body.body : []) addTo(kindsById, memberIdOf(file, member), undefined);
  for (const each of [...others.map(({ left }) => left), ...parts.flatMap(({ values = [] }) => values)])
    addTo(kindsById, memberNameOf(each), undefined);

  const owners = new Set([name, `${name}.prototype`, ...definition.aliases.map(({ id }) => dottedName(id) ?? '')]);
  const names = namesLeadingTo(file, siblings, rootOf(name));
  const own = new Set([statement, ...parts.map((part) => part.statement)]);
  const hasParent = (isClass(node) ? node.superClass : definition.parent) != null;
  const constructorKeys = new Set(nodesIn(file.sourceCode, node).map(memberNameOf));
  const byStatement = new Map(parts.map((part) => [part.statement, part]));
  const keysSeen = new Set<string | undefined>();
  const kept: Part[] = [];
  let hasRun = false;
  const isDefinedOnce = (member: Member, { members }: Part): boolean => {
    const kinds = kindsById.get(idOf(member)) ?? [];
    const isPair =
      kinds.toSorted().join() === 'get,set' && members.filter((each) => idOf(each) === idOf(member)).length === 2;
    return kinds.length === 1 || isPair;
  };
  const staysOut = (member: Member, part: Part): boolean =>
    !isDefinedOnce(member, part) ||
    keysSeen.has(member.key) ||
    (hasRun && (hasParent || constructorKeys.has(member.key)));
  for (const each of siblings) {
    const part = byStatement.get(each);
    if (part?.members.some((member) => staysOut(member, part))) kept.push(part);
    if (own.has(each) && !part?.values?.length) continue;
    hasRun ||= mayRun(file, each, names) && each.range[0] > statement.range[0];
    for (const keys of effectsOf(file, each).eagerPaths)
      if (owners.has(keys.slice(0, -1).join('.'))) keysSeen.add(keys.at(-1));
  }
  return kept;
}
