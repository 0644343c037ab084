import { isConstructor as isConstructorFunction, usageOf } from '../../code/constructors.js';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { declaredSignature, declaredValue, isClass } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { findByName } from '../../names/declarations.js';
import { findDefinitions } from '../../names/importable.js';
import { resolveReference } from '../../names/resolve.js';
import type { SymbolInfo } from '../../project/symbol-info.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import type { ImportNode, ReferenceNode, TreeNode } from '../../types/tree.js';
import { withAnyArguments } from '../type-text.js';
import { isCircularInQuery } from './called-parameters.js';
import { arityOfClass, classOf, isOnConstructorOf } from './class-values.js';
import { namesConstructor } from './constructor-types.js';
import { oneOf, type Problem, type Write } from './problem.js';
import { canAvoidCircle } from './query-problems.js';

/** Describes a value that is used as a type. TypeScript 5.9 and 6 guess what it means, but 7 does not. */
export function findValueProblem(
  file: DocumentedFile,
  type: TagType,
  node: ReferenceNode | ImportNode,
  symbol: SymbolInfo,
): Problem | undefined {
  const at = { start: node.start, end: node.typeArguments?.start ?? node.end };
  const name = type.textOf(at);
  const definition = node.kind === 'reference' ? resolveReference(file, type, node) : undefined;
  const local = definition?.kind === 'variable' ? definition.variable : undefined;
  const isGlobal = definition?.kind === 'library' || definition?.kind === 'ambient';
  const word = node.kind === 'import' ? (node.qualifier?.text ?? '') : name;
  const isCapitalized = looksLikeClass(word);
  const ownClass = classOf(local);
  const { min = 0, max = 0 } =
    (symbol.isClass ? symbol.arity : undefined) ?? (ownClass && arityOfClass(file, ownClass)) ?? {};

  // Without type arguments, those of the instances would be `unknown`, where TypeScript 5.9 and 6 read `any`.
  const [query, instance] = [`typeof ${name}`, `InstanceType<typeof ${min > 0 ? withAnyArguments(name, min) : name}>`];
  const values = `(${query})[keyof ${query}]`;
  // The compiler does not follow `require('a').B`, so all that we know of it may be its name.
  const isGuess =
    isGlobal || (definition !== undefined && 'source' in definition && definition.source.isValueOnly === true);
  const isConstructor =
    symbol.isClass === true || (isCapitalized && isGuess && (isGlobal || symbol.isCallable === true));
  const mayBeEnum =
    !symbol.isLiteral && !symbol.isCallable && !isLookedInto(type, node) && (local ? isEnumLike(local) : isCapitalized);
  const candidates = isConstructor
    ? [instance]
    : symbol.isEnumObject && !isLookedInto(type, node)
      ? [values]
      : mayBeEnum
        ? [query, values]
        : [query];
  const [replacement = query] = candidates;
  const versions = versionsWith('rejectsValueAsType');
  const problem = { messageId: 'valueAsType', at, data: { name, replacement }, versions } as const;

  if (node === type.tree && type.tag.kind === 'augments') {
    return isOnSubclass(file, type) ? { messageId: 'valueAsBase', at, data: { name }, versions } : undefined;
  }
  // `InstanceType<typeof A>` needs a class too.
  if (!symbol.isClass && (isConstructorVariable(file, local) || namesConstructor(file, type, node)))
    return {
      messageId: 'constructorAsType',
      at,
      data: { name },
      versions: versionsWith('ignoresConstructorFunctions'),
    };
  // A variable cannot be used in its own type.
  if ((local && isDocumentedBy(file, type, local)) || (ownClass && isOnConstructorOf(file, type, ownClass)))
    return problem;
  const { typeArguments } = node;
  const isGeneric = min > 0 || typeArguments !== undefined;
  if (definition && isCircularInQuery(file, type, node, definition) && !canAvoidCircle(file, definition, isGeneric))
    return problem;
  // TypeScript 5.9 and 6 ignore the arguments of a function. If nothing supplies them, the generic function is meant.
  const mayBeFunction = symbol.isCallable === true && !isConstructor;
  if (mayBeFunction && hasOnlyUnboundArguments(file, type, node) && findByName(file, type.tag, name))
    return { ...problem, data: { name, replacement: query }, write: () => query };
  if (typeArguments) {
    const { length } = typeArguments.types;
    const write: Write = (printer) =>
      `InstanceType<typeof ${name}<${typeArguments.types.map((each) => printer.print(each)).join(', ')}>>`;
    return { ...problem, write: length >= min && length <= max ? write : undefined };
  }
  const isCertain = isConstructor ? symbol.isClass === true : candidates.length === 1 && !isGlobal;
  const hasTypeOfSameName =
    node.kind === 'reference' && !symbol.isClass && findDefinitions(file, name).some((other) => other.symbol.isType);
  return isCertain && !hasTypeOfSameName
    ? { ...problem, write: () => replacement }
    : { ...problem, alternatives: oneOf(...candidates) };
}

