// The target of a comment is the place in the code that it is written before. Which of its tags a compiler reads
// depends on that place. test/code/comment-targets.test.js holds the table below against the compilers.
import type { TSESTree } from '@typescript-eslint/utils';
import { type DocumentedFile, oncePerKey } from '../comments/documented-file.js';
import type { Block } from '../comments/model.js';
import { ALL_VERSIONS as ALL, type Versions, versionsWithout as unless } from '../settings/compiler-behaviours.js';
import type { Node } from '../support/node.js';
import { declaredValue, dottedName, type FunctionNode, isClass, isFunction, staticKeyName } from './declarations.js';
import { isReactiveDeclaration, isSnippetParameter } from './svelte.js';

/**
 * `signature` is `@param` and `@returns`. `generics` is `@template` and `@this` on a function, and `class` is
 * `@template` and `@extends` on a class. `definition` is `@typedef` and `@callback`. `genericType` is a `@type`
 * with a generic signature on a function, and is read like any other unless the table says otherwise.
 */
export type TagGroup =
  'type' | 'genericType' | 'satisfies' | 'signature' | 'generics' | 'class' | 'definition' | 'import';

type TagSupport = Partial<Record<TagGroup, Versions>>;

const DEFINITIONS: TagSupport = { definition: ALL, import: ALL };
const MEMBER: TagSupport = { definition: ALL, import: unless('ignoresImportOnMember') };
const FUNCTION: TagSupport = { signature: ALL, generics: ALL };
const VALUE: TagSupport = { type: ALL, satisfies: ALL };
/** The tags of a function reach the value that a node holds. Those of a class may not. */
const FUNCTION_OR_CLASS: TagSupport = { ...FUNCTION, class: unless('ignoresTagsAboveClass') };

const ON_DEFAULT = unless('dropsTypeOfDefaultExport');
const ON_RETURN = unless('ignoresTypeOnReturn');
const ON_PARAMETER = unless('ignoresDefinitionOnParameter');

/** The versions that read each group of tags at each kind of target. No version reads a group that is missing. */
export const TAG_SUPPORT = {
  function: { ...DEFINITIONS, ...FUNCTION, type: ALL },
  class: { ...DEFINITIONS, class: ALL },
  variable: { ...DEFINITIONS, ...FUNCTION_OR_CLASS, ...VALUE },
  memberAssignment: {
    ...DEFINITIONS,
    ...FUNCTION_OR_CLASS,
    type: ALL,
    satisfies: unless('ignoresSatisfiesOnAssignment'),
  },
  /** `this.a = …` in a class that declares the field `a`. */
  fieldAssignment: DEFINITIONS,
  variableAssignment: { ...DEFINITIONS, ...FUNCTION_OR_CLASS },
  defaultExport: { ...DEFINITIONS, ...FUNCTION, type: ON_DEFAULT, genericType: ON_DEFAULT, satisfies: ON_DEFAULT },
  return: { ...DEFINITIONS, ...FUNCTION_OR_CLASS, type: ON_RETURN, satisfies: ON_RETURN },
  loop: DEFINITIONS,
  statement: DEFINITIONS,
  endOfFile: DEFINITIONS,

  method: { ...MEMBER, ...FUNCTION, type: ALL, genericType: unless('dropsGenericTypeOfMethod') },
  /** A method that is not declared as it is written: a private one, or one of an object or a class expression. */
  inferredMethod: { ...MEMBER, ...FUNCTION, type: ALL },
  constructor: { ...MEMBER, signature: ALL },
  getter: { ...MEMBER, signature: ALL, type: ALL },
  setter: { ...MEMBER, signature: ALL },
  field: { ...MEMBER, ...FUNCTION, ...VALUE },
  property: { ...MEMBER, ...FUNCTION, ...VALUE },
  shorthand: { ...MEMBER, type: ALL },
  /** The older compilers declare `{ a }` in an exported object as another name for `a`. */
  exportedShorthand: { ...MEMBER, type: unless('dropsTypeOfShorthand') },
  /** Any other member of a class or an object. */
  member: MEMBER,

  declarator: { ...DEFINITIONS, ...VALUE },
  parentheses: { ...DEFINITIONS, ...VALUE },
  functionExpression: { ...DEFINITIONS, ...FUNCTION, type: ALL },
  classExpression: { ...DEFINITIONS, class: ALL },
  parameter: { type: ALL, satisfies: unless('ignoresInlineSatisfies'), definition: ON_PARAMETER, import: ON_PARAMETER },
  catchVariable: { ...DEFINITIONS, type: ALL },
  /** The variable of a `for…of` or `for…in` loop. */
  loopVariable: DEFINITIONS,
  /** The `let` in `for (let i = 0; ; )`. */
  loopDeclaration: {},
  patternElement: {},
  expression: {},
  /** After the first keyword of a declaration, as in `export` or `static`. */
  declarationHead: {},
  /** No node follows, as at the end of a class. */
  none: {},
} satisfies Record<string, TagSupport>;

