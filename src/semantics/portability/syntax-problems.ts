import type { TagType } from '../../comments/tag-type.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import { type Edit, insertAt, remove, replace, type Span } from '../../support/span.js';
import { RESERVED_WORDS } from '../../types/keywords.js';
import { parenthesizeIfNeeded } from '../../types/precedence.js';
import type { Printer } from '../../types/printer.js';
import { endOfMatch } from '../../types/scanner.js';
import type { ClosureFunctionNode, MarkedNode, ParameterNode, TreeNode, TypeNode } from '../../types/tree.js';
import { canBeOptional } from './parameter-problems.js';
import type { Problem } from './problem.js';

/** Before these, every compiler expects a type after a `?`. */
const END_OF_ELEMENT = /\s*[\];]/y;

/** Finds the problems that show in a type's text alone. */
export function findSyntaxProblem(node: TreeNode, { text, parsed }: TagType): Problem | undefined {
  const { tree, parentOf, foreignSyntax } = parsed;
  switch (node.kind) {
    case 'closure-function': {
      const isWellFormed = node.parameters.slice(0, -1).every(({ isRest }) => !isRest);
      const isReadable = isWellFormed && node.parameters.every(({ name }) => /^(?:this|new|)$/.test(name?.text ?? ''));
      return {
        messageId: 'closureFunction',
        at: { start: node.start, end: node.parameterList.start },
        versions: isReadable ? versionsWith('rejectsClosureFunction') : undefined,
        write: isWellFormed ? (printer) => asArrow(node, printer) : undefined,
      };
    }
    case 'unknown-mark': {
      const versions = endOfMatch(END_OF_ELEMENT, text, node.end) < 0 ? versionsWith('rejectsLoneMark') : undefined;
      return { messageId: 'unknownMark', at: node, versions, write: () => 'any' };
    }
    case 'nullable': {
      if (!foreignSyntax.some(({ feature, end }) => feature === 'inner-postfix-nullable' && end === node.end))
        return undefined;
      return {
        messageId: 'markBeforeOperator',
        at: markOf(node),
        write: (printer) => `${printer.print(node.type)} | null`,
      };
    }
    case 'property':
    case 'parameter': {
      const name = node.kind === 'property' ? node.key : node.name;
      const { type } = node;
      if (type?.kind !== 'optional' || !name || !canBeOptional(node, parentOf(node))) return undefined;
      const write = (printer: Printer): string =>
        printer.printWith(node, [
          insertAt(name.end, node.isOptional ? '' : '?'),
          replace(type, printer.print(type.type)),
        ]);
      return { messageId: 'innerOptional', at: markOf(type), write };
    }
    case 'optional': {
      const parent = parentOf(node);
      if (!parent || parent.kind === 'property') return undefined;
      const isOptional = parent.kind === 'parameter' && canBeOptional(parent, parentOf(parent));
      if (isOptional && parent.name) return undefined;
      const write = (printer: Printer): string =>
        isOptional
          ? `${parenthesizeIfNeeded(printer.print(node.type), 'element')}?`
          : `${parenthesizeIfNeeded(printer.print(node.type), 'union')} | undefined`;
      return parent === tree && parent.kind === 'parenthesized'
        ? undefined
        : { messageId: 'innerOptional', at: markOf(node), write };
    }
    case 'parenthesized': {
      const { type } = node;
      if (looksLikeOptionalParameter(type)) {
        const write = (printer: Printer): string => `(${printer.print(type.type)} | null)`;
        return { messageId: 'markInParentheses', at: markOf(type), write };
      }
      if (node !== tree || type.kind !== 'optional') return undefined;
      return { messageId: 'innerOptional', at: markOf(type), write: (printer) => `(${printer.print(type.type)})=` };
    }
    case 'variadic': {
      const parent = parentOf(node);
      if (node.isPostfix)
        return { messageId: 'trailingDots', at: node, write: (printer) => `...${printer.print(node.type)}` };
      return parent && !(parent === tree && parent.kind === 'optional')
        ? { messageId: 'innerVariadic', at: node }
        : undefined;
    }
    case 'union':
    case 'intersection':
      return foreignSyntax.length > 0 ? findUnionOrIntersectionProblem(node, node.types, text) : undefined;
    default:
      return undefined;
  }
}

