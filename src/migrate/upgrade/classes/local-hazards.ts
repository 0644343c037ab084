// What the constructor's own file shows against making it a class.
import { type NamedValue, namedValuesOf } from '../../../code/commonjs.js';
import { thisOwnerOf } from '../../../code/constructors.js';
import { dottedName, type FunctionNode, isClass, isFunction, withoutExport } from '../../../code/declarations.js';
import { keysInCode } from '../../../code/names.js';
import { nodesIn } from '../../../code/nodes.js';
import { variableAt } from '../../../code/variables.js';
import type { DocumentedFile } from '../../../comments/documented-file.js';
import type { Node } from '../../../support/node.js';
import { type Hazard, hazardAt } from '../hazards.js';
import { isModule, isStrict } from '../sloppy-mode.js';
import { effectsOf, mayRun, namesLeadingTo, rootOf } from './load-order.js';
import type { OldClass } from './old-classes.js';
import { parentCallsOf } from './parent-calls.js';
import { findSloppyCode } from './strict-mode.js';

export function findLocalHazard(file: DocumentedFile, old: OldClass): Hazard | undefined {
  const { node, parts } = old;
  const members = parts.flatMap((part) => part.members);
  const functions = [...(isClass(node) ? [] : [node]), ...members.map(({ value }) => value)];
  const setters = new Set(members.filter(({ kind }) => kind === 'set').map(({ key }) => key));
  const readOnlyKeys = new Set(members.flatMap(({ kind, key }) => (kind === 'get' && !setters.has(key) ? key : [])));
  const ofConstructor = isClass(node)
    ? undefined
    : (findFormHazard(file, old) ??
      findGuard(file, old, node) ??
      findParentHazard(file, old, node) ??
      findLinkHazard(file, old));
  const found = ofConstructor ?? findRedefinition(file, old);
  const sloppy = found ? undefined : findSloppyCode(file, functions, readOnlyKeys);
  return found ?? (sloppy && hazardAt('sloppy', sloppy));
}

function findFormHazard(file: DocumentedFile, { name, node, statement, parts }: OldClass): Hazard | undefined {
  const declaration = withoutExport(statement);
  const isScript = !isModule(file) && !/\b(?:exports|require)\b/.test(file.text);
  if (isScript && statement.parent?.type === 'Program' && !name.includes('.')) return hazardAt('global', node);
  // A class belongs to its block, where a `var` and a function in sloppy mode outlive theirs.
  const isInBlock = statement.parent?.type === 'BlockStatement' && !isFunction(statement.parent.parent);
  const isMisplaced =
    declaration.type === 'VariableDeclaration'
      ? declaration.declarations.length > 1 || (isInBlock && declaration.kind === 'var')
      : isInBlock && declaration === node && !isStrict(file, statement.parent ?? statement);
  if (isMisplaced) return hazardAt('form', node);
  // In `a.B = function C() {}`, the methods would see the class under the name `C`.
  const inner = node.id?.name === name ? undefined : node.id?.name;
  const clash = parts.find((part) => inner !== undefined && effectsOf(file, part.statement).names.has(inner));
  return clash && hazardAt('reassigned', clash.statement);
}

function findRedefinition(file: DocumentedFile, { name, statement, siblings }: OldClass): Hazard | undefined {
  const variable = name.includes('.') ? undefined : variableAt(file, statement.parent ?? statement, name);
  const written = variable?.references.find((reference) => reference.isWrite() && !reference.init)?.identifier;
  const assigns = ({ targets }: NamedValue): boolean => targets.some((keys) => keys.join('.') === name);
  const again = variable
    ? (variable.identifiers[1] ?? written)
    : siblings.find((each) => each !== statement && namedValuesOf(each).some(assigns));
  const isUndeclared = !variable && !name.includes('.');
  return again || isUndeclared ? hazardAt('reassigned', again ?? statement) : undefined;
}

