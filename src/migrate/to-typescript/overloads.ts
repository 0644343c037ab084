import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction, memberKindOf, type FunctionNode } from '../../code/declarations.js';
import type { Section, Tag } from '../../comments/model.js';
import { parseType } from '../../types/parse-type.js';
import { parenthesizeIfNeeded } from '../../types/precedence.js';
import type { FunctionNode as FunctionType } from '../../types/tree.js';
import { unwrap } from '../../types/walk.js';
import { accessibilityIn } from './classes.js';
import type { Conversion } from './conversion.js';
import { FunctionAnnotator } from './functions.js';
import { functionTypeOf, takeSection } from './section-text.js';
import { signatureTemplatesOf } from './shared-templates.js';
import { inAngleBrackets, typeParametersOf } from './slots.js';

/** A signature in the form of a function type, `<T>(a: T) => T`, with its tree. */
export interface WrittenSignature {
  readonly text: string;
  readonly tree: FunctionType;
}

/** The signatures of a function type, or of an intersection of them. */
export function signaturesIn(text: string): WrittenSignature[] | undefined {
  const { tree } = parseType(text);
  const whole = tree && unwrap(tree);
  const parts = whole?.kind === 'intersection' ? whole.types.map(unwrap) : [whole];
  const isCallable = parts.every((part): part is FunctionType => part?.kind === 'function' && !part.isConstructor);
  return isCallable ? parts.map((part) => ({ text, tree: part })) : undefined;
}

export function valueParametersOf({ tree }: WrittenSignature): FunctionType['parameters'] {
  return tree.parameters.filter(({ name }) => name?.text !== 'this');
}

/** The text of an overload signature up to its parameters, or `undefined` if the function cannot have overloads. */
export function overloadHead({ file, block }: Conversion, node: FunctionNode): string | undefined {
  const { parent } = node;
  if (node.type === 'FunctionDeclaration') {
    const exported =
      { ExportNamedDeclaration: 'export ', ExportDefaultDeclaration: 'export default ' }[parent.type as string] ?? '';
    return `${exported}function ${node.id?.name ?? ''}`;
  }
  if (parent.type !== 'MethodDefinition' || parent.kind === 'get' || parent.kind === 'set') return undefined;
  const key = file.sourceCode.getText(parent.key);
  const words = [
    parent.accessibility ?? accessibilityIn(block.leadingBlocks, parent),
    parent.static && 'static',
    parent.computed ? `[${key}]` : key,
  ];
  return words.filter(Boolean).join(' ');
}

export function declarationOf(head: string, { text, tree }: WrittenSignature): string {
  const returns =
    tree.returns && !/^(?:(?:private|protected|public) )?constructor$/.test(head)
      ? `: ${text.slice(tree.returns.start, tree.returns.end)}`
      : '';
  return `${head}${text.slice(tree.start, tree.parameterList.end)}${returns};`;
}

export function convertOverload(
  conversion: Conversion,
  section: Section,
  node: TSESTree.Node | undefined,
): WrittenSignature | undefined {
  const tag = section.startTag ?? section.tags[0];
  const head = isFunction(node) ? overloadHead(conversion, node) : undefined;
  if (head === undefined || !isFunction(node)) {
    if (tag)
      conversion.reportUntranslatable(tag, 'only function declarations, methods and constructors can have overloads');
    return undefined;
  }
  const templates = signatureTemplatesOf(section);
  const typeParameters = typeParametersOf(conversion, templates);
  const functionType = functionTypeOf(conversion, section);
  if (!typeParameters || functionType === undefined) return undefined;
  const [written] = signaturesIn(inAngleBrackets(typeParameters) + functionType) ?? [];
  if (written) conversion.statements.push(takeSection(conversion, section) + declarationOf(head, written));
  return written;
}

/** Annotates a function so that it is compatible with every signature. Where their types differ, it writes a union. */
export function annotateImplementation(
  conversion: Conversion,
  tag: Tag,
  node: FunctionNode,
  signatures: readonly WrittenSignature[],
): void {
  const annotator = new FunctionAnnotator(conversion, node);
  const textOf = ({ text }: WrittenSignature, part: { start: number; end: number } | undefined): string =>
    part ? text.slice(part.start, part.end) : 'any';
  const union = (types: readonly string[]): string => {
    const distinct = [...new Set(types)];
    return distinct.length === 0 || distinct.includes('any')
      ? 'any'
      : distinct.length === 1
        ? distinct.join()
        : distinct.map((type) => parenthesizeIfNeeded(type, 'union')).join(' | ');
  };
  const byName = new Map(
    signatures.flatMap((each) =>
      each.tree.typeParameters.map((parameter) => [parameter.name.text, textOf(each, parameter)] as const),
    ),
  );
  if (byName.size > 0) annotator.typeParameters(tag, [...byName.values()]);
  const [only] = signatures.length === 1 ? signatures : [];
  const self = only?.tree.parameters.find(({ name }) => name?.text === 'this');
  if (only && self) annotator.thisParameter(tag, textOf(only, self.type));

  const lists = signatures.map((each) => ({ each, parameters: valueParametersOf(each) }));
  for (const [index, parameter] of annotator.parameters.entries()) {
    const types = lists.flatMap(({ each, parameters }) => {
      const given = parameters[index] ?? parameters.find(({ isRest }) => isRest);
      if (parameter.isRest && given?.isRest) return [textOf(each, given.type)];
      if (parameter.isRest)
        return [
          `[${parameters
            .slice(index)
            .map((rest) => textOf(each, rest))
            .join(', ')}]`,
        ];
      return given
        ? [
            given.isRest
              ? `${parenthesizeIfNeeded(textOf(each, given.type), 'element')}[number]`
              : textOf(each, given.type),
          ]
        : [];
    });
    const mayBeLeftOut = lists.some(({ parameters }) => {
      const given = parameters[index] ?? parameters.find(({ isRest }) => isRest);
      // In the body, what a lone signature's rest parameter gives is never `undefined`.
      return !given || given.isOptional || (given.isRest && !only);
    });
    annotator.parameter(tag, parameter, union(types), mayBeLeftOut, true);
  }
  const returns = lists.map(({ each, parameters }) => {
    const { returns: type } = each.tree;
    if (type?.kind !== 'predicate') return textOf(each, type);
    const name =
      type.name.text === 'this'
        ? 'this'
        : annotator.parameters[parameters.findIndex(({ name }) => name?.text === type.name.text)]?.name;
    if (!only || name === undefined) return type.asserts ? 'void' : only ? 'boolean' : 'any';
    return each.text.slice(type.start, type.name.start) + name + each.text.slice(type.name.end, type.end);
  });
  if (memberKindOf(node) !== 'constructor')
    annotator.returns(tag, node.async && new Set(returns).size > 1 ? 'Promise<any>' : union(returns));
  annotator.finish();
}
