// Writes the members of a namespace that describes what a CommonJS file exports.
import type { TSESTree } from '@typescript-eslint/utils';
import type * as TypeScript from 'typescript';
import { topLevelVariables } from '../../code/variables.js';
import { ts } from '../../types/compiler.js';
import { isIdentifierName } from '../../types/keywords.js';
import { type AssignedTypes, assignmentOf, propertyKeyOf } from './assigned-types.js';
import { formatBody } from './positions.js';
import type { Reading } from './reading.js';
import { accessPathOf } from './requires.js';
import type { Translator } from './translator.js';
import { unusedName } from './variables.js';

/** What is assigned to `module.exports`, and to its properties. The compiler counts `{ a, b }` as two properties. */
export function exportsOf(reading: Reading): { whole: TypeScript.Symbol | undefined; named: TypeScript.Symbol[] } {
  // `getSymbolAtLocation` gives a file's symbol only for an ES module.
  const { exports } = (reading.source as { symbol?: TypeScript.Symbol }).symbol ?? {};
  const whole = exports?.get(ts.InternalSymbolName.ExportEquals);
  const isValue = ({ flags }: TypeScript.Symbol): boolean =>
    (flags & (ts.SymbolFlags.Value | ts.SymbolFlags.Alias)) !== 0;
  const isAssigned = ({ declarations = [] }: TypeScript.Symbol): boolean =>
    declarations.some((each: TypeScript.Node) => ts.isExpression(each) || ts.isShorthandPropertyAssignment(each));
  return {
    whole,
    named: [...(exports?.values() ?? [])].filter((each) => each !== whole && isValue(each) && isAssigned(each)),
  };
}

export class ExportList {
  /** The local name of each module that a member comes from, by its specifier. */
  readonly #modules = new Map<string, string>();
  readonly #names = new Set<string>();

  constructor(
    private readonly translator: Translator,
    private readonly reading: Reading,
    private readonly types: AssignedTypes,
    private readonly declaredRequires: Set<TSESTree.Node>,
  ) {}

  /** Only declarations use these imports, so they are not emitted. */
  get imports(): string[] {
    return [...this.#modules].map(([specifier, name]) => `import ${name} = require(${specifier});`);
  }

  /** Whether other files can use the member as a type, or as a namespace of types. */
  isType(member: TypeScript.Symbol): boolean {
    const value = valueOf(member);
    if (!value || ts.isCallExpression(value)) return false;
    const { checker } = this.reading;
    const symbol = ts.isShorthandPropertyAssignment(value.parent)
      ? checker.getShorthandAssignmentValueSymbol(value.parent)
      : checker.getSymbolAtLocation(value);
    return (
      ts.isClassExpression(value) ||
      (symbol !== undefined && (this.reading.resolve(symbol).flags & ts.SymbolFlags.Type) !== 0)
    );
  }

  /** Whether the member is a constant, whose literal type `export = { A }` would widen. */
  isConstant(member: TypeScript.Symbol): boolean {
    const value = valueOf(member);
    const { flags } = this.reading.checker.getTypeOfSymbol(member);
    return (
      value !== undefined &&
      ts.isIdentifier(value) &&
      (flags & (ts.TypeFlags.Literal | ts.TypeFlags.UniqueESSymbol)) !== 0
    );
  }

  /** Whether a value is a `require()` of a module that exports one function, with no types or members beside it. */
  requiresBareFunction(value: TSESTree.Node): boolean {
    const { reading } = this;
    const [argument] = this.translator.requires.calls.find(({ call }) => call === value)?.call.arguments ?? [];
    const exports = argument && reading.checker.getSymbolAtLocation(reading.nodeOf(argument))?.exports;
    const whole = exports?.size === 1 ? exports.get(ts.InternalSymbolName.ExportEquals) : undefined;
    const symbol = whole && reading.resolve(whole);
    if (!symbol || symbol.flags & ts.SymbolFlags.Type || symbol.exports?.size) return false;
    return reading.checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0;
  }

  /** The name of an import that stands for a `require()`. */
  importOf(value: TSESTree.Node): string | undefined {
    const required = this.translator.requires.calls.find(({ call }) => call === value);
    if (required) this.declaredRequires.add(value);
    return required && this.#moduleName(required.specifier);
  }

  /** Returns `undefined` if the type of a member cannot be written. */
  linesFor(members: readonly TypeScript.Symbol[]): string[] | undefined {
    const lines: string[] = [];
    const aliases: string[] = [];
    for (const member of members) {
      const key = propertyKeyOf(member);
      const target = this.#targetOf(member);
      if (target !== undefined && !target.includes('.')) {
        aliases.push(target === key ? key : `${target} as ${key}`);
        continue;
      }
      const name = canDeclare(key) ? key : this.#newName(member.name);
      const declaration = target === undefined ? this.#declarationOf(member, name) : `import ${name} = ${target};`;
      if (declaration === undefined) return undefined;
      lines.push(name === key ? `export ${declaration}` : declaration);
      if (name !== key) aliases.push(`${name} as ${key}`);
    }
    return aliases.length > 0 ? [...lines, `export { ${aliases.join(', ')} };`] : lines;
  }

  #declarationOf(member: TypeScript.Symbol, name: string): string | undefined {
    const value = valueOf(member);
    if (!value || !ts.isClassExpression(value)) {
      const type = this.types.typeOf(member);
      return type && `let ${name}: ${type};`;
    }
    // The type of a class expression has no name, so we describe it. Its static members and base class would be lost.
    const type = this.reading.checker.getTypeOfSymbol(member);
    const isPlain = !value.heritageClauses && type.getProperties().every((each) => each.name === 'prototype');
    const members = isPlain ? this.types.classMembersOf(type) : undefined;
    return members && formatBody(`class ${name}`, members, this.translator.indentStep);
  }

