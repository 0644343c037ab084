// In JavaScript `require()` is an import, and in TypeScript a call that returns `any`.
import type { TSESTree } from '@typescript-eslint/utils';
import type * as TypeScript from 'typescript';
import { staticKeyName } from '../../code/declarations.js';
import { nameInCode } from '../../code/names.js';
import { globalReferences, isEsModule } from '../../code/variables.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Node } from '../../support/node.js';
import { applyEdits, type Edit, insertAt, replace } from '../../support/span.js';
import { ts } from '../../types/compiler.js';
import { parseType } from '../../types/parse-type.js';
import { type Finding, suffixAt } from './findings.js';
import { typeParametersOfSymbol } from './imported-names.js';
import { isUnmigrated, readingOf } from './reading.js';
import { typeTagsOf } from './value-tags.js';

export interface RequireCall {
  readonly call: TSESTree.CallExpression;
  /** With its quotes. */
  readonly specifier: string;
}

/** A variable that holds a module, or a member of one, and stays a variable. */
export interface RequiredBinding extends RequireCall {
  readonly id: TSESTree.Identifier;
  readonly path: readonly string[];
  readonly statement: Node;
}

export class Requires {
  /** The calls whose module the compiler finds. */
  readonly calls: readonly RequireCall[];
  readonly bindings: ReadonlyMap<string, RequiredBinding>;
  readonly #aliases = new Set<RequiredBinding>();

  constructor(private readonly file: DocumentedFile) {
    this.calls = globalReferences(file, 'require').flatMap((callee) => this.#callOf(callee) ?? []);
    const kept = this.calls.filter(({ call }) => !this.importedBy(call));
    this.bindings = new Map(kept.flatMap(bindingsOf).map((binding) => [binding.id.name, binding]));
  }

  #callOf(callee: Node): RequireCall | undefined {
    const { file } = this;
    const call = callee.parent;
    if (call?.type !== 'CallExpression' || call.callee !== callee || !isUnmigrated(file)) return undefined;
    const [argument] = call.arguments;
    const reading = argument?.type === 'Literal' ? readingOf(file) : undefined;
    if (!argument || !reading?.checker.getSymbolAtLocation(reading.nodeOf(argument))) return undefined;
    return { call, specifier: file.sourceCode.getText(argument) };
  }

  /** The declaration that becomes an `import … = require()`. One whose value is never used would not be emitted. */
  importedBy(call: Node): TSESTree.VariableDeclaration | undefined {
    const { file } = this;
    const declarator = call.parent;
    if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier') return undefined;
    const { parent: declaration } = declarator;
    const isPlain = declaration.kind === 'const' && declaration.declarations.length === 1;
    if (!isPlain || declaration.parent.type !== 'Program' || isEsModule(file) || this.#hasType(call)) return undefined;
    const [variable] = file.sourceCode.getDeclaredVariables(declarator);
    const isBare = file.sourceCode.getTokenBefore(call)?.value === '=';
    return isBare && variable?.references.some((reference) => reference.isRead()) ? declaration : undefined;
  }

  /** The `a` of the `import a = require('a')` that a call becomes, unless another variable has that name too. */
  nameOfImport(specifier: string): string | undefined {
    const { call } =
      this.calls.find((each) => each.specifier.slice(1, -1) === specifier && this.importedBy(each.call)) ?? {};
    const name = nameInCode(call?.parent) ?? '';
    const scopes = call ? (this.file.sourceCode.scopeManager?.scopes ?? []) : [];
    return scopes.filter(({ set }) => set.get(name)?.defs.length).length === 1 ? name : undefined;
  }

  /** Whether an annotation, an assertion or a `@type` gives the call its type. */
  #hasType(call: Node): boolean {
    const { parent } = call;
    if (parent?.type === 'TSAsExpression') return true;
    const before = this.file.sourceCode.getTokenBefore(call);
    const isInParentheses = before?.value === '(' && this.file.sourceCode.getTokenAfter(call)?.value === ')';
    const starts = [isInParentheses && before.range[0]];
    if (parent?.type === 'VariableDeclarator') {
      if (parent.id.typeAnnotation) return true;
      starts.push(parent.range[0], parent.parent.range[0]);
    }
    return starts.some((start) => start !== false && typeTagsOf(this.file).has(start));
  }