/** `if (!(this instanceof A)) return new A()` is there for callers that leave out `new`, unless it only throws. */
function findGuard(file: DocumentedFile, { name }: OldClass, node: FunctionNode): Hazard | undefined {
  const isOwnName = (each: Node): boolean => [name, node.id?.name].includes(dottedName(each) ?? '');
  const isGuard = (each: Node): boolean => {
    if (each.type === 'NewExpression') return each.parent.type === 'ReturnStatement' && isOwnName(each.callee);
    if (each.type === 'MetaProperty') return each.meta.name === 'new' && each.parent.type !== 'MemberExpression';
    if (each.type !== 'BinaryExpression' || each.operator !== 'instanceof' || each.left.type !== 'ThisExpression')
      return false;
    return isOwnName(each.right) || findResult(file, node) !== undefined;
  };
  const onlyThrows = ({ parent }: Node): boolean => {
    const branch = parent?.parent?.type === 'IfStatement' ? parent.parent.consequent : undefined;
    return (branch?.type === 'BlockStatement' ? branch.body[0] : branch)?.type === 'ThrowStatement';
  };
  const guard = nodesIn(file.sourceCode, node).find(
    (each) => isGuard(each) && thisOwnerOf(each) === node && !onlyThrows(each),
  );
  return guard && hazardAt('guarded', guard);
}

/** The class has its final prototype from the start, so nothing may see or change an earlier one. */
function findLinkHazard(
  file: DocumentedFile,
  { name, parts, keptParts, siblings, statement }: OldClass,
): Hazard | undefined {
  const [part, another] = parts.filter(({ link }) => link);
  const extra = another ?? keptParts.find(({ link }) => link);
  if (extra) return hazardAt('newPrototype', extra.statement);
  if (!part) return undefined;
  const names = namesLeadingTo(file, siblings, rootOf(name));
  const prototype = `${name}.prototype`;
  const early = siblings.slice(0, siblings.indexOf(part.statement)).find((each) => {
    const touches = effectsOf(file, each).eagerPaths.some((keys) => keys.join('.') === prototype);
    const isHoisted = each.range[0] > statement.range[0] || withoutExport(statement).type === 'FunctionDeclaration';
    return (
      each !== statement && ((part.replacesPrototype === true && touches) || (isHoisted && mayRun(file, each, names)))
    );
  });
  return early && hazardAt('newPrototype', early);
}

function findParentHazard(file: DocumentedFile, old: OldClass, node: FunctionNode): Hazard | undefined {
  const { parent } = old;
  if (!parent) return undefined;
  if (isGlobal(file, parent)) return hazardAt('builtInParent', parent);
  const result = findResult(file, node);
  if (result) return hazardAt('returnsValue', result);
  const [call, another] = parentCallsOf(file, old);
  if (another) return hazardAt('noParentCall', another);
  const isEarly = (each: Node): boolean =>
    /^(?:ThisExpression|ReturnStatement)$/.test(each.type) &&
    each !== call?.arguments[0] &&
    each.range[0] < (call?.range[1] ?? node.body.range[0]) &&
    thisOwnerOf(each) === node;
  const early = nodesIn(file.sourceCode, node).find(isEarly);
  return early && hazardAt('thisBeforeParent', early);
}

/** `Error`, or the `Base` of `const Base = Error`. */
function isGlobal(file: DocumentedFile, node: Node, isAlias = false): boolean {
  const [root] = /^(?:Identifier|MemberExpression)$/.test(node.type) ? (keysInCode(node) ?? []) : [];
  if (root === undefined || /^(?:module|exports|this)$/.test(root)) return false;
  const variable = variableAt(file, node, root);
  const declarator = variable?.defs[0]?.node;
  return (
    !variable ||
    (!isAlias &&
      declarator?.type === 'VariableDeclarator' &&
      !!declarator.init &&
      isGlobal(file, declarator.init, true))
  );
}

/** A `return` with a value other than `this`. */
export function findResult({ sourceCode }: DocumentedFile, node: FunctionNode): Node | undefined {
  return nodesIn(sourceCode, node).find(
    (each) =>
      each.type === 'ReturnStatement' &&
      each.argument &&
      each.argument.type !== 'ThisExpression' &&
      sourceCode.getScope(each).variableScope.block === node,
  );
}