/** Checks the whole type of an `@extends` or an `@implements`. */
export function findBaseProblem(node: TreeNode): Problem | undefined {
  if (node.kind === 'non-nullable' || node.kind === 'nullable' || node.kind === 'parenthesized') {
    return { messageId: 'markOnBase', at: node, write: (printer) => printer.print(node.type) };
  }
  if (node.kind !== 'reference' || !node.typeArguments?.isDotted) return undefined;
  const dot = { start: node.typeArguments.start, end: node.typeArguments.start + 1 };
  return { messageId: 'markOnBase', at: dot, write: (printer) => printer.printWith(node, [remove(dot)]) };
}

function looksLikeOptionalParameter(node: TypeNode): node is MarkedNode<'nullable'> {
  if (node.kind !== 'nullable' || !node.isPostfix) return false;
  const { type } = node;
  return type.kind === 'reference' && !type.typeArguments && type.name.text === type.name.head;
}

function markOf({ end }: Span): Span {
  return { start: end - 1, end };
}

function findUnionOrIntersectionProblem(node: TreeNode, types: readonly TypeNode[], text: string): Problem | undefined {
  const pipes = types.slice(1).flatMap(({ start }, index): Edit[] => {
    const from = (types[index] as TypeNode).end;
    const at = text.slice(from, start).indexOf('||');
    return at < 0 ? [] : [remove({ start: from + at, end: from + at + 1 })];
  });
  const bare = types.filter(({ kind }) => kind === 'function');
  const at = pipes[0] ?? bare[0];
  const write = (printer: Printer): string =>
    printer.printWith(node, [...pipes, ...bare.map((type) => replace(type, `(${printer.print(type)})`))]);
  return at && { messageId: pipes[0] ? 'doublePipe' : 'bareFunction', at, write };
}

/** Without a return type, compilers read `any`. */
function asArrow(node: ClosureFunctionNode, printer: Printer): string {
  const { parameters, parameterList, returns } = node;
  const instance = parameters[0]?.name?.text === 'new' ? parameters[0] : undefined;
  const own = parameters.filter((parameter) => parameter !== instance);
  const lastRequired = own.findLastIndex(({ isOptional, isRest }) => !isOptional && !isRest);
  const offset = own[0]?.name?.text === 'this' ? 1 : 0;
  const result = instance?.type ?? returns;
  return printer.printWith(node, [
    replace({ start: node.start, end: parameterList.start }, instance ? 'new ' : ''),
    ...(instance ? [remove({ start: instance.start, end: own[0]?.start ?? instance.end })] : []),
    ...own.map((parameter, index) =>
      replace(parameter, asNamed(parameter, `arg${index - offset}`, index > lastRequired, printer)),
    ),
    replace({ start: parameterList.end, end: node.end }, ` => ${result ? printer.print(result) : 'any'}`),
  ]);
}

function asNamed(
  { name, type, isRest, isOptional }: ParameterNode,
  fallback: string,
  mayBeLeftOut: boolean,
  printer: Printer,
): string {
  const text = type ? printer.print(type) : 'any';
  const label = name && !RESERVED_WORDS.has(name.text) ? name.text : undefined;
  if (isRest) return `...${label ?? 'args'}: ${parenthesizeIfNeeded(text, 'element')}[]`;
  if (isOptional && !mayBeLeftOut) return `${label ?? fallback}: ${parenthesizeIfNeeded(text, 'union')} | undefined`;
  return `${label ?? fallback}${isOptional ? '?' : ''}: ${text}`;
}