export type TargetKind = keyof typeof TAG_SUPPORT;

export interface CommentTarget {
  readonly kind: TargetKind;
  readonly node: Node | undefined;
  /** What the node declares or assigns, at the end of any chain of assignments, or else the node itself. */
  readonly value: Node | undefined;
  /** What stands between the node and its value: parentheses, or another assignment as in `a = b = value`. */
  readonly barrier: 'parentheses' | 'chain' | undefined;
}

const NO_VERSIONS: Versions = [];
const VALUE_GROUPS: ReadonlySet<TagGroup> = new Set(['signature', 'generics', 'class']);

/** The versions that read a group of tags at this target. */
export function versionsReading(target: CommentTarget, group: TagGroup): Versions {
  const { kind, value, barrier } = target;
  const listed = (TAG_SUPPORT[kind] as TagSupport)[group];
  if (group === 'genericType') return listed && !barrier ? listed : versionsReading(target, 'type');
  const versions = listed ?? NO_VERSIONS;
  if (VALUE_GROUPS.has(group)) {
    if (barrier === 'parentheses' || !(group === 'class' ? isClass(value) : isFunction(value))) return NO_VERSIONS;
    if (group === 'generics' && !barrier && isCopiedAsWritten(value))
      return unless('dropsGenericsOfInlineFunction', versions);
    // Every compiler follows `a = b = function () {}`, but not all `const a = b = function () {}`.
    const stopsAtChain = barrier === 'chain' && target.node?.type !== 'ExpressionStatement';
    return stopsAtChain ? unless('stopsAtChain', versions) : versions;
  }
  if (group === 'satisfies' && kind === 'functionExpression')
    return isInitializer(value) ? unless('ignoresInlineSatisfies') : NO_VERSIONS;
  if (group === 'satisfies' && barrier === 'chain' && isFunction(value) && value.params.length > 0) return NO_VERSIONS;
  return group === 'type' ? versionsReadingType(target, versions) : versions;
}

/** The versions that do not read a tag, given those that do. Returns `undefined` if all read it. */
export function versionsOtherThan(versions: Versions): Versions | undefined {
  return versions.length === ALL.length ? undefined : ALL.filter((each) => !versions.includes(each));
}

function versionsReadingType(target: CommentTarget, versions: Versions): Versions {
  const { kind, value, barrier } = target;
  if (barrier === 'parentheses') {
    // The older compilers take the comment for a cast of what is in the parentheses.
    if (kind === 'variableAssignment') return unless('ignoresCastAboveAssignment');
    return kind === 'return' || kind === 'defaultExport' ? ALL : versions;
  }
  if (barrier === 'chain' && !isFunction(value) && assignsMembers(target)) return unless('typesFirstOfChain');
  if (!isFunction(value) || kind === 'constructor' || kind === 'setter') return versions;
  // In a chain, TypeScript 7 gives the type to the first name, but not to the function's parameters.
  if (barrier === 'chain') return value.params.length > 0 ? unless('typesFirstOfChain') : versions;
  return versionsReading(target, 'signature').length > 0 ? ALL : versions;
}

/** Whether the chain is like `a.b = a.c = value`, in which the older compilers give the type to every member. */
function assignsMembers({ kind, value }: CommentTarget): boolean {
  const last = value?.parent;
  return kind === 'memberAssignment' && last?.type === 'AssignmentExpression' && last.left.type === 'MemberExpression';
}

