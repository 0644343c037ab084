// Follows the statements that run while a file loads, into closures and wrappers, and records which value gets which
// member. Nothing is executed: where the text does not settle a condition, we follow both branches.
import type { TSESTree } from '@typescript-eslint/utils';
import { keysInExports } from '../../code/commonjs.js';
import { dottedName, type FunctionNode, staticKeyName, withoutExport } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Block } from '../../comments/model.js';
import type { Node } from '../../support/node.js';
import { evaluate } from './trace-expressions.js';
import { constantValue, contains, TracedValue, truthOf, type Variable } from './traced-value.js';
import { blocksBefore } from './value-comments.js';

const GLOBAL_OBJECTS = new Set(['window', 'self', 'global', 'globalThis']);

export interface Binding {
  value: TracedValue | undefined;
  blocks: readonly Block[];
}

export class Trace {
  readonly bindings = new Map<Variable, Binding>();
  /** The exports of an ES module are the members of this object too. */
  readonly initialExports = new TracedValue('object');
  readonly module = new TracedValue('object');
  readonly global = new TracedValue('object');
  /** The functions whose bodies were followed, each with the values that it may return. */
  readonly entered = new Map<Node, readonly TracedValue[]>();
  /** The value that each block documents, for the blocks of the code that was followed. */
  readonly documented = new Map<Block, { owner?: TracedValue; key: string; value: TracedValue | undefined }>();
  readonly format: 'module' | 'commonjs' | 'script';
  thisValue: TracedValue;
  /** Whether the file does anything that the compiler may not follow. If not, it is left as it is. */
  needsReshaping = false;
  readonly #variables = new Map<Node, Variable>();
  #exportsVariable = this.initialExports;
  #returned: TracedValue[] = [];

