// Decides how each block of a file is converted.
import type { TSESTree } from '@typescript-eslint/utils';
import { constructorMemberOf, declaredSignature, declaredValue, isClass, isFunction } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Block, Section, Tag } from '../../comments/model.js';
import { findTag, tagsOfKind } from '../../comments/sections.js';
import { isAlias } from '../../comments/templates.js';
import { mergeSignatures } from '../../semantics/signatures/implementation.js';
import type { Node } from '../../support/node.js';
import type { Edit } from '../../support/span.js';
import { convertClass, convertModifiers } from './classes.js';
import { declareProperty } from './constructor-properties.js';
import { Conversion, type Problem } from './conversion.js';
import { editsOf } from './findings.js';
import { convertSignature } from './functions.js';
import { annotateImplementation, convertOverload } from './overloads.js';
import { insertAbove } from './positions.js';
import { Translator } from './translator.js';
import { convertEnum, convertTypedef, importStatements, type Placement } from './type-declarations.js';
import { valueTagsOf } from './value-tags.js';
import { convertSatisfies, convertTypeTags } from './values.js';

const SIGNATURE_KINDS = new Set(['param', 'returns', 'this']);
const STATEMENT_LISTS = new Set(['Program', 'BlockStatement', 'StaticBlock', 'TSModuleBlock']);

/** The conversion of a node's leading blocks. They are converted together, because overloads can span several. */
export interface Move {
  /** The first tag that moves into the code, or `undefined` if none does. */
  readonly tag: Tag | undefined;
  readonly edits: readonly Edit[];
  readonly problems: readonly Problem[];
  /** The names of the types that the edits declare at the top level. */
  readonly typeNames: readonly string[];
}

/** What the rest of the file means for the conversion of each block. */
export interface Surroundings extends Omit<Placement, 'isTopLevel'> {
  /** The code, by where it starts, whose tags stay until someone has rewritten it. */
  readonly kept: ReadonlySet<number>;
}

export function planMove(translator: Translator, surroundings: Surroundings, leadingBlocks: readonly Block[]): Move {
  const { file } = translator;
  const conversions = leadingBlocks.map((block) => new Conversion(translator, block));
  const node = leadingBlocks[0] && file.nodeAfter(leadingBlocks[0]);
  const signature = declaredSignature(node);
  const overloads = conversions.flatMap((conversion) => {
    declareTypes(conversion, surroundings);
    const sections = conversion.block.sections.filter(({ kind }) => kind === 'overload');
    return sections.map((section) => convertOverload(conversion, section, signature));
  });
  const documenting = conversions.findLast(
    ({ block }) => !surroundings.kept.has(block.codeStart) && documentsCode(block),
  );
  const hasOwnTypes = documenting && convertMainSection(documenting, node);
  const last = conversions.at(-1);
  const tag = conversions.find(({ firstMoved }) => firstMoved)?.firstMoved;
  const signatures = overloads.filter((each) => each !== undefined);
  if (last && tag && !hasOwnTypes && isFunction(signature) && hasNoAnnotations(signature) && signatures.length > 0)
    annotateImplementation(last, tag, signature, mergeSignatures(signatures, signature));

  const problems = conversions.flatMap((conversion) => conversion.problems);
  // Converting only some of a function's overloads would change its type.
  const isBlocked = problems.some(({ kind }) => kind === 'disagrees') || signatures.length < overloads.length;
  if (!tag || isBlocked) return { tag: undefined, edits: [], problems, typeNames: [] };
  const edits = [
    ...conversions.flatMap((conversion) => (conversion.firstMoved ? conversion.commentEdits() : [])),
    ...conversions.flatMap(({ codeEdits }) => codeEdits),
  ];
  return { tag, edits, problems, typeNames: conversions.flatMap(({ typeNames }) => typeNames) };
}

/** The edits that annotate the code. They leave the comments as they are, and declare no types. */
export function annotationsOf(file: DocumentedFile): Edit[] {
  const translator = new Translator(file);
  translator.hasJsx = true;
  const blocks = file.allBlocks.filter((block) => block === block.leadingBlocks.findLast(documentsCode));
  const conversions = blocks.map((block) => new Conversion(translator, block));
  for (const conversion of conversions) convertMainSection(conversion, file.nodeAfter(conversion.block));
  return editsOf(conversions.map(({ codeEdits }) => ({ edits: codeEdits })));
}

