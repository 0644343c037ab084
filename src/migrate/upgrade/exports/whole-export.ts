// Rewrites a file that has one `module.exports = value`.
import type { TSESTree } from '@typescript-eslint/utils';
import { type CommonJsExport, commonJsExportsOf, keysInExports } from '../../../code/commonjs.js';
import { thisOwnerOf } from '../../../code/constructors.js';
import { declaredValue, dottedName, isClass, isFunction, takesMembers } from '../../../code/declarations.js';
import { memberNameOf } from '../../../code/names.js';
import { nodesIn } from '../../../code/nodes.js';
import { globalReferences, topLevelVariables, variableAt } from '../../../code/variables.js';
import type { DocumentedFile } from '../../../comments/documented-file.js';
import { hasListedTag } from '../../../comments/sections.js';
import type { Node } from '../../../support/node.js';
import { type Edit, insertAt, remove, replace, type Span } from '../../../support/span.js';
import { isAssignedOnce, readsOf } from '../code-forms.js';
import { type Hazard, hazardAt } from '../hazards.js';
import { commentsIn, copyComments, extentOf, removeSpans, styleOfFile } from '../layout.js';
import { packageOf } from '../package-model.js';
import { nameForExport } from './default-export.js';
import { type ExportUses, exportUsesOf, keyWrittenThrough, rename, runsBefore } from './export-uses.js';
import { asAssignments, isPlainList } from './object-exports.js';

export type Outcome = Hazard | (() => Edit[]);

export function findWholeHazard(
  file: DocumentedFile,
  { wholes, rebindings, ofModule, ofExports }: ExportUses,
  { statement, targets }: CommonJsExport,
): Hazard | undefined {
  const isInStatement = ({ range }: Node): boolean => statement.range[0] <= range[0] && range[1] <= statement.range[1];
  const stray = wholes[1] ?? rebindings.find((each) => !isInStatement(each));
  const hasOtherTargets = targets.some((keys) => keysInExports(keys)?.length !== 0);
  if (stray ?? hasOtherTargets) return hazardAt('severalExports', stray ?? statement);
  if (statement.type === 'VariableDeclaration' && statement.declarations.length > 1)
    return hazardAt('exportForm', statement);
  // Without `exports = module.exports`, `exports` is an object that nobody gets.
  const lost =
    (rebindings.length === 0 ? ofExports[0] : undefined) ??
    [...ofModule, ...ofExports].find((use) => runsBefore(file, use, statement));
  return lost && hazardAt('lostExport', lost);
}

export function rewriteWhole(file: DocumentedFile, uses: ExportUses, whole: CommonJsExport): Outcome {
  const { statement, value, variable } = whole;
  const writes = [...uses.ofModule, ...uses.ofExports].filter(keyWrittenThrough);
  const object = value.type === 'ObjectExpression' && variable === undefined ? value : undefined;
  // The older compilers would declare a member twice if it were assigned twice, so such an object gets a name instead.
  if (object && !writes.some((each) => hasKey(object, each))) return rewriteObject(file, uses, whole, object);
  const name = variable ?? dottedName(value) ?? nameOfFunction(file, value);
  const renamed = [...uses.ofModule.filter(keyWrittenThrough), ...uses.ofExports];
  const declared = topLevelVariables(file).get(name);
  const definition = declared?.defs[0]?.node;
  const target = declared && !variable ? definition && declaredValue(definition) : value;
  const owners = [...writes, ...(variable && definition ? readsOf(file, definition).filter(keyWrittenThrough) : [])];
  const fits =
    takesMembers(target) || (target?.type === 'ObjectExpression' && owners.every((each) => hasKey(target, each)));
  const blocker = renamed.find((use) => ![definition, value].includes(variableAt(file, use, name)?.defs[0]?.node));
  const isBlocked = !fits || blocker !== undefined || (declared !== undefined && !isAssignedOnce(declared));
  if ((renamed.length > 0 || variable) && isBlocked) return hazardAt('exportForm', blocker ?? value);
  const found = writes.length > 0 ? packageOf(file) : undefined;
  const site = found?.model.findNamedImport(found.path);
  if (site) return { ...site, reason: 'namedImport' };
  const needsName = variable !== undefined || (dottedName(value) === undefined && renamed.length > 0);
  return () => [
    ...(needsName ? declareFirst(file, whole, name) : withoutChain(file, statement, value)),
    ...rename(renamed, name),
  ];
}

/** Whether the object has the key that is written through `owner`. */
function hasKey({ properties }: TSESTree.ObjectExpression, owner: Node): boolean {
  return properties.some((property) => memberNameOf(property) === keyWrittenThrough(owner));
}