  constructor(readonly file: DocumentedFile) {
    const { ast, scopeManager } = file.sourceCode;
    const globals = new Set<string>();
    for (const scope of scopeManager?.scopes ?? []) {
      for (const variable of scope.variables)
        for (const id of variable.identifiers) if (!this.#variables.has(id)) this.#variables.set(id, variable);
      for (const { identifier, resolved } of scope.references) {
        if (!resolved?.defs.length) globals.add(identifier.name);
        // Inside a class, its name is a second variable with the same declaration.
        else this.#variables.set(identifier, this.#variables.get(resolved.identifiers[0] as Node) ?? resolved);
      }
    }
    const isCommonJs = ['module', 'exports', 'require', 'define'].some((name) => globals.has(name));
    const isModule = ast.body.some(({ type }) => /^(?:Import|Export)/.test(type));
    this.format = isModule ? 'module' : isCommonJs ? 'commonjs' : 'script';
    this.module.members.set('exports', { value: this.initialExports, blocks: [] });
    this.thisValue = this.format === 'commonjs' ? this.initialExports : this.global;
    this.#run(ast.body);
  }

  get exports(): TracedValue {
    return this.module.members.get('exports')?.value as TracedValue;
  }

  variableOf(identifier: Node): Variable | undefined {
    return this.#variables.get(identifier);
  }

  /** Each identifier that declares or refers to a variable. */
  get identifiers(): ReadonlyMap<Node, Variable> {
    return this.#variables;
  }

  isTopLevel({ scope }: Variable): boolean {
    return scope.block.type === 'Program';
  }

  /** The value of a name that the file does not declare. */
  globalValue(name: string, node?: Node): TracedValue {
    if (GLOBAL_OBJECTS.has(name)) return this.global;
    if (name === 'undefined') return constantValue(undefined, node);
    if (this.format === 'commonjs' && name === 'module') return this.module;
    if (this.format === 'commonjs' && name === 'exports') return this.#exportsVariable;
    return this.read(this.global, name, node);
  }

  read(owner: TracedValue, key: string, node?: Node): TracedValue {
    if (key === 'prototype') return owner.getPrototype();
    const { value } = owner.members.get(key) ?? {};
    if (value && (value.isKnown || value.source || owner === this.module)) return value;
    let unknown = owner.unknownMembers.get(key);
    if (!unknown) owner.unknownMembers.set(key, (unknown = new TracedValue('unknown', node)));
    if (owner.source && owner.source.name === undefined) unknown.source = { ...owner.source, name: key };
    return unknown;
  }

  /** The key of a member, if the text settles it. */
  memberKeyOf(key: Node, isComputed: boolean): string | undefined {
    if (!isComputed) return staticKeyName(key, false);
    const name = dottedName(key);
    if (name?.startsWith('Symbol.')) return `[${name}]`;
    const value = evaluate(this, key).constant?.value;
    return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
  }

  /** Gives a value to a variable, a member or a pattern. `statement` is the code that the blocks describe. */
  assign(target: Node, value: TracedValue, blocks: readonly Block[] = [], statement = target): void {
    if (value.blocks.length === 0 && contains(statement, value.node)) value.blocks = blocks;
    if (target.type === 'MemberExpression') {
      const owner = evaluate(this, target.object);
      const key = this.memberKeyOf(target.property, target.computed);
      const isPlain = (keysInExports(dottedName(target)?.split('.'))?.length ?? Infinity) <= 1;
      this.needsReshaping ||= !isPlain || (owner !== this.module && owner !== this.initialExports);
      if (key !== undefined) this.write(owner, key, value, blocks);
    } else if (target.type === 'ObjectPattern') {
      for (const property of target.properties) {
        const key = property.type === 'Property' ? this.memberKeyOf(property.key, property.computed) : undefined;
        if (key !== undefined) this.assign(property.value as Node, this.read(value, key));
      }
    } else if (target.type === 'Identifier') {
      const variable = this.variableOf(target);
      if (variable) this.bind(variable, value, blocks);
      else if (target.name === 'exports') this.#exportsVariable = value;
      else this.write(this.global, target.name, value, blocks);
    }
  }

  write(owner: TracedValue, key: string, value: TracedValue | undefined, blocks: readonly Block[]): void {
    for (const block of blocks) this.documented.set(block, { owner, key, value });
    if (owner === this.module) {
      if (key === 'exports') owner.members.set(key, { value, blocks });
    } else if (key === '__proto__') {
      owner.instanceOf = value?.prototypeOf;
    } else if (key === 'prototype' && value) {
      if (value.kind === 'object' && !value.prototypeOf) owner.setPrototype(value);
      // In `A.prototype = new B()`, the instance is the prototype from then on.
      else if (value.instanceOf && !value.prototypeOf) owner.setPrototype(value).kind = 'object';
      else owner.getPrototype().instanceOf ??= value.prototypeOf;
      owner.getPrototype().isExtended = true;
    } else {
      owner.attach(key, { value, blocks });
    }
  }

  bind(variable: Variable, value: TracedValue | undefined, blocks: readonly Block[] = []): void {
    for (const block of blocks)
      if (!this.documented.has(block)) this.documented.set(block, { key: variable.name, value });
    const binding = this.bindings.get(variable);
    if (!binding) return void this.bindings.set(variable, { value, blocks });
    // A callback of `forEach` binds its variables once for each item.
    const isWrittenOnce = variable.references.filter((reference) => reference.isWrite()).length < 2;
    if (value && (!binding.value || value.isKnown || (isWrittenOnce && !binding.value.isKnown))) binding.value = value;
    if (binding.blocks.length === 0) binding.blocks = blocks;
  }

  /** Follows the body of a function. Returns the values of the `return` statements that may be reached. */
  enter(node: FunctionNode, values: readonly TracedValue[], thisValue: TracedValue): TracedValue[] {
    const outer = [this.thisValue, this.#returned] as const;
    const returned: TracedValue[] = (this.#returned = []);
    this.entered.set(node, returned);
    if (node.type !== 'ArrowFunctionExpression') this.thisValue = thisValue;
    for (const [index, parameter] of node.params.entries()) if (values[index]) this.assign(parameter, values[index]);
    if (node.body.type === 'BlockStatement') this.#run(node.body.body);
    else returned.push(evaluate(this, node.body));
    [this.thisValue, this.#returned] = outer;
    return returned;
  }

  /** Returns whether the statements are sure to end in `return`. */
  #run(statements: readonly Node[]): boolean {
    for (const statement of statements) {
      const declaration = withoutExport(statement);
      if (declaration.type === 'FunctionDeclaration') this.#declare(declaration, statement);
      if (declaration.type === 'ImportDeclaration') this.#import(declaration);
    }
    const hasReturned = statements.some((statement) => this.#step(statement));
    for (const statement of statements) if (statement.type.startsWith('Export')) this.#export(statement);
    return hasReturned;
  }

  #step(node: Node | null | undefined, statement = node as Node): boolean {
    switch (node?.type) {
      case 'ExportNamedDeclaration':
      case 'ExportDefaultDeclaration':
        return this.#step(node.declaration, node);
      case 'ClassDeclaration':
        this.#declare(node, statement);
        return false;
      case 'VariableDeclaration':
        for (const declarator of node.declarations) this.#declareVariable(declarator, statement);
        return false;
      case 'ExpressionStatement':
        this.#stepExpression(node);
        return false;
      case 'BlockStatement':
        return this.#run(node.body);
      case 'TryStatement':
        return this.#step(node.block);
      case 'IfStatement': {
        const holds = truthOf(evaluate(this, node.test));
        if (holds !== undefined) return this.#step(holds ? node.consequent : node.alternate);
        return [this.#step(node.consequent), this.#step(node.alternate)].every(Boolean);
      }
      case 'ReturnStatement':
        if (node.argument) this.#returned.push(evaluate(this, node.argument, node));
        return true;
      default:
        return false;
    }
  }

  #stepExpression(statement: TSESTree.ExpressionStatement): void {
    const { expression } = statement;
    if (expression.type !== 'MemberExpression') return void evaluate(this, expression, statement);
    // Closure declares a member with a comment on `A.prototype.b;`.
    const key = this.memberKeyOf(expression.property, expression.computed);
    const blocks = blocksBefore(this.file, statement, key);
    if (key === undefined || blocks.length === 0) return;
    this.needsReshaping = true;
    this.write(evaluate(this, expression.object), key, undefined, blocks);
  }

  #declare(node: TSESTree.FunctionDeclaration | TSESTree.ClassDeclaration, statement: Node): void {
    const value = evaluate(this, node);
    value.blocks = blocksBefore(this.file, statement, node.id?.name);
    if (node.id) this.assign(node.id, value, value.blocks);
    else this.write(this.initialExports, 'default', value, value.blocks);
  }

  #declareVariable(declarator: TSESTree.VariableDeclarator, statement: Node): void {
    const { id, init, parent } = declarator;
    const isFirst = parent.declarations[0] === declarator && !this.file.runBefore(declarator.range[0])?.blocks.length;
    const anchor = isFirst ? statement : declarator;
    const blocks = blocksBefore(this.file, anchor, dottedName(id));
    for (const variable of this.file.sourceCode.getDeclaredVariables(declarator)) this.bind(variable, undefined);
    if (init) this.assign(id, evaluate(this, init, anchor), blocks, declarator);
    else this.bind(this.variableOf(id) as Variable, undefined, blocks);
  }

  #import({ specifiers, source }: TSESTree.ImportDeclaration): void {
    for (const specifier of specifiers) {
      const value = new TracedValue('unknown', specifier.local);
      const imported = specifier.type === 'ImportSpecifier' ? staticKeyName(specifier.imported, false) : 'default';
      value.source = {
        specifier: source.value,
        name: specifier.type === 'ImportNamespaceSpecifier' ? undefined : imported,
      };
      this.assign(specifier.local, value);
    }
  }

  #export(statement: Node): void {
    const add = (key: string, local: Node): void => {
      const variable = this.variableOf(local);
      const binding = variable && this.bindings.get(variable);
      if (binding) this.initialExports.members.set(key, { ...binding });
      else this.write(this.initialExports, key, evaluate(this, local), blocksBefore(this.file, statement));
    };
    const declaration = withoutExport(statement);
    if (statement.type === 'ExportDefaultDeclaration') {
      const local = statement.declaration.type.endsWith('Declaration')
        ? (declaration as TSESTree.ClassDeclaration).id
        : declaration;
      if (local) add('default', local);
      const { value, blocks = [] } = this.initialExports.members.get('default') ?? {};
      if (value?.blocks.length === 0) value.blocks = blocks;
    } else if (declaration !== statement) {
      for (const { name, identifiers, scope } of this.file.sourceCode.getDeclaredVariables(declaration))
        if (scope.block.type === 'Program') add(name, identifiers[0] as Node);
    } else if (statement.type === 'ExportNamedDeclaration' && !statement.source) {
      for (const { exported, local } of statement.specifiers) add(staticKeyName(exported, false) as string, local);
    }
  }
}