  /** The name, which may have dots, of the declaration that a member is an alias of. */
  #targetOf(member: TypeScript.Symbol): string | undefined {
    const { calls, bindings } = this.translator.requires;
    const value = valueOf(member);
    if (!value || ts.getJSDocType(value.parent)) return undefined;
    if (ts.isIdentifier(value)) {
      const binding = bindings.get(value.text);
      if (binding && this.isType(member)) return [this.#moduleName(binding.specifier), ...binding.path].join('.');
      const isLocal = ts.findAncestor(value, ts.isFunctionLike) !== undefined;
      return !isLocal && topLevelVariables(this.translator.file).has(value.text) ? value.text : undefined;
    }
    const required = calls.find(({ call }) => call.range[0] === value.getStart());
    const { whole, path = [] } = required ? accessPathOf(required.call) : {};
    if (!required || whole?.range[1] !== value.end || (path.length > 0 && !this.isType(member))) return undefined;
    this.declaredRequires.add(required.call);
    return [this.#moduleName(required.specifier), ...path].join('.');
  }

  #moduleName(specifier: string): string {
    const name = this.#modules.get(specifier) ?? this.#newName(/([^/'"]*?)(?:\.\w+)?.$/.exec(specifier)?.[1] ?? '');
    this.#modules.set(specifier, name);
    return name;
  }

  #newName(word: string): string {
    const name = unusedName(this.translator.file, word, this.#names);
    this.#names.add(name);
    return name;
  }
}

/** The expression that a member is given, if it is given one only once. */
function valueOf({ declarations = [] }: TypeScript.Symbol): TypeScript.Expression | undefined {
  const [declaration, second] = new Set(declarations);
  if (!declaration || second) return undefined;
  if (ts.isShorthandPropertyAssignment(declaration)) return declaration.name;
  return ts.isPropertyAssignment(declaration) ? declaration.initializer : assignmentOf(declaration)?.right;
}

function canDeclare(name: string): boolean {
  const keyword = isIdentifierName(name)
    ? ts.identifierToKeywordKind(ts.factory.createIdentifier(name))
    : ts.SyntaxKind.Unknown;
  return keyword === undefined || keyword > ts.SyntaxKind.LastFutureReservedWord;
}
