import { isBuiltin } from 'node:module';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { libraryFor } from '../../names/globals.js';
import { findDefinitions } from '../../names/importable.js';
import { getSymbolInfo, resolveName, resolveReference } from '../../names/resolve.js';
import type { Arity } from '../../project/symbol-info.js';
import { affects, versionsWith } from '../../settings/compiler-behaviours.js';
import { TYPE_KEYWORDS } from '../../types/keywords.js';
import type { ImportNode, ParameterNode, ReferenceNode } from '../../types/tree.js';
import { isOwnExports } from '../declared-names/problems.js';
import { withAnyArguments } from '../type-text.js';
import { findCircularAliasProblem } from './alias-problems.js';
import { allowsImplicitAny, COMMENT_NAMES, isBuiltInName, isCopiedAsWritten } from './comment-names.js';
import { findLooseObjectProblem } from './loose-objects.js';
import { findObjectMapProblem } from './map-problems.js';
import { findGenericModuleProblem } from './module-types.js';
import { findDottedNameProblem, findNamepathProblem } from './namepath-problems.js';
import { isBase, oneOf, type Problem, renamed } from './problem.js';
import { findStaticTemplateProblem } from './template-problems.js';
import { findThisProblem } from './this-problems.js';
import { findValueProblem } from './value-problems.js';

const spellings = (name: string, others: string): [string, string][] => others.split(' ').map((other) => [other, name]);

/** What other languages and tools call a type, in lower case. */
const FOREIGN_NAMES = new Map([
  ...spellings('boolean', 'bool'),
  ...spellings(
    'number',
    'int integer uint float double long short byte decimal numeric int8 int16 int32 uint8 uint16 uint32 float32 float64',
  ),
  ...spellings('string', 'str char'),
  ...spellings('any', 'any mixed'),
  ...spellings('RegExp', 'regex regexp'),
  ...spellings('Function', 'func'),
  ...spellings('ArrayBuffer', 'arraybuffer'),
  ...spellings('WeakMap', 'weakmap'),
  ...spellings('WeakSet', 'weakset'),
]);

/** With this spelling, these are also classes of well-known libraries, for values that a `number` cannot hold. */
const NUMBER_CLASSES = new Set(['Decimal', 'Long']);

/** Node's modules that are a type by themselves. */
const CLASS_MODULE = /^(?:node:)?(?:console|events|module|process|stream)$/;

/** Finds the problems that depend on what a name refers to. */
export function findNameProblem(
  file: DocumentedFile,
  type: TagType,
  node: ReferenceNode | ImportNode,
): Problem | undefined {
  if (node.kind === 'reference') {
    const name = node.name.text;
    if (node.name.isNamepath) return findNamepathProblem(file, type, node);
    if (node.typeArguments && /^[oO]bject$/.test(name)) return findObjectMapProblem(file, type, node);
    if (/^[oO]bject$/.test(name)) return findLooseObjectProblem(file, type, node);
    const circle = findCircularAliasProblem(file, type, node);
    if (circle && (circle.write ?? affects(file.settings, circle.versions))) return circle;
    const replacement = COMMENT_NAMES.get(name);
    if (
      replacement !== undefined &&
      !node.typeArguments &&
      isCopiedAsWritten(type, node) &&
      isBuiltInName(file, type, name)
    ) {
      return {
        messageId: 'copiedName',
        at: node,
        data: { name, replacement },
        versions: versionsWith('copiesNamesAsWritten'),
        write: () => replacement,
      };
    }
    if (TYPE_KEYWORDS.has(name)) return name === 'this' ? findThisProblem(file, type, node) : undefined;
    if (name === `${node.name.head}.constructor`) return findConstructorProblem(file, type, node);
    const staticUse = findStaticTemplateProblem(file, type, node);
    if (staticUse) return staticUse;
  }
  if (isNamespaceObject(file, node) && (node.kind === 'import' || !getSymbolInfo(file, type, node)?.isType)) {
    const [name, replacement] = [type.textOf(node), `typeof ${type.textOf(node)}`];
    return {
      messageId: 'valueAsType',
      at: node,
      data: { name, replacement },
      versions: versionsWith('rejectsValueAsType'),
      write: () => replacement,
    };
  }
  const symbol = getSymbolInfo(file, type, node);
  if (!symbol && node.kind === 'reference' && node.name.text !== node.name.head)
    return findDottedNameProblem(file, type, node);
  if (symbol?.isType) {
    const generic = node.kind === 'import' && symbol.arity && findGenericModuleProblem(file, type, node, symbol.arity);
    return generic || (symbol.arity && findArityProblem(file, type, node, symbol.arity));
  }
  return (
    (node.kind === 'reference' ? findForeignNameProblem(file, type, node) : undefined) ??
    (symbol?.isValue ? findValueProblem(file, type, node, symbol) : undefined)
  );
}

