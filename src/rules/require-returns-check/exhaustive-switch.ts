// The compiler accepts a `switch` without `default` that covers a union. We see only the types that comments and
// annotations show, so we assume that a `switch` is exhaustive unless they disprove it.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName, type FunctionNode } from '../../code/declarations.js';
import { parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Section, Tag } from '../../comments/model.js';
import { hasTag } from '../../comments/sections.js';
import { alternativesOf, type TypePart, wholeOf } from '../../semantics/alternatives.js';
import type { Node } from '../../support/node.js';
import { referenceName } from '../../types/walk.js';

/**
 * The values of an expression: `unbounded` if no list of cases can cover them, and `undefined` if its type is unknown.
 */
type Values = readonly TypePart[] | 'unbounded' | undefined;

const UNBOUNDED_NAMES = new Set(['any', 'bigint', 'number', 'Number', 'string', 'String', 'symbol', 'unknown']);
const UNBOUNDED_ANNOTATIONS = new Set(['TSAnyKeyword', 'TSNumberKeyword', 'TSStringKeyword', 'TSUnknownKeyword']);
const NULLISH_NAMES = new Set(['null', 'undefined']);
const UNCONSTRAINED_TYPES = new Set(['*', 'any', 'unknown']);
const COMPARISON = /^(?:[<>]=?|[!=]==?|in|instanceof)$/;

interface Signature {
  readonly file: DocumentedFile;
  readonly section: Section;
  readonly node: FunctionNode;
}

/** False only where the function's own signature shows a value that matches no case. */
export function mayBeExhaustive(signature: Signature, statement: TSESTree.SwitchStatement): boolean {
  const values = valuesOf(signature, statement.discriminant);
  if (values === 'unbounded') return false;
  if (values === undefined || mayBeNarrowed(signature, statement)) return true;
  const covered = new Set(
    statement.cases.map(({ test }) => (test?.type === 'Literal' ? String(test.value) : undefined)),
  );
  const isMissed = ({ node }: TypePart): boolean =>
    node.kind === 'literal' && !covered.has(node.form === 'string' ? node.text.slice(1, -1) : `${Number(node.text)}`);
  return covered.has(undefined) || !values.some(isMissed);
}

/** Code above the `switch` that mentions the value may have dealt with some members of its union. */
function mayBeNarrowed({ file, node }: Signature, { discriminant, range }: TSESTree.SwitchStatement): boolean {
  const [root = ''] = dottedName(discriminant)?.split('.') ?? [];
  const uses = file.sourceCode.scopeManager?.acquire(node, true)?.set.get(root)?.references ?? [];
  return uses.some((use) => use.isRead() && use.identifier.range[0] < range[0]);
}

function valuesOf(signature: Signature, node: Node): Values {
  switch (node.type) {
    case 'Literal':
    case 'TemplateLiteral':
      return 'unbounded';
    case 'BinaryExpression':
      return COMPARISON.test(node.operator) ? undefined : 'unbounded';
    case 'CallExpression':
      return valuesOf(signature, node.callee) === 'unbounded' ? 'unbounded' : undefined;
    case 'UnaryExpression':
      return node.operator === 'typeof' && isUnconstrained(signature, node.argument) ? 'unbounded' : undefined;
    case 'Identifier':
      return valuesOfVariable(signature, node.name);
    case 'MemberExpression':
      return node.computed ? undefined : valuesOfMember(signature, node);
    default:
      return undefined;
  }
}

function parameterTag({ section }: Signature, path: string | undefined): Tag | undefined {
  return section.tags.find(({ kind, name }) => kind === 'param' && name && name.text === path);
}

function isUnconstrained(signature: Signature, node: Node): boolean {
  return UNCONSTRAINED_TYPES.has(parameterTag(signature, dottedName(node))?.type?.text ?? '');
}

function valuesOfVariable(signature: Signature, name: string): Values {
  const { file, section, node } = signature;
  const tag = parameterTag(signature, name);
  if (tag) return valuesOfType(file, wholeOf(tag.type));
  const definition = file.sourceCode.scopeManager?.acquire(node, true)?.set.get(name)?.defs[0];
  if (definition?.node.type === 'VariableDeclarator') {
    const { id, init, parent } = definition.node;
    const isPlain = id.type === 'Identifier' && !id.typeAnnotation && !file.blockOf(parent);
    return isPlain && init?.type === 'BinaryExpression' ? valuesOf(signature, init) : undefined;
  }
  const binding = parametersOf(node).find((parameter) => parameter.name === name)?.binding;
  if (binding?.type !== 'Identifier' || hasTag(section, 'type')) return undefined;
  const annotation = binding.typeAnnotation?.typeAnnotation.type ?? 'TSAnyKeyword';
  return UNBOUNDED_ANNOTATIONS.has(annotation) ? 'unbounded' : undefined;
}

function valuesOfMember(signature: Signature, node: TSESTree.MemberExpressionNonComputedName): Values {
  const { name } = node.property;
  const tag = parameterTag(signature, dottedName(node));
  if (tag) return valuesOfType(signature.file, wholeOf(tag.type));
  const owners = name === 'length' ? 'unbounded' : valuesOf(signature, node.object);
  if (typeof owners !== 'object') return owners;
  const values = owners.map((owner) => valuesOfType(signature.file, propertyOf(owner, name)));
  return values.includes('unbounded')
    ? 'unbounded'
    : values.flatMap((parts) => (typeof parts === 'object' ? parts : []));
}

/** In a union such as `string | Shape`, a test may rule out the unbounded member. */
function valuesOfType(file: DocumentedFile, part: TypePart | undefined): Values {
  if (!part) return undefined;
  const node = part.node.kind === 'optional' ? part.node.type : part.node;
  const alternatives = alternativesOf(file, { ...part, node }).filter((each) => !NULLISH_NAMES.has(nameOf(each)));
  return alternatives.every((each) => UNBOUNDED_NAMES.has(nameOf(each))) ? 'unbounded' : alternatives;
}

function nameOf({ node }: TypePart): string {
  return node.kind === 'star' ? 'any' : (referenceName(node) ?? '');
}

function propertyOf({ type, node }: TypePart, key: string): TypePart | undefined {
  if (node.kind !== 'object') {
    const isProperty = ({ kind, name }: Tag): boolean => kind === 'property' && name?.text === key;
    return wholeOf(type.tag.section.tags.find(isProperty)?.type);
  }
  const member = node.members.find((candidate) => candidate.kind === 'property' && candidate.key.text === key);
  return member?.kind === 'property' && member.type ? { type, node: member.type } : undefined;
}
