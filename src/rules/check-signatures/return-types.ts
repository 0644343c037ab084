import { type FunctionNode, isFunction } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { findTag } from '../../comments/sections.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { type TypePart, wholeOf } from '../../semantics/alternatives.js';
import { bareName, isVariadic } from '../../semantics/signatures/entries.js';
import type { DocumentedSignature } from '../../semantics/signatures/signature.js';
import { categoriesOf, isOnly } from '../../semantics/type-category.js';
import { asUnionMember, oneLine, surround, withoutOptionalMark } from '../../semantics/type-text.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import { type Edit, replace } from '../../support/span.js';
import type { TypeNode } from '../../types/tree.js';
import { promisedBy, referenceName, unionMembers, unwrap } from '../../types/walk.js';
import { type ASSERTION_MESSAGES, checkAssertion } from './assertions.js';

export const RETURN_MESSAGES = {
  asyncWithoutPromise:
    'The return type of an async function must be a single `Promise`, so TypeScript {{versions}} cannot accept `{{type}}`. Write `Promise<…>`.',
  generatorWithoutIterator:
    '`{{type}}` cannot be the return type of this generator function. Write `{{generator}}<T>`, where `T` is the type that it yields.',
  asYielded: 'Write `{{generator}}<{{type}}>`.',
  predicateOfOtherType:
    'A predicate must narrow its parameter, but `{{name}}` can never be `{{type}}`, so the declaration file does not compile. Widen the type of `{{name}}`, or return `boolean`.',
  predicateOfStranger:
    'TypeScript rejects a type predicate on `{{name}}`. Name a parameter of this function that is neither destructured nor a rest parameter.',
};
type Context = RuleContext<keyof typeof RETURN_MESSAGES | keyof typeof ASSERTION_MESSAGES>;

export function checkReturnType(context: Context, signature: DocumentedSignature): void {
  const { section, node } = signature;
  const returned = wholeOf(findTag(section, 'returns')?.type);
  if (returned?.node.kind === 'predicate') checkPredicate(context, signature, returned);
  if (returned?.node.kind === 'predicate' && returned.node.asserts) checkAssertion(context, signature, returned);
  if (!isFunction(node) || !(node.async || node.generator)) return;
  const part = returned ?? returnOfFunctionType(wholeOf(findTag(section, 'type')?.type));
  if (!part) return;
  if (node.generator) checkGenerator(context, part, node.async);
  else checkAsync(context, part, node);
}

function returnOfFunctionType(whole: TypePart | undefined): TypePart | undefined {
  return whole?.node.kind === 'function' && whole.node.returns ? { ...whole, node: whole.node.returns } : undefined;
}

function checkPredicate({ report }: Context, { slots }: DocumentedSignature, { type, node }: TypePart): void {
  if (node.kind !== 'predicate' || node.name.text === 'this') return;
  const name = node.name.text;
  const isTestable = slots.some(({ parameter, tag }) =>
    parameter ? parameter.name === name && !parameter.isRest : tag && bareName(tag) === name && !isVariadic(tag),
  );
  if (!isTestable) return report({ at: type.locate(node.name), messageId: 'predicateOfStranger', data: { name } });

  const declared = slots.find(({ tag }) => tag && bareName(tag) === name)?.tag?.type?.tree;
  const [allowed, claimed] = [primitivesIn(declared), primitivesIn(node.type)];
  const other = allowed && claimed?.find((each) => !allowed.includes(each));
  if (other) report({ at: type.locate(node), messageId: 'predicateOfOtherType', data: { name, type: other } });
}

/** The members of a union such as `string | number`, if all of them are such keywords. */
function primitivesIn(node: TypeNode | undefined): string[] | undefined {
  const names = node && unionMembers(node).map((member) => referenceName(member) ?? '');
  return names?.every((name) => /^(?:bigint|boolean|number|string|symbol)$/.test(name)) ? names : undefined;
}

function checkAsync({ file, report }: Context, { type, node }: TypePart, { parent }: FunctionNode): void {
  const inner = withoutOptionalMark(node);
  const categories = categoriesOf(file, { type, node: inner });
  const isMarked = inner !== node || unwrap(node).kind === 'nullable';
  const isOneType = unionMembers(node).length === 1 && !isMarked;
  if (isOnly(categories, 'unknowable') || (isOneType && isOnly(categories, 'promise', 'unknowable'))) return;
  const at = type.locate(node);
  const isInFunctionType = type.tag.kind === 'type';
  // The `@type` of a variable or a property also applies to the functions that are assigned to it later.
  const mayBeReassigned =
    parent.type === 'VariableDeclarator'
      ? parent.parent.kind !== 'const'
      : /^(?:Assignment|PropertyDef)/.test(parent.type);
  const fix = (): Edit | Edit[] | undefined => {
    if ((isInFunctionType && mayBeReassigned) || node.kind === 'predicate' || categories.includes('unknowable'))
      return undefined;
    if (categories.includes('promise') || categories.includes('thenable')) {
      const whole = unwrap(inner);
      const awaited = awaitedUnion(file, { type, node: whole.kind === 'nullable' ? whole.type : inner });
      const absent = `${whole.kind === 'nullable' ? ' | null' : ''}${inner === node ? '' : ' | undefined'}`;
      return awaited === undefined ? undefined : replace(at, `Promise<${awaited}${absent}>`);
    }
    return inner === node
      ? surround(at, 'Promise<', '>')
      : replace(at, `Promise<${asUnionMember(type, inner)} | undefined>`);
  };
  // Newer compilers only ask that the function is assignable to its `@type`.
  const isAssignable = categories.includes('promise') || categories.includes('any') || referenceName(node) === 'void';
  const versions = isInFunctionType && isAssignable ? versionsWith('needsPromiseInFunctionType') : undefined;
  report({ at, messageId: 'asyncWithoutPromise', data: { type: oneLine(type, node) }, versions, fix });
}

/** Returns `A | B` for `Promise<A> | B`, or `undefined` if an alias hides a promise. */
function awaitedUnion(file: DocumentedFile, { type, node }: TypePart): string | undefined {
  const members = new Set<string>();
  for (const member of unionMembers(node)) {
    const awaited = promisedBy(member) ?? member;
    const categories = categoriesOf(file, { type, node: awaited });
    if (categories.includes('promise') || categories.includes('thenable')) return undefined;
    members.add(asUnionMember(type, awaited));
  }
  return [...members].join(' | ');
}

function checkGenerator({ file, report }: Context, part: TypePart, isAsync: boolean): void {
  const { type, node } = part;
  const categories = categoriesOf(file, part);
  const otherProtocol = isAsync ? 'iterable' : 'async-iterable';
  if (!isOnly(categories, otherProtocol, 'primitive', 'array', 'promise', 'instance', 'function', 'template')) return;
  const at = type.locate(node);
  const data = { type: oneLine(type, node), generator: isAsync ? 'AsyncGenerator' : 'Generator' };
  const problem = { at, messageId: 'generatorWithoutIterator', data } as const;
  const inner = unwrap(node);
  if (!categories.includes(otherProtocol)) {
    const fix = (): Edit[] => surround(at, `${data.generator}<`, '>');
    report({ ...problem, suggest: [{ messageId: 'asYielded', data, fix }] });
  } else if (
    inner.kind === 'reference' &&
    /^(?:Async)?(?:Generator|Iterable|Iterator|IterableIterator)$/.test(inner.name.text)
  ) {
    const name = isAsync ? `Async${inner.name.text}` : inner.name.text.slice('Async'.length);
    report({ ...problem, fix: () => replace(type.locate(inner.name), name) });
  } else {
    report(problem);
  }
}