function isNamespaceObject(file: DocumentedFile, node: ReferenceNode | ImportNode): boolean {
  if (node.kind === 'reference') return node.name.text === 'globalThis' || isOwnExports(file, node.name.text);
  return !node.qualifier && isBuiltin(node.specifier.text) && !CLASS_MODULE.test(node.specifier.text);
}

function findArityProblem(
  file: DocumentedFile,
  type: TagType,
  node: ReferenceNode | ImportNode,
  { min, max }: Arity,
): Problem | undefined {
  const found = node.typeArguments?.types.length ?? 0;
  if (found >= min && found <= max) return undefined;
  const at = { start: node.start, end: node.typeArguments?.start ?? node.end };
  const name = type.textOf(at);
  if (found > 0) {
    const count = min === max ? `${min}` : `${min} to ${max}`;
    const expected = `${count} type argument${count === '1' ? '' : 's'}`;
    return { messageId: 'argumentCount', at, data: { name, found, expected } };
  }
  const replacement = withAnyArguments(name, min);
  const isLenient = allowsImplicitAny(file) && !file.isTypeScript;
  // Without `noImplicitAny`, every compiler emits `@param {Set} a` as `Set<any>`.
  if (isLenient && !isCopiedAsWritten(type, node) && !isBase(type, node)) return undefined;
  const versions = isLenient ? versionsWith('copiesMissingArguments') : undefined;
  return { messageId: 'missingArguments', at, data: { name, replacement }, versions, write: () => replacement };
}

/** In `(string) => void`, `string` is the name of the parameter and not its type. */
export function findTypeAsParameterProblem(
  file: DocumentedFile,
  type: TagType,
  node: ParameterNode,
): Problem | undefined {
  const owner = type.parsed.parentOf(node);
  const name = node.name?.text;
  if (owner?.kind !== 'function' || name === undefined || name === 'this' || node.isRest) return undefined;
  const isType = ({ name: written, type: own }: ParameterNode): boolean =>
    own !== undefined ||
    TYPE_KEYWORDS.has(written?.text ?? '') ||
    (/^\p{Lu}/u.test(written?.text ?? '') && resolveName(file, type.tag, written?.text ?? '') !== undefined);
  if (!isType(node)) return undefined;
  const replacement = `arg${owner.parameters.indexOf(node)}${node.isOptional ? '?' : ''}: ${name}`;
  const problem = { messageId: 'typeAsParameter', at: node, data: { name, replacement } } as const;
  // In `(object, key) => void`, `object` may be a name like the other.
  const isCertain = !TYPE_KEYWORDS.has(name) || owner.parameters.every((other) => other.isRest || isType(other));
  return isCertain ? { ...problem, write: () => replacement } : { ...problem, alternatives: oneOf(replacement) };
}

function findConstructorProblem(file: DocumentedFile, type: TagType, node: ReferenceNode): Problem | undefined {
  const { head, text } = node.name;
  const definition = resolveName(file, type.tag, head);
  const isClass = definition && ('source' in definition || ('symbol' in definition && definition.symbol.isClass));
  const replacement = `typeof ${head}`;
  return isClass
    ? { messageId: 'foreignName', at: node.name, data: { name: text, replacement }, write: () => replacement }
    : undefined;
}

function findForeignNameProblem(file: DocumentedFile, type: TagType, node: ReferenceNode): Problem | undefined {
  const name = node.name.text;
  const capitalized = name.charAt(0).toUpperCase() + name.slice(1);
  const builtIn = capitalized === name ? undefined : libraryFor(file).get(capitalized);
  const isBuiltIn = builtIn?.symbol.isType === true && builtIn.symbol.isValue && !builtIn.isBrowser;
  const replacement = FOREIGN_NAMES.get(name.toLowerCase()) ?? (isBuiltIn ? capitalized : undefined);
  if (replacement === undefined || NUMBER_CLASSES.has(name)) return undefined;
  const definition = resolveReference(file, type, node);
  const isPreferred = file.settings.preferredReplacements.includes(name);
  if (isPreferred || (definition && definition.kind !== 'variable') || findDefinitions(file, name).length > 0)
    return undefined;
  // A variable `str` is a coincidence, but a value `Double` is a class that the comment means.
  const mayBeClass = name === capitalized && (definition || findDefinitions(file, name, 'value').length > 0);
  if (mayBeClass || getSymbolInfo(file, type, node)?.isClass) return undefined;
  if (!isBuiltInName(file, type, replacement)) return undefined;
  const missing = node.typeArguments ? 0 : (libraryFor(file).get(replacement)?.symbol.arity?.min ?? 0);
  const text = missing > 0 ? withAnyArguments(replacement, missing) : replacement;
  return { messageId: 'foreignName', at: node.name, data: { name, replacement: text }, write: renamed(node, text) };
}