  /** What a binding stands for, if its name is a type too. */
  typeOf({ id }: RequiredBinding): TypeScript.Symbol | undefined {
    const reading = readingOf(this.file);
    const local = reading?.checker.getSymbolAtLocation(reading.nodeOf(id));
    const symbol = local && reading?.resolve(local);
    return symbol !== local && symbol && symbol.flags & ts.SymbolFlags.Type ? symbol : undefined;
  }

  /** A variable is not a type in TypeScript. A name gets an alias, or else is replaced with an `import()` type. */
  withReachableNames(text: string): string {
    if (this.bindings.size === 0) return text;
    const edits = parseType(text).nodes.flatMap((node) => {
      const binding = node.kind === 'reference' ? this.bindings.get(node.name.head) : undefined;
      if (!binding || node.kind !== 'reference') return [];
      if (node.name.text === node.name.head) {
        const symbol = this.typeOf(binding);
        if (!symbol) return [];
        if (typeParametersOfSymbol(symbol).length === 0 && binding.statement.parent?.type === 'Program') {
          this.#aliases.add(binding);
          return [];
        }
      }
      return [replace({ start: node.start, end: node.start + node.name.head.length }, importTypeOf(binding))];
    });
    return applyEdits(text, edits);
  }

  /** Call this after every type has been translated. `skipped` is a call whose type the exports declare. */
  findings(skipped: ReadonlySet<Node>): Finding[] {
    return this.calls.flatMap((each): Finding[] => {
      const { call, specifier } = each;
      const edits = skipped.has(call) ? [] : [...this.#convert(each), ...this.#aliasesOf(call)];
      return edits.length > 0
        ? [{ report: { at: call, messageId: 'untypedRequire', data: { specifier } }, edits }]
        : [];
    });
  }

  #aliasesOf(call: Node): Edit[] {
    return [...this.bindings.values()]
      .filter((binding) => binding.call === call && this.#aliases.has(binding))
      .map((binding) => insertAt(binding.statement.range[1], `\ntype ${binding.id.name} = ${importTypeOf(binding)};`));
  }

  #convert({ call, specifier }: RequireCall): Edit[] {
    const { parent, range } = call;
    const start = this.importedBy(call)?.range[0];
    if (start !== undefined) return [replace({ start, end: start + 'const'.length }, 'import')];
    if (parent.type === 'ExpressionStatement' || this.#hasType(call)) return [];
    const assertion = ` as typeof import(${specifier})`;
    const isOperand =
      /^(?:Member|Unary|Binary|Await|Tagged)/.test(parent.type) || ('callee' in parent && parent.callee === call);
    if (!isOperand) return [suffixAt(range[1], assertion, range[0])];
    // Without a semicolon before it, a parenthesis would continue the previous statement.
    const statement = this.file.nodeAt(range[0]);
    const before = this.file.sourceCode.getTokenBefore(call)?.value ?? ';';
    const isInList =
      statement?.type === 'ExpressionStatement' && /^(?:Program|Block|Switch)/.test(statement.parent.type);
    const opening = isInList && !/^[;{:]$/.test(before) ? ';(' : '(';
    return [insertAt(range[0], opening), suffixAt(range[1], `${assertion})`, range[0])];
  }
}

function importTypeOf({ specifier, path }: RequiredBinding): string {
  return [`import(${specifier})`, ...path].join('.');
}

/** The members that are read from a `require()`, as in `require('a').b.c`, and the whole expression. */
export function accessPathOf(call: Node): { path: string[]; whole: Node } {
  const path: string[] = [];
  let whole = call;
  for (let outer = whole.parent; outer?.type === 'MemberExpression' && outer.object === whole; outer = whole.parent) {
    if (outer.computed || outer.property.type !== 'Identifier') break;
    path.push(outer.property.name);
    whole = outer;
  }
  return { path, whole };
}

function bindingsOf(required: RequireCall): RequiredBinding[] {
  const { path, whole } = accessPathOf(required.call);
  const declarator = whole.parent;
  if (declarator?.type !== 'VariableDeclarator') return [];
  const { id, parent: statement } = declarator;
  if (id.type === 'Identifier') return [{ ...required, id, path, statement }];
  return (id.type === 'ObjectPattern' ? id.properties : []).flatMap((property) => {
    const key = property.type === 'Property' ? staticKeyName(property.key, property.computed) : undefined;
    return key !== undefined && property.value?.type === 'Identifier'
      ? [{ ...required, id: property.value, path: [...path, key], statement }]
      : [];
  });
}
