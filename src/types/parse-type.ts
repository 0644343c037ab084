import { boundedCache } from '../support/bounded-cache.js';
import { parseTagType } from './grammar.js';
import { ParseFailure, Scanner } from './scanner.js';
import type { ParsedType, TreeNode, TypeNode, TypeSyntaxError } from './tree.js';
import { walk } from './walk.js';

export const MAX_TYPE_LENGTH = 200_000;
const CACHED_CHARACTERS = 40_000;
const FEW_NODES = 32;

/** Parses a type of any dialect. Equal texts share one result. */
export const parseType: (text: string) => ParsedType = boundedCache(CACHED_CHARACTERS, (text) => {
  if (text.length > MAX_TYPE_LENGTH) {
    const message = `it is longer than ${MAX_TYPE_LENGTH} characters`;
    return failed({ message, isLimit: true, start: 0, end: text.length });
  }
  const scanner = new Scanner(text);
  const result = attempt(() => {
    const tree = parseTagType(scanner);
    return scanner.isKind('end') ? tree : scanner.fail('the end of the type');
  });
  return result instanceof ParseFailure ? failed(result.error) : parsed(result, scanner);
});

/** The length of the type at the start of `text`, or 0 if there is none. It is for types written without braces. */
export function leadingTypeLength(text: string): number {
  const result = attempt(() => parseTagType(new Scanner(text)));
  return result instanceof ParseFailure ? 0 : result.end;
}

function attempt(parse: () => TypeNode): TypeNode | ParseFailure {
  try {
    return parse();
  } catch (failure) {
    if (failure instanceof ParseFailure) return failure;
    throw failure;
  }
}

function parsed(tree: TypeNode, { foreignSyntax }: Scanner): ParsedType {
  const pairs: [node: TreeNode, parent: TreeNode | undefined][] = [];
  walk(tree, (node, parent) => pairs.push([node, parent]));
  const nodes = pairs.map((pair) => pair[0]);
  const parents = pairs.map((pair) => pair[1]);
  // Thousands of types stay in the cache, and a map would take most of the memory of a small one.
  const indexes = nodes.length > FEW_NODES ? new Map(nodes.map((node, index) => [node, index])) : undefined;
  const parentOf: ParsedType['parentOf'] = (node) => parents[indexes ? (indexes.get(node) ?? -1) : nodes.indexOf(node)];
  return { tree, error: undefined, foreignSyntax, nodes, parentOf };
}

function failed(error: TypeSyntaxError): ParsedType {
  return { tree: undefined, error, foreignSyntax: [], nodes: [], parentOf: () => undefined };
}
