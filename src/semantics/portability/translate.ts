import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { resolveReference } from '../../names/resolve.js';
import { placeOf } from '../../project/project.js';
import { affects } from '../../settings/compiler-behaviours.js';
import { remove } from '../../support/span.js';
import { parenthesizeIfNeeded } from '../../types/precedence.js';
import { Printer, type Rewrite } from '../../types/printer.js';
import type { ClosureFunctionNode, ReferenceNode, TreeNode, TypeNode } from '../../types/tree.js';
import { findBracketProblem } from './bracket-problems.js';
import { allowsImplicitAny, COMMENT_NAMES } from './comment-names.js';
import { findIndexSignatureProblem, findPropertyProblem, findRepeatedKeyProblem } from './member-problems.js';
import { findNameProblem, findTypeAsParameterProblem } from './name-problems.js';
import { findParameterProblem, findStrayVariadicProblem } from './parameter-problems.js';
import { isBase, type Problem } from './problem.js';
import { findQueryProblem } from './query-problems.js';
import { findBaseProblem, findSyntaxProblem } from './syntax-problems.js';

export function findPortabilityProblem(file: DocumentedFile, type: TagType, node: TreeNode): Problem | undefined {
  const baseProblem = isBase(type, node) && type.tag.section.kind === 'main' ? findBaseProblem(node) : undefined;
  if (baseProblem) return baseProblem;
  switch (node.kind) {
    case 'reference':
      return findNameProblem(file, type, node);
    case 'import':
      return node.isQuery ? findQueryProblem(file, type, node) : findNameProblem(file, type, node);
    case 'query':
      return findQueryProblem(file, type, node);
    case 'indexed':
      return findBracketProblem(file, type, node);
    case 'object':
      return findRepeatedKeyProblem(node);
    case 'index-signature':
      return findIndexSignatureProblem(file, type, node);
    case 'property':
      return findPropertyProblem(file, type, node) ?? findSyntaxProblem(node, type);
    case 'parameter':
      return node.type
        ? (findParameterProblem(type, node) ?? findSyntaxProblem(node, type))
        : findTypeAsParameterProblem(file, type, node);
    case 'variadic':
      return findSyntaxProblem(node, type) ?? findStrayVariadicProblem(file, type, node);
    case 'closure-function':
      return findClosureFunctionProblem(file, type, node);
    default:
      return findSyntaxProblem(node, type);
  }
}

/** A compiler that reads `function(string)` still finds an implicit `any` in it, though not in `T=` or a callback. */
function findClosureFunctionProblem(
  file: DocumentedFile,
  type: TagType,
  node: ClosureFunctionNode,
): Problem | undefined {
  const problem = findSyntaxProblem(node, type);
  if (!problem || affects(file.settings, problem.versions) || allowsImplicitAny(file)) return problem;
  const hasResult = node.returns !== undefined || node.parameters[0]?.name?.text === 'new';
  const isChecked = type.tree?.kind !== 'optional' && type.tag.section.kind !== 'callback';
  return hasResult || !isChecked ? problem : { ...problem, messageId: 'missingResult', versions: undefined };
}

/** Finds only what stops a compiler from parsing the type. That is all that matters in `@throws`. */
export function findParseProblem(file: DocumentedFile, type: TagType, node: TreeNode): Problem | undefined {
  if (node.kind !== 'reference') return findSyntaxProblem(node, type);
  const isUnparsable = node.name.isNamepath || (node.name.text === 'object' && node.typeArguments !== undefined);
  return isUnparsable ? findNameProblem(file, type, node) : undefined;
}

/** Translates a part of a type into TypeScript syntax. Returns `undefined` if some of it has no single translation. */
export function toTypeScript(
  file: DocumentedFile,
  type: TagType,
  root: TypeNode,
  override?: Rewrite,
): string | undefined {
  let isComplete = true;
  const text = new Printer(type, (node, printer) => {
    const given = override?.(node, printer);
    if (given !== undefined) return given;
    const problem = findPortabilityProblem(file, type, node);
    const rewritten = (problem?.write ?? problem?.alternatives?.[0])?.(printer);
    isComplete &&= !problem || rewritten !== undefined;
    return rewritten ?? withoutCommentSyntax(file, type, node, printer);
  }).print(root);
  return isComplete ? text : undefined;
}

function withoutCommentSyntax(
  file: DocumentedFile,
  type: TagType,
  node: TreeNode,
  printer: Printer,
): string | undefined {
  switch (node.kind) {
    case 'star':
      return 'any';
    case 'non-nullable':
      return printer.print(node.type);
    case 'nullable':
      return `${parenthesizeIfNeeded(printer.print(node.type), 'union')} | null`;
    case 'reference':
    case 'import':
    case 'query': {
      const { isDotted, start = 0 } = node.typeArguments ?? {};
      if (isDotted) return printer.printWith(node, [remove({ start, end: type.text.indexOf('<', start) })]);
      return node.kind === 'reference' && !node.typeArguments ? builtInName(file, type, node) : undefined;
    }
    default:
      return undefined;
  }
}

function builtInName(file: DocumentedFile, type: TagType, node: ReferenceNode): string | undefined {
  // Under `noImplicitAny`, `Object` is the interface in a comment too.
  const isAny = node.name.text === 'Object' && !placeOf(file)?.project.config.noImplicitAny;
  const name = isAny ? 'any' : COMMENT_NAMES.get(node.name.text);
  const kind = name && resolveReference(file, type, node)?.kind;
  return !isBase(type, node) && (kind === 'library' || kind === 'keyword') ? name : undefined;
}