function documentsCode({ mainSection }: Block): boolean {
  return mainSection?.tags.some(({ kind }) => kind !== 'import') === true;
}

/** Converts the imports and typedefs of a block, and moves them out of any statement that it is in. */
function declareTypes(conversion: Conversion, surroundings: Surroundings): void {
  const { file, block, statements } = conversion;
  const { body } = file.sourceCode.ast;
  const statement = statementAround(file, block);
  const placement = { ...surroundings, isTopLevel: (statement?.parent ?? file.containerOf(block)).type === 'Program' };
  const imports = tagsOfKind(block, 'import').flatMap((tag) => importStatements(conversion, tag, placement));
  const outermost = placement.isTopLevel ? undefined : body.find(({ range }) => range[1] > block.start);
  if (outermost) insertBefore(conversion, outermost, imports);
  else statements.push(...imports);
  for (const section of block.sections.filter(isAlias)) convertTypedef(conversion, section, placement);
  const directive = body.findLast((each) => 'directive' in each && each.directive !== undefined);
  // A statement before a directive would turn that into a plain string.
  if (directive && block.start < directive.range[0])
    conversion.insert(directive.range[1], ['', ...statements.splice(0)].join('\n'));
  else if (statement) insertBefore(conversion, statement, statements.splice(0));
}

/** Converts the tags that document the node. Returns whether any gives its type or a part of its signature. */
function convertMainSection(conversion: Conversion, node: Node | undefined): boolean {
  const { file, block } = conversion;
  const section = block.mainSection as Section;
  const value = node && declaredValue(node);
  const typed = valueTagsOf(file, section);
  const signatureTag = section.tags.find(({ kind, type }) => type && SIGNATURE_KINDS.has(kind));
  const signature = declaredSignature(node ?? file.nodeInParentheses(block));
  if (node?.type === 'MethodDefinition' || node?.type === 'PropertyDefinition') convertModifiers(conversion, node);
  const modifier = section.tags.find(({ kind }) => kind === 'private' || kind === 'protected' || kind === 'readonly');
  const isWritten = typed.length > 0 && convertTypeTags(conversion, typed, node);
  if (typed.length === 0 && modifier && node && !signatureTag) declareProperty(conversion, modifier, undefined, node);

  const template = findTag(section, 'template');
  if (signature && (typed.length === 0 || signatureTag)) {
    if (!isWritten) convertSignature(conversion, section, signature);
  } else if (isClass(value)) {
    convertClass(conversion, section, value);
    const constructor = constructorMemberOf(value);
    const target = constructor && file.blockOf(constructor) === undefined ? declaredSignature(constructor) : undefined;
    if (target) convertSignature(conversion, { ...section, tags: tagsOfKind(section, 'param') }, target);
    else if (signatureTag) conversion.reportUntranslatable(signatureTag, 'it is on a class and not on its constructor');
  } else if (!signature && (signatureTag ?? template?.type)) {
    conversion.reportUntranslatable(signatureTag ?? (template as Tag), 'no function follows the comment');
  }
  for (const tag of tagsOfKind(section, 'satisfies')) convertSatisfies(conversion, tag, node);
  for (const tag of tagsOfKind(section, 'enum'))
    if (tag.type ?? tag.description.isEmpty) convertEnum(conversion, tag, node);
  return signatureTag !== undefined || typed.length > 0;
}

/** The statement that contains the block, or `undefined` if the block is between statements. */
function statementAround(file: DocumentedFile, block: Block): Node | undefined {
  let node = file.containerOf(block);
  if (STATEMENT_LISTS.has(node.type)) return undefined;
  while (node.parent && !STATEMENT_LISTS.has(node.parent.type)) node = node.parent;
  return node;
}

function insertBefore(conversion: Conversion, statement: Node, texts: readonly string[]): void {
  if (texts.length > 0) conversion.codeEdits.push(insertAbove(conversion.file, statement, texts.join('\n')));
}

function hasNoAnnotations({ params, returnType }: TSESTree.FunctionLike): boolean {
  return !returnType && params.every((parameter) => !('typeAnnotation' in parameter && parameter.typeAnnotation));
}
