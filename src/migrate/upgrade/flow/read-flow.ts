// Turns a syntax tree into steps.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName } from '../../../code/declarations.js';
import { memberNameOf } from '../../../code/names.js';
import { childNodesOf } from '../../../code/nodes.js';
import type { DocumentedFile } from '../../../comments/documented-file.js';
import type { Node } from '../../../support/node.js';
import { readCall } from './read-calls.js';
import { readClass, readFunction, readObject } from './read-definitions.js';
import { readStatement, specifierOf } from './read-modules.js';
import { Recorder } from './recorder.js';
import { ANY_KEY, ITEM, NOTHING, type Slot } from './steps.js';

const GLOBAL_OBJECTS = new Set(['global', 'globalThis', 'self', 'window']);
const OWN_KEY_TEST = /\bhasOwn|\b(?:has|own)\w*\.call\(/;

/** What `this`, `super`, `arguments` and `return` refer to. */
export interface Frame {
  readonly self: Slot;
  readonly parent: Slot;
  readonly rest: Slot;
  readonly result: Slot;
}

export class FlowReader extends Recorder {
  /** The slot of each expression that has been read. */
  readonly slots = new Map<Node, Slot>();
  frame: Frame = { self: this.exports, parent: NOTHING, rest: NOTHING, result: NOTHING };
  readonly #declarations = new Map<Node, Node | undefined>();
  readonly #variables = new Map<Node | string, Slot>();

  constructor(
    readonly file: DocumentedFile,
    rewritten: ReadonlySet<Node>,
  ) {
    super(rewritten);
    for (const { variables, references } of file.sourceCode.scopeManager?.scopes ?? []) {
      for (const { identifiers } of variables) for (const id of identifiers) this.#declarations.set(id, identifiers[0]);
      for (const { identifier, resolved } of references) this.#declarations.set(identifier, resolved?.identifiers[0]);
    }
    this.copy(this.#slotOf('exports'), this.exports);
    for (const statement of file.sourceCode.ast.body) readStatement(this, statement);
  }

  read(node: Node | null | undefined): Slot {
    if (!node) return NOTHING;
    this.line = node.loc.start.line;
    const slot = this.#evaluate(node);
    this.slots.set(node, slot);
    return slot;
  }

  /** Gives a value to a variable, a member or a pattern. */
  bind(target: Node, value: Slot): void {
    if (target.type === 'Identifier') {
      const declaration = this.#declarations.get(target);
      if (declaration ?? target.name === 'exports') this.copy(this.#slotOf(declaration ?? 'exports'), value);
      else this.store(this.global, target.name, value);
    } else if (target.type === 'MemberExpression') {
      const [owner, key] = [this.read(target.object), this.memberKeyOf(target)];
      if (key === 'prototype') this.use(owner, 'newPrototype', target.parent);
      this.store(owner, key, value);
    } else if (target.type === 'AssignmentPattern') {
      this.bind(target.left, this.oneOf([value, this.read(target.right)]));
    } else if (target.type === 'RestElement') {
      this.bind(target.argument, this.list(value));
    } else if (target.type === 'ArrayPattern') {
      for (const element of target.elements) if (element) this.bind(element, this.load(value, ITEM));
    } else if (target.type === 'ObjectPattern') {
      for (const part of target.properties) {
        if (part.type === 'Property') this.bind(part.value, this.load(value, this.memberKeyOf(part)));
        else this.bind(part.argument, this.spreadInto(this.object(), value));
      }
    }
  }

  /** The key of `a.b` or of a member. */
  memberKeyOf(node: Node): string {
    const key = memberNameOf(node);
    if (key === undefined) this.read('property' in node ? node.property : 'key' in node ? node.key : undefined);
    return key === undefined ? ANY_KEY : /^\d+$/.test(key) ? ITEM : key;
  }

  spreadInto(target: Slot, source: Slot): Slot {
    this.use(source, 'ownKeys');
    this.assign(target, source);
    return target;
  }

  #slotOf(variable: Node | string): Slot {
    let slot = this.#variables.get(variable);
    if (slot === undefined) this.#variables.set(variable, (slot = this.slot()));
    return slot;
  }

  #valueOfName(node: TSESTree.Identifier): Slot {
    const declaration = this.#declarations.get(node);
    if (declaration ?? node.name === 'exports') return this.#slotOf(declaration ?? 'exports');
    if (node.name === 'arguments') return this.list(this.frame.rest);
    if (node.name === 'module') return this.module;
    return GLOBAL_OBJECTS.has(node.name) ? this.global : this.load(this.global, node.name);
  }

  #evaluate(node: Node): Slot {
    switch (node.type) {
      case 'Identifier':
        return this.#valueOfName(node);
      case 'ThisExpression':
        return this.frame.self;
      case 'Super':
        return this.oneOf([this.frame.parent, this.load(this.frame.parent, 'prototype')]);
      case 'MemberExpression':
        return this.#readMember(node);
      case 'AssignmentExpression':
        return this.#readAssignment(node);
      case 'VariableDeclarator':
        this.bind(node.id, this.read(node.init));
        return NOTHING;
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return readFunction(this, node);
      case 'ClassDeclaration':
      case 'ClassExpression':
        return readClass(this, node);
      case 'ObjectExpression':
        return readObject(this, node);
      case 'ArrayExpression':
        return this.list(this.oneOf(node.elements.map((element) => this.read(element))));
      case 'SpreadElement':
        return this.load(this.read(node.argument), ITEM);
      case 'CallExpression':
      case 'NewExpression':
        return readCall(this, node);
      case 'ImportExpression':
        return this.import({ specifier: specifierOf(node.source), namesAt: this.line });
      case 'ReturnStatement':
      case 'YieldExpression':
        this.copy(this.frame.result, this.read(node.argument));
        return NOTHING;
      case 'ForInStatement':
      case 'ForOfStatement':
        return this.#readLoop(node);
      default:
        return this.#readChildren(node);
    }
  }

  #readMember(node: TSESTree.MemberExpression): Slot {
    const [owner, key] = [this.read(node.object), this.memberKeyOf(node)];
    return this.rewritten.has(node) ? NOTHING : this.load(owner, key);
  }

  #readAssignment({ left, right }: TSESTree.AssignmentExpression): Slot {
    // `a[key] = b[key]` keeps each member under its own key, also by way of a variable.
    const declarator = this.#declarations.get(right)?.parent;
    const source = declarator?.type === 'VariableDeclarator' && declarator.init ? declarator.init : right;
    const key = computedKeyOf(left);
    const value = this.read(right);
    const isCopy = key !== undefined && key === computedKeyOf(source);
    if (isCopy)
      this.assign(
        this.read((left as TSESTree.MemberExpression).object),
        this.slots.get((source as TSESTree.MemberExpression).object) ?? NOTHING,
      );
    if (!isCopy || source !== right) this.bind(left, value);
    return value;
  }

  #readLoop({ type, left, right, body }: TSESTree.ForInStatement | TSESTree.ForOfStatement): Slot {
    const owner = this.read(right);
    const target = left.type === 'VariableDeclaration' ? left.declarations[0].id : left;
    if (type === 'ForOfStatement') this.bind(target, this.load(owner, ITEM));
    else this.use(owner, OWN_KEY_TEST.test(this.file.sourceCode.getText(body)) ? 'ownKeys' : 'allKeys');
    return this.read(body);
  }

  #readChildren(node: Node): Slot {
    const slots = childNodesOf(this.file.sourceCode, node).map((child) => this.read(child));
    if (node.type === 'BinaryExpression' && node.operator === 'in') this.use(slots[1] ?? NOTHING, 'testedForKey');
    if (node.type === 'TaggedTemplateExpression') this.use(slots[0] ?? NOTHING, 'called');
    if (node.type === 'ConditionalExpression') return this.oneOf(slots.slice(1));
    if (node.type === 'LogicalExpression') return this.oneOf(node.operator === '&&' ? slots.slice(1) : slots);
    return /^(?:Await|Chain|Sequence)Expression$/.test(node.type) ? (slots.at(-1) ?? NOTHING) : NOTHING;
  }
}

/** The `key` of `a[key]`. */
function computedKeyOf(node: Node): string | undefined {
  return node.type === 'MemberExpression' && node.computed ? dottedName(node.property) : undefined;
}