/** Whether a class that the file exports is a type to other files, once the exports are rewritten. */
export function willExportTypes(file: DocumentedFile): boolean {
  const whole = commonJsExportsOf(file).find(({ name }) => name === '=');
  const object = whole?.value.type === 'ObjectExpression' ? whole.value : undefined;
  if (!whole || (!object && whole.targets.length === 1)) return true;
  const uses = exportUsesOf(file);
  const isNamed = object && [...uses.ofModule, ...uses.ofExports].some((each) => hasKey(object, each));
  if (isNamed === true || findWholeHazard(file, uses, whole)) return false;
  return !object || (whole.variable === undefined && typeof rewriteObject(file, uses, whole, object) === 'function');
}

export function hasTypeTag(file: DocumentedFile, whole: CommonJsExport | undefined): boolean {
  const block = whole && file.runBefore(whole.statement.range[0])?.blocks.at(-1);
  return block?.mainSection !== undefined && hasListedTag(block.mainSection, ['type', 'satisfies']);
}

/** The name that a function or a class has, if nothing else in the file has it, or else one from the file's. */
function nameOfFunction(file: DocumentedFile, value: Node): string {
  const own = isFunction(value) || isClass(value) ? value.id?.name : undefined;
  const isFree = own !== undefined && !topLevelVariables(file).has(own) && globalReferences(file, own).length === 0;
  return isFree ? own : nameForExport(file);
}

/** The code from the start of the statement up to its value, and the parentheses that close after that value. */
function frameOf({ sourceCode }: DocumentedFile, statement: Node, value: Node): [head: Span, tail: Span] {
  const last = sourceCode.getLastToken(statement, ({ value: text }) => text !== ';') as TSESTree.Token;
  return [
    { start: statement.range[0], end: value.range[0] },
    { start: value.range[1], end: last.range[1] },
  ];
}

/** `exports = module.exports = A` becomes `module.exports = A`. */
function withoutChain(file: DocumentedFile, statement: Node, value: Node): Edit[] {
  const [head, tail] = frameOf(file, statement, value);
  return [replace(head, `${commentsOf(file, head, tail)}module.exports = `), remove(tail)];
}

function commentsOf(file: DocumentedFile, head: Span, tail: Span): string {
  return copyComments(file, [...commentsIn(file, head), ...commentsIn(file, tail)], '');
}

/** `module.exports = function () {}` becomes a declaration, followed by `module.exports = name`. */
function declareFirst(file: DocumentedFile, { statement, value }: CommonJsExport, name: string): Edit[] {
  const [head, tail] = frameOf(file, statement, value);
  const { semicolon } = styleOfFile(file);
  const keyword = statement.type === 'VariableDeclaration' ? statement.kind : 'const';
  const isDeclaration = (value.type === 'FunctionExpression' || isClass(value)) && value.id?.name === name;
  const { end } = extentOf(file, statement);
  const hasSemicolon = file.text[statement.range[1] - 1] === ';' && statement.range[1] <= end;
  return [
    replace(head, commentsOf(file, head, tail) + (isDeclaration ? '' : `${keyword} ${name} = `)),
    remove(isDeclaration && hasSemicolon ? { ...tail, end: statement.range[1] } : tail),
    insertAt(end, `\n${value.loc.start.line < value.loc.end.line ? '\n' : ''}module.exports = ${name}${semicolon}`),
  ];
}

/** The first `exports` object takes the place of the literal, so nothing else may have that one. */
function rewriteObject(
  file: DocumentedFile,
  uses: ExportUses,
  whole: CommonJsExport,
  object: TSESTree.ObjectExpression,
): Outcome {
  const { statement } = whole;
  const isChainOnly =
    uses.rebindings.length > 0 && uses.ofExports.length === 0 && !uses.ofModule.some(keyWrittenThrough);
  if (isChainOnly) return () => withoutChain(file, statement, object);
  const self = nodesIn(file.sourceCode, file.sourceCode.ast).find(
    (node) => node.type === 'ThisExpression' && !thisOwnerOf(node),
  );
  if (self) return hazardAt('lostExport', self);
  if (object.properties.length === 0 && commentsIn(file, extentOf(file, statement, true)).length === 0)
    return () => removeSpans(file, [extentOf(file, statement, true)]);
  if (!isPlainList(file, object) || hasTypeTag(file, whole)) return hazardAt('exportForm', object);
  return () => [
    asAssignments(file, statement, object, uses.ofModule.some(keyWrittenThrough) ? 'module.exports' : 'exports'),
  ];
}