/**
 * Before TypeScript 7, a function that is a field's value or another function's only result goes into the declaration
 * file as it is written, without the type parameters and the `this` from its comment.
 */
function isCopiedAsWritten(value: Node | undefined): boolean {
  return value?.parent?.type === 'PropertyDefinition' || returnerOf(value) !== undefined;
}

/** The function that returns this value from the top level of its body. */
export function returnerOf(value: Node | undefined): FunctionNode | undefined {
  const parent = value?.parent;
  const owner = parent?.type === 'ReturnStatement' ? parent.parent.parent : parent;
  return isFunction(owner) && (owner !== parent || owner.body === value) ? owner : undefined;
}

function isInitializer(value: Node | undefined): boolean {
  return /^(?:VariableDeclarator|Property|PropertyDefinition|AssignmentPattern)$/.test(value?.parent?.type ?? '');
}

export const getCommentTarget = oncePerKey((file: DocumentedFile, block: Block): CommentTarget => {
  const next = file.nodeAfter(block);
  const node = next && (leadingFunctionOrClass(next) ?? next);
  if (file.text[block.codeStart] === '(' && !isFunction(node)) {
    const value = file.nodeInParentheses(block);
    return { kind: 'parentheses', node: undefined, value, barrier: 'parentheses' };
  }
  if (!node) {
    const kind = block.codeStart === file.text.length ? 'endOfFile' : 'none';
    return { kind, node, value: undefined, barrier: undefined };
  }
  if (isReactiveDeclaration(file, node)) return { kind: 'declarator', node, value: node, barrier: undefined };
  const value = declaredValue(node);
  return { kind: kindOf(node, file.containerOf(block)), node, value, barrier: barrierOf(file, node, value) };
});

/** A function or a class takes the comment even if it only starts the expression, as in `function () {}.bind(a)`. */
function leadingFunctionOrClass(node: Node): Node | undefined {
  const first = node.type === 'CallExpression' ? node.callee : node.type === 'MemberExpression' ? node.object : null;
  if (first?.range[0] !== node.range[0]) return undefined;
  return isFunction(first) || isClass(first) ? first : leadingFunctionOrClass(first);
}

function barrierOf(file: DocumentedFile, node: Node, value: Node): CommentTarget['barrier'] {
  let barrier: CommentTarget['barrier'];
  for (let inner = value; inner !== node && inner.parent; inner = inner.parent) {
    if (isInParentheses(file, inner)) return 'parentheses';
    if (inner.type === 'AssignmentExpression' && inner.parent.type !== 'ExpressionStatement') barrier = 'chain';
  }
  return barrier;
}

/** Only for a node that follows `=`, `:` or a keyword, where a `(` can mean nothing else. */
function isInParentheses(file: DocumentedFile, { range: [start] }: Node): boolean {
  let before = (file.runBefore(start)?.start ?? start) - 1;
  while (before > 0 && ' \t\r\n'.includes(file.text.charAt(before))) before--;
  return file.text[before] === '(';
}

