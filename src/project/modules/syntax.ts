// The part of ESTree that a summary is made from. Nodes of other types occur too, and are passed over.
import type { Span } from '../../support/span.js';

export interface Name {
  readonly type: 'Identifier';
  readonly name: string;
}

export interface Literal {
  readonly type: 'Literal';
  readonly value: unknown;
}

export interface TypeParameters {
  readonly params: readonly { readonly default?: unknown }[];
}

export interface Class {
  readonly type: 'ClassDeclaration' | 'ClassExpression';
  /** Not all of ESLint's parsers set it. */
  readonly start?: number;
  readonly id: Name | null;
  readonly typeParameters?: TypeParameters | null;
}

export interface Property {
  readonly type: 'Property';
  readonly key: Node;
  readonly computed: boolean;
  readonly value: Node;
}

export interface Namespace {
  readonly type: 'TSModuleDeclaration';
  readonly kind: 'global' | 'module' | 'namespace';
  readonly id: Node;
  readonly body?: { readonly body: readonly Statement[] } | null;
}

export interface Declarator {
  readonly id: Node;
  readonly init: Node | null;
}

export type ImportSpecifier =
  | { readonly type: 'ImportSpecifier'; readonly local: Name; readonly imported: Node }
  | { readonly type: 'ImportDefaultSpecifier' | 'ImportNamespaceSpecifier'; readonly local: Name };

export interface From {
  readonly source: Literal | null;
  readonly attributes?: readonly { readonly key: Node; readonly value: Node }[];
}

export type Node =
  | Name
  | Literal
  | Class
  | Property
  | Namespace
  | { readonly type: 'FunctionDeclaration' | 'FunctionExpression' | 'TSDeclareFunction'; readonly id: Name | null }
  | { readonly type: 'ArrowFunctionExpression' | 'NewExpression' }
  | { readonly type: 'VariableDeclaration'; readonly declarations: readonly Declarator[] }
  | { readonly type: 'TSEnumDeclaration' | 'TSNamespaceExportDeclaration'; readonly id: Name }
  | {
      readonly type: 'TSInterfaceDeclaration' | 'TSTypeAliasDeclaration';
      readonly id: Name;
      readonly typeParameters?: TypeParameters | null;
    }
  | { readonly type: 'TSImportEqualsDeclaration'; readonly id: Name; readonly moduleReference: Node }
  | { readonly type: 'TSQualifiedName'; readonly left: Node; readonly right: Name }
  | {
      readonly type: 'ExpressionStatement' | 'TSExportAssignment' | 'TSExternalModuleReference';
      readonly expression: Node;
    }
  | ({ readonly type: 'ImportDeclaration'; readonly specifiers: readonly ImportSpecifier[] } & From)
  | ({ readonly type: 'ExportAllDeclaration'; readonly exported: Node | null } & From)
  | ({
      readonly type: 'ExportNamedDeclaration';
      readonly declaration: Node | null;
      readonly specifiers: readonly { readonly local: Node; readonly exported: Node }[];
    } & From)
  | { readonly type: 'ExportDefaultDeclaration'; readonly declaration: Node }
  | { readonly type: 'AssignmentExpression'; readonly operator: string; readonly left: Node; readonly right: Node }
  | { readonly type: 'MemberExpression'; readonly object: Node; readonly property: Node; readonly computed: boolean }
  | { readonly type: 'CallExpression'; readonly callee: Node; readonly arguments: readonly Node[] }
  | { readonly type: 'UnaryExpression'; readonly operator: string; readonly argument: Node }
  | { readonly type: 'ObjectExpression' | 'ObjectPattern'; readonly properties: readonly Node[] }
  | { readonly type: 'ArrayPattern'; readonly elements: readonly (Node | null)[] }
  | { readonly type: 'AssignmentPattern'; readonly left: Node }
  | { readonly type: 'RestElement'; readonly argument: Node }
  | { readonly type: 'Other' };

export type Statement = Node & Span;

export interface ParsedFile {
  readonly text: string;
  readonly statements: readonly Statement[];
  /** Comments of every kind, in order. */
  readonly comments: readonly Span[];
  readonly hasImportMeta: boolean;
  /** The parser had to skip something. */
  readonly hasErrors: boolean;
}

/** The text of an identifier or a string, as a key or an exported name has it. */
export function nameOf(node: Node | null | undefined, isComputed = false): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  return node?.type === 'Identifier' && !isComputed ? node.name : undefined;
}

/** The parts of `a.b.c` or `a['b']`. */
export function pathOf(node: Node): string[] | undefined {
  const parts: (string | undefined)[] = [];
  let head = node;
  while (head.type === 'MemberExpression' || head.type === 'TSQualifiedName') {
    parts.push(head.type === 'MemberExpression' ? nameOf(head.property, head.computed) : head.right.name);
    head = head.type === 'MemberExpression' ? head.object : head.left;
  }
  return head.type === 'Identifier' && parts.every((part) => part !== undefined)
    ? [head.name, ...parts.reverse()]
    : undefined;
}
