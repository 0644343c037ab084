// Follows the paths that a function takes when a caller leaves a value out, for as long as it stays `undefined`.
import type { TSESTree } from '@typescript-eslint/utils';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Node } from '../../support/node.js';
import { indexAt } from '../../support/span.js';
import { type FunctionNode, isFunction } from '../declarations.js';
import { childNodesOf } from '../nodes.js';
import { isAbsent, isUndefined, type Premise, truthOf } from './conditions.js';

/** A parameter, or a key of one. */
export interface Subject extends Premise {
  /** The expressions that read or assign it, in source order. */
  readonly mentions: readonly Node[];
  /** Whether an assignment gives it a value. */
  readonly isSetBy: (assignment: TSESTree.AssignmentExpression) => boolean;
}

export interface Paths {
  /** The mentions that are read while the value is absent. */
  readonly reads: readonly Node[];
  /** The `arguments.length` tests whose outcome would be another if the value were given. */
  readonly counts: readonly Node[];
  readonly returns: readonly TSESTree.ReturnStatement[];
  /** Whether the code gives it a value because it is absent, as `if (!a) a = 1` and `a = a || 1` do. */
  readonly isReplaced: boolean;
  /** Whether the code returns because it is absent. */
  readonly returnsEarly: boolean;
  /** Whether the code fails because it is absent, or is nested too deeply to tell. */
  readonly isRefused: boolean;
}

const MAX_DEPTH = 200;
const FAILURE = /\bnew [\w.]*(?:Error|Exception)\b|\b(?:reject|exit|die|abort|panic|fail\w*|throw\w*|\w*[eE]rror)\(/;

export function pathsWithout(file: DocumentedFile, node: FunctionNode, subject: Subject): Paths {
  const walker = new Walker(file, subject);
  walker.walk(node.body, { isTested: false, isConditional: false, depth: 0 });
  return walker;
}

/** Why control is at a node. */
interface Place {
  /** Whether a condition around it is about the subject. */
  readonly isTested: boolean;
  readonly isConditional: boolean;
  readonly depth: number;
}

class Walker implements Paths {
  readonly reads: Node[] = [];
  readonly counts: Node[] = [];
  readonly returns: TSESTree.ReturnStatement[] = [];
  isReplaced = false;
  returnsEarly = false;
  isRefused = false;
  #nesting = 0;

  constructor(
    private readonly file: DocumentedFile,
    private readonly subject: Subject,
  ) {}

  /** Returns whether control may go on after the node with the value still absent. */
  walk(node: Node | null | undefined, outer: Place): boolean {
    if (!node || this.isRefused) return true;
    const place = { ...outer, depth: outer.depth + 1 };
    const isLeaving = node.type === 'ReturnStatement' || node.type === 'ExpressionStatement';
    this.isRefused = place.depth > MAX_DEPTH || (place.isTested && isLeaving && FAILURE.test(this.#textOf(node)));
    if (this.#mentionIn(node) === node) this.reads.push(node);
    switch (node.type) {
      case 'IfStatement':
      case 'ConditionalExpression':
        return this.#branch(node.test, node.consequent, node.alternate, place);
      case 'LogicalExpression':
        return this.#logical(node, place);
      case 'AssignmentExpression':
        return this.#assignment(node, place);
      case 'WhileStatement':
        return this.#branch(node.test, node.body, null, place) || true;
      case 'ReturnStatement':
        this.walk(node.argument, place);
        if (this.#nesting === 0) this.returns.push(node);
        this.returnsEarly ||= place.isTested && this.#nesting === 0;
        return false;
      case 'ThrowStatement':
        this.isRefused ||= place.isTested || !place.isConditional;
        return false;
      case 'BreakStatement':
      case 'ContinueStatement':
        return false;
      default:
        return this.#children(node, place);
    }
  }

  #children(node: Node, place: Place): boolean {
    if (node.type.endsWith('Expression') && !this.#isRelevant(node)) return true;
    const children = childNodesOf(this.file.sourceCode, node);
    if (!isFunction(node) && !/^(?:For|DoWhile|SwitchStatement|Try|Labeled)/.test(node.type))
      return children.every((child) => this.walk(child, place));
    // Each part of these may be skipped, or left before its end.
    const isTested = place.isTested || (node.type === 'SwitchStatement' && this.#isRelevant(node.discriminant));
    this.#nesting += Number(isFunction(node));
    for (const child of children) this.walk(child, { ...place, isTested, isConditional: true });
    this.#nesting -= Number(isFunction(node));
    return true;
  }

  #branch(test: Node, whenTrue: Node | null, whenFalse: Node | null, outer: Place): boolean {
    if (!this.walk(test, outer)) return false;
    const { subject } = this;
    const truth = truthOf(test, subject);
    const given = { isLeftOut: () => false, argumentCount: subject.argumentCount + 1 };
    const isCounted = truth !== undefined && truthOf(test, given) === !truth;
    if (isCounted) this.counts.push(test);
    const place = { ...outer, isTested: outer.isTested || isCounted || !!this.#mentionIn(test), isConditional: true };
    const goesOn = [truth !== false && this.walk(whenTrue, place), truth !== true && this.walk(whenFalse, place)];
    return goesOn.includes(true);
  }

  #logical({ left, operator, right }: TSESTree.LogicalExpression, place: Place): boolean {
    if (operator === '&&') return this.#branch(left, right, null, place);
    if (operator === '||' || isAbsent(left, this.subject)) return this.#branch(left, null, right, place);
    return this.walk(left, place) && (this.walk(right, { ...place, isConditional: true }) || true);
  }

  #assignment(node: TSESTree.AssignmentExpression, place: Place): boolean {
    const { left, operator, right } = node;
    if (!this.subject.isSetBy(node)) return this.walk(left, place) && this.walk(right, place);
    if (operator !== '=') this.reads.push(left);
    this.walk(right, place);
    // `a = a && a.b` and `a = undefined` leave it absent.
    if (operator === '&&=' || isUndefined(right) || isAbsent(right, this.subject)) return true;
    if (right.type === 'LogicalExpression' && right.operator === '&&') return true;
    this.isReplaced ||= place.isTested || operator !== '=' || this.#isRelevant(right);
    return false;
  }

  /** The first mention of the subject in a node. */
  #mentionIn({ range: [start, end] }: Node): Node | undefined {
    const { mentions } = this.subject;
    const next = mentions[indexAt(mentions, start - 1, ({ range }) => range[0]) + 1];
    return next && next.range[1] <= end ? next : undefined;
  }

  #isRelevant(node: Node): boolean {
    return this.subject.argumentCount < Infinity || this.#mentionIn(node) !== undefined;
  }

  #textOf(node: Node): string {
    return this.file.sourceCode.getText(node);
  }
}