function kindOf(node: Node, container: Node): TargetKind {
  if (isInsideHead(container, node)) return 'declarationHead';
  if (isFunction(container) ? node !== container.body : isSnippetParameter(container, node)) return 'parameter';
  if (container.type === 'CatchClause' && node === container.param) return 'catchVariable';
  if (isInPattern(container, node)) return 'patternElement';
  switch (node.type) {
    case 'ExportNamedDeclaration':
      return node.declaration ? kindOf(node.declaration, node.parent) : 'statement';
    case 'ExportDefaultDeclaration':
      return node.declaration.type.endsWith('Declaration') ? kindOf(node.declaration, node.parent) : 'defaultExport';
    case 'FunctionDeclaration':
      return 'function';
    case 'ClassDeclaration':
      return 'class';
    case 'VariableDeclaration':
      if (container.type === 'ForStatement') return 'loopDeclaration';
      return isIteration(container) ? 'loopVariable' : 'variable';
    case 'VariableDeclarator':
      return isIteration(node.parent.parent) && node.parent.parent.left === node.parent ? 'loopVariable' : 'declarator';
    case 'ExpressionStatement':
      return kindOfStatement(node.expression);
    case 'ReturnStatement':
      return node.argument ? 'return' : 'statement';
    case 'ForInStatement':
    case 'ForOfStatement':
      return 'loop';
    case 'MethodDefinition': {
      const isInferred = node.key.type === 'PrivateIdentifier' || node.parent.parent.type === 'ClassExpression';
      return node.kind === 'method' && isInferred ? 'inferredMethod' : MEMBER_KINDS[node.kind];
    }
    case 'Property':
      if (node.shorthand) return isExportedObject(node.parent) ? 'exportedShorthand' : 'shorthand';
      return node.kind !== 'init' ? MEMBER_KINDS[node.kind] : node.method ? 'inferredMethod' : 'property';
    case 'PropertyDefinition':
      return 'field';
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return 'functionExpression';
    case 'ClassExpression':
      return 'classExpression';
    case 'SpreadElement':
      return container.type === 'ObjectExpression' ? 'member' : 'none';
    case 'StaticBlock':
      return 'member';
    case 'ExportSpecifier':
    case 'SwitchCase':
      return 'statement';
    default:
      if (/(?:Statement|Declaration)$/.test(node.type)) return 'statement';
      return /(?:Element|Specifier|Clause|Body)$/.test(node.type) ? 'none' : 'expression';
  }
}

const MEMBER_KINDS = {
  constructor: 'constructor',
  get: 'getter',
  method: 'method',
  set: 'setter',
} as const;

function isExportedObject({ parent }: Node): boolean {
  if (parent?.type === 'AssignmentExpression') return dottedName(parent.left) === 'module.exports';
  return parent?.type === 'VariableDeclarator' && parent.parent.parent.type === 'ExportNamedDeclaration';
}

/** Whether the node follows the `export`, `static`, `async` or `function` of its own declaration. */
function isInsideHead(container: Node, node: Node): boolean {
  if (container.type === 'ExportNamedDeclaration' || container.type === 'ExportDefaultDeclaration') {
    return node.type.endsWith('Declaration');
  }
  if (container.type === 'MethodDefinition' || container.type === 'PropertyDefinition')
    return node === container.key && !container.computed;
  return isFunction(container) && node === container.id;
}

function isInPattern(container: Node, node: Node): boolean {
  if (container.type === 'Property') return container.parent.type === 'ObjectPattern' && node === container.value;
  return container.type === 'ObjectPattern' || container.type === 'ArrayPattern' || container.type === 'RestElement';
}

function isIteration(node: Node): node is TSESTree.ForInStatement | TSESTree.ForOfStatement {
  return node.type === 'ForInStatement' || node.type === 'ForOfStatement';
}

function kindOfStatement(expression: Node): TargetKind {
  if (expression.type !== 'AssignmentExpression') return 'statement';
  if (expression.left.type !== 'MemberExpression') return 'variableAssignment';
  return assignedField(expression.left) && !isFunction(declaredValue(expression))
    ? 'fieldAssignment'
    : 'memberAssignment';
}

const fieldsOfClass = new WeakMap<Node, ReadonlyMap<string, TSESTree.PropertyDefinition>>();

/** The field that `this.name` refers to, if the class around it declares one. */
export function assignedField({
  object,
  property,
  computed,
}: TSESTree.MemberExpression): TSESTree.PropertyDefinition | undefined {
  if (object.type !== 'ThisExpression') return undefined;
  let owner: Node | undefined = object.parent;
  while (owner && owner.type !== 'FunctionExpression' && owner.type !== 'FunctionDeclaration') owner = owner.parent;
  const method = owner?.parent;
  if (method?.type !== 'MethodDefinition') return undefined;
  let fields = fieldsOfClass.get(method.parent);
  if (!fields) {
    const declared = method.parent.body.filter((member) => member.type === 'PropertyDefinition');
    fields = new Map(declared.map((field) => [`${field.static} ${staticKeyName(field.key, field.computed)}`, field]));
    fieldsOfClass.set(method.parent, fields);
  }
  const name = staticKeyName(property, computed);
  return name === undefined ? undefined : fields.get(`${method.static} ${name}`);
}