/** A bare `A.prototype.b;` makes `function A() {}` a constructor too. */
function isConstructorVariable(file: DocumentedFile, variable: TSESLint.Scope.Variable | undefined): boolean {
  const node = variable?.defs[0]?.type === 'FunctionName' ? variable.defs[0].node : undefined;
  return node !== undefined && isConstructorFunction(node, usageOf(file, node));
}

/** Whether each type argument is a `@template` of the same block, which documents neither a function nor a class. */
function hasOnlyUnboundArguments(file: DocumentedFile, type: TagType, node: ReferenceNode | ImportNode): boolean {
  const { block, kind, section } = type.tag;
  const target = node.typeArguments && kind === 'type' && section.kind === 'main' && file.nodeAfter(block);
  if (!target || declaredSignature(target) || isClass(declaredValue(target))) return false;
  return node.typeArguments.types.every((argument) => {
    const definition = argument.kind === 'reference' ? resolveReference(file, type, argument) : undefined;
    return definition?.kind === 'template' && definition.tag.block === block;
  });
}

/** In `keyof a` and `a['b']`, the object is meant, and not the union of its values. */
function isLookedInto({ parsed }: TagType, node: TreeNode): boolean {
  const parent = parsed.parentOf(node);
  return parent?.kind === 'operator' ? parent.operator === 'keyof' : parent?.kind === 'indexed' && parent.type === node;
}

/** A whole module and a default export have no name that would tell. */
function looksLikeClass(name: string): boolean {
  return /^(?:|=|default)$|(?:^|\.)\p{Lu}[^.]*$/u.test(name);
}

/** In a TypeScript file the base moves into the `extends` clause, which takes a value. */
function isOnSubclass(file: DocumentedFile, { tag }: TagType): boolean {
  const node = tag.section.kind === 'main' && !file.isTypeScript ? file.nodeAfter(tag.block) : undefined;
  const value = node && declaredValue(node);
  return value?.type === 'ClassDeclaration' && value.superClass !== null;
}

function isDocumentedBy(
  file: DocumentedFile,
  { tag }: TagType,
  { defs, identifiers }: TSESLint.Scope.Variable,
): boolean {
  const [start = 0, end = 0] = (tag.section.kind === 'main' && file.nodeAfter(tag.block)?.range) || [];
  return defs[0]?.type === 'Parameter' || identifiers.some(({ range }) => start <= range[0] && range[1] <= end);
}

/** By an old convention, an object of constants that is used as a type means the union of its values. */
function isEnumLike({ name, defs }: TSESLint.Scope.Variable): boolean {
  const declarator = defs[0]?.node;
  let value: TSESTree.Node | null | undefined = declarator?.type === 'VariableDeclarator' ? declarator.init : undefined;
  if (value?.type === 'CallExpression') [value] = value.arguments;
  if (value?.type !== 'ObjectExpression') return /^\p{Lu}\p{Ll}/u.test(name);
  const isConstantKey = (key: TSESTree.Node): boolean => key.type === 'Identifier' && /^\p{Lu}/u.test(key.name);
  return (
    /^\p{Lu}\p{Ll}/u.test(name) ||
    value.properties.some((member) => member.type === 'Property' && isConstantKey(member.key))
  );
}
