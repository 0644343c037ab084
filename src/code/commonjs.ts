// What the statements of a CommonJS module export and import. The nodes need no `parent`, so any parser's will do.
import { oncePerFile } from '../comments/documented-file.js';
import type { Node } from '../support/node.js';
import { dottedName, withoutExport } from './declarations.js';
import { keysInCode, memberNameOf } from './names.js';

/** A value with the names that one statement gives it, as in `const a = (b.c = exports.d = value)`. */
export interface NamedValue {
  readonly statement: Node;
  readonly value: Node;
  /** The variable, function or class that the statement declares. */
  readonly variable: string | undefined;
  /** The keys of each target of an assignment, from left to right. */
  readonly targets: readonly (readonly string[])[];
}

export interface CommonJsExport extends NamedValue {
  /** It is `=` for `module.exports` itself, and `undefined` for a spread or a computed key. */
  readonly name: string | undefined;
  /**
   * `assigned` is `module.exports = value` or `exports.a = value`, `property` is `module.exports = { a: value }`, and
   * `member` is `A.a = value` beside `module.exports = A`.
   */
  readonly form: 'assigned' | 'property' | 'member';
  /** Whether it is a property of a plain list such as `module.exports = { a, b }`. */
  readonly isListed?: boolean;
}

/** The keys that follow `exports` or `module.exports`, or `undefined` if the keys start with neither. */
export function keysInExports(keys: readonly string[] | undefined): string[] | undefined {
  const start = keys?.[0] === 'module' ? 1 : 0;
  return keys?.[start] === 'exports' ? keys.slice(start + 1) : undefined;
}

/** `a.b` for `exports.a.b`, and `=` for `module.exports`. Any other name is returned as it is. */
export function withoutExports(name: string): string {
  return name === 'module.exports' ? '=' : name.replace(/^(?:module\.)?exports\./, '');
}

export function namedValuesOf(statement: Node): NamedValue[] {
  const follow = (start: Node, id?: Node | null): NamedValue => {
    const targets: string[][] = [];
    let value = start;
    for (; value.type === 'AssignmentExpression' && value.operator === '='; value = value.right)
      targets.push(keysInCode(value) ?? []);
    return { statement, value, variable: id ? dottedName(id) : undefined, targets };
  };
  const node = withoutExport(statement);
  if (node.type === 'VariableDeclaration')
    return node.declarations.flatMap(({ id, init }) => (init ? follow(init, id) : []));
  return [node.type === 'ExpressionStatement' ? follow(node.expression) : follow(node, 'id' in node ? node.id : null)];
}

/** What the top-level statements export, in source order. */
export function commonJsExportsIn(statements: readonly Node[]): CommonJsExport[] {
  const values = statements.flatMap(namedValuesOf).filter(({ targets }) => targets.length > 0);
  const whole = values.findLast(({ targets }) => targets.some(isModuleExports));
  const wholeName = whole && (whole.variable ?? dottedName(whole.value));
  return values.flatMap((named) =>
    named.targets.flatMap((keys): CommonJsExport[] => {
      if (isModuleExports(keys)) return [{ ...named, name: '=', form: 'assigned' }, ...propertiesOf(named)];
      const assigned = keysInExports(keys);
      const [name, deeper] = assigned ?? (keys[0] === wholeName ? keys.slice(1) : []);
      if (name === undefined || name === 'prototype' || deeper !== undefined) return [];
      return [{ ...named, name, form: assigned ? 'assigned' : 'member' }];
    }),
  );
}

export function isModuleExports(keys: readonly string[] | undefined): boolean {
  return keys?.length === 2 && keys[0] === 'module' && keys[1] === 'exports';
}

function propertiesOf({ statement, value, variable }: NamedValue): CommonJsExport[] {
  const properties = value.type === 'ObjectExpression' && variable === undefined ? value.properties : [];
  const isListed = properties.every((property) => property.type === 'Property' && property.shorthand);
  return properties.map((property) => ({
    statement,
    value: property.type === 'Property' ? property.value : property,
    variable,
    targets: [],
    name: memberNameOf(property),
    form: 'property',
    isListed,
  }));
}

export const commonJsExportsOf = oncePerFile(({ text, sourceCode }) =>
  text.includes('exports') ? commonJsExportsIn(sourceCode.ast.body) : [],
);

/**
 * The names that the file exports as in `exports.Name = Name` or `module.exports = { Name: Name }`. The older compilers
 * lose such a value if a typedef has its name.
 */
export const aliasedExportsOf = oncePerFile((file): ReadonlySet<string | undefined> => {
  // In `exports.Name = (Name)`, the name is an expression like any other.
  const isAlias = ({ form, value, isListed }: CommonJsExport): boolean =>
    form === 'property'
      ? !isListed
      : form === 'assigned' && dottedName(value) !== undefined && value.range[1] === value.parent?.range[1];
  return new Set(
    commonJsExportsOf(file)
      .filter(isAlias)
      .map(({ name }) => name),
  );
});

/** Reads `require('a')` and `require('a').b`. The former imports `=`. */
export function requiredBy(node: Node): { readonly specifier: string; readonly imported: string } | undefined {
  const call = node.type === 'MemberExpression' ? node.object : node;
  const [argument] = call.type === 'CallExpression' && dottedName(call.callee) === 'require' ? call.arguments : [];
  const imported = call === node ? '=' : memberNameOf(node);
  if (argument?.type !== 'Literal' || typeof argument.value !== 'string' || imported === undefined) return undefined;
  return { specifier: argument.value, imported };
}
