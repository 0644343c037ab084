// The compiler accepts a `switch` without `default` that covers a union. Comments show only some of the types it knows.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName, type FunctionNode } from '../../code/declarations.js';
import { parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Section, Tag } from '../../comments/model.js';
import { hasTag } from '../../comments/sections.js';
import { referenceName } from '../../types/walk.js';
import { alternativesOf, type TypePart, wholeOf } from './alternatives.js';

type Node = TSESTree.Node;

/** What an expression may be. `endless` is a type that no list of cases covers; nothing is a type out of sight. */
type Values = readonly TypePart[] | 'endless' | undefined;

const ENDLESS_NAMES = new Set(['any', 'bigint', 'number', 'Number', 'string', 'String', 'symbol', 'unknown']);
const ENDLESS_ANNOTATIONS = new Set(['TSAnyKeyword', 'TSNumberKeyword', 'TSStringKeyword', 'TSUnknownKeyword']);

interface Signature {
  readonly file: DocumentedFile;
  readonly section: Section;
  readonly node: FunctionNode;
}

/** False only where the function's own signature shows a value that matches no case. */
export function mayBeExhaustive(signature: Signature, { discriminant, cases }: TSESTree.SwitchStatement): boolean {
  const values = valuesOf(signature, discriminant);
  if (values === undefined) return true;
  if (values === 'endless') return false;
  const covered = new Set(cases.map(({ test }) => (test?.type === 'Literal' ? String(test.value) : undefined)));
  const isMissed = ({ node }: TypePart): boolean =>
    node.kind === 'literal' && !covered.has(node.form === 'string' ? node.text.slice(1, -1) : `${Number(node.text)}`);
  return covered.has(undefined) || !values.some(isMissed);
}

function valuesOf(signature: Signature, node: Node): Values {
  if (node.type === 'Literal' || node.type === 'BinaryExpression' || node.type === 'TemplateLiteral') return 'endless';
  const path = dottedName(node);
  const tag = signature.section.tags.find(({ kind, name }) => kind === 'param' && name && name.text === path);
  if (tag) return valuesOfType(signature.file, wholeOf(tag.type));
  if (node.type === 'Identifier') return valuesOfUntagged(signature, node);
  if (node.type === 'CallExpression') return valuesOf(signature, node.callee) === 'endless' ? 'endless' : undefined;
  if (node.type !== 'MemberExpression' || node.computed) return undefined;
  const owners = node.property.name === 'length' ? 'endless' : valuesOf(signature, node.object);
  if (typeof owners !== 'object') return owners;
  const values = owners.map((owner) => valuesOfType(signature.file, propertyOf(owner, node.property.name)));
  return values.includes('endless') ? 'endless' : values.flatMap((parts) => (typeof parts === 'object' ? parts : []));
}

function valuesOfUntagged({ section, node }: Signature, { name }: TSESTree.Identifier): Values {
  const binding = parametersOf(node).find((parameter) => parameter.name === name)?.binding;
  if (binding?.type !== 'Identifier' || hasTag(section, 'type')) return undefined;
  const annotation = binding.typeAnnotation?.typeAnnotation.type ?? 'TSAnyKeyword';
  return ENDLESS_ANNOTATIONS.has(annotation) ? 'endless' : undefined;
}

function valuesOfType(file: DocumentedFile, part: TypePart | undefined): Values {
  const alternatives = part && alternativesOf(file, part);
  const isEndless = ({ node }: TypePart): boolean =>
    node.kind === 'star' || ENDLESS_NAMES.has(referenceName(node) ?? '');
  return alternatives?.some(isEndless) ? 'endless' : alternatives;
}

function propertyOf({ type, node }: TypePart, key: string): TypePart | undefined {
  if (node.kind !== 'object') {
    const isProperty = ({ kind, name }: Tag): boolean => kind === 'property' && name?.text === key;
    return wholeOf(type.tag.section.tags.find(isProperty)?.type);
  }
  const member = node.members.find((candidate) => candidate.kind === 'property' && candidate.key.text === key);
  return member?.kind === 'property' && member.type ? { type, node: member.type } : undefined;
}
