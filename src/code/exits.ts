// How control leaves each function, from ESLint's code path analysis.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import type { Node } from '../support/node.js';
import { isFunction } from './declarations.js';

type Segment = TSESLint.CodePathSegment;

/** The ways in which control leaves a function's own body. Nested functions are tracked separately. */
export interface Exits {
  /** The argument of each `return`, or the body of a concise arrow. Dead code counts, as it does for the compiler. */
  readonly returned: readonly TSESTree.Expression[];
  /** The reachable `return` statements that have no value. */
  readonly bareReturns: readonly TSESTree.ReturnStatement[];
  readonly yields: readonly TSESTree.YieldExpression[];
  /** The `throw` statements that are not caught inside the function. */
  readonly throws: readonly TSESTree.ThrowStatement[];
  /**
   * Whether control can reach the end of the body. `isExhaustive` says whether a `switch` without a `default` covers
   * every case, and `neverReturns` whether a call that is a statement of its own ends the path.
   */
  readonly reachesEnd: (
    isExhaustive?: (node: TSESTree.SwitchStatement) => boolean,
    neverReturns?: (node: TSESTree.CallExpression) => boolean,
  ) => boolean;
}

class Trace implements Exits {
  readonly returned: TSESTree.Expression[] = [];
  readonly bareReturns: TSESTree.ReturnStatement[] = [];
  readonly yields: TSESTree.YieldExpression[] = [];
  readonly throws: TSESTree.ThrowStatement[] = [];
  /** The reachable segments that the traversal is in. There are several inside `finally`. */
  current: Segment[] = [];
  last: readonly Segment[] = [];
  /** The segments that control enters only when no case of a `switch` matches. */
  unmatched: Map<Segment, TSESTree.SwitchStatement> | undefined;

  calls: Map<Segment, TSESTree.CallExpression[]> | undefined;

  constructor(readonly outer?: Trace) {}

  reachesEnd(...[isExhaustive, neverReturns]: Parameters<Exits['reachesEnd']>): boolean {
    if (!this.unmatched && !this.calls) return this.last.length > 0;
    const leadingToEnd = new Set(this.last);
    for (const segment of leadingToEnd) {
      const skipped = this.unmatched?.get(segment);
      if ((skipped && isExhaustive?.(skipped)) || this.calls?.get(segment)?.some((call) => neverReturns?.(call)))
        continue;
      if (segment.prevSegments.length === 0) return true;
      for (const previous of segment.prevSegments) leadingToEnd.add(previous);
    }
    return false;
  }
}

/** Calls are recorded only in a file that may have one which never returns. */
const MAY_NOT_RETURN = /[{:] ?never\b|process\.exit\(/;

const recordOf = oncePerFile(() => ({ isTracked: false, traces: new Map<Node, Trace>() }));

/**
 * A rule that calls `exitsOf` after the traversal must return these listeners as its `nodes`. Only the first rule to
 * ask gets listeners, and they collect the exits for all rules.
 */
export function trackExits(file: DocumentedFile): TSESLint.RuleListener {
  const record = recordOf(file);
  if (record.isTracked) return {};
  record.isTracked = true;
  let trace = new Trace();
  const listeners = {
    onCodePathStart(_: unknown, node: Node) {
      trace = new Trace(trace);
      // A class field whose value is a function starts two paths at that node. The second is the function's.
      if (isFunction(node)) record.traces.set(node, trace);
    },
    onCodePathEnd() {
      trace = trace.outer ?? trace;
    },
    onCodePathSegmentStart(segment: Segment) {
      trace.current.push(segment);
    },
    onCodePathSegmentEnd(segment: Segment) {
      const { current } = trace;
      // This runs for every branch in the file, and `splice` would make an array each time.
      if (current.at(-1) === segment) current.pop();
      else current.splice(current.indexOf(segment), 1);
    },
    ReturnStatement(node: TSESTree.ReturnStatement) {
      if (node.argument) trace.returned.push(node.argument);
      else if (trace.current.length > 0) trace.bareReturns.push(node);
    },
    YieldExpression(node: TSESTree.YieldExpression) {
      trace.yields.push(node);
    },
    ThrowStatement(node: TSESTree.ThrowStatement) {
      if (!isCaught(node)) trace.throws.push(node);
    },
    'SwitchStatement:exit'(node: TSESTree.SwitchStatement) {
      // A last case without statements shares its segment with the path on which no case matches.
      if (!node.cases.at(-1)?.consequent.length || node.cases.some(({ test }) => !test)) return;
      for (const segment of trace.current) {
        if (segment.prevSegments.length === 1) (trace.unmatched ??= new Map()).set(segment, node);
      }
    },
    ...(MAY_NOT_RETURN.test(file.text) && { 'ExpressionStatement:exit': leaveStatement }),
    'FunctionDeclaration:exit': leaveFunction,
    'FunctionExpression:exit': leaveFunction,
    'ArrowFunctionExpression:exit': leaveFunction,
  };
  function leaveStatement({ expression }: TSESTree.ExpressionStatement): void {
    if (expression.type !== 'CallExpression') return;
    const calls = (trace.calls ??= new Map<Segment, TSESTree.CallExpression[]>());
    for (const segment of trace.current) {
      const earlier = calls.get(segment);
      if (earlier) earlier.push(expression);
      else calls.set(segment, [expression]);
    }
  }
  function leaveFunction({ body }: TSESTree.ArrowFunctionExpression): void {
    if (body.type === 'BlockStatement') trace.last = [...trace.current];
    else trace.returned.push(body);
  }
  // typescript-eslint's listener type leaves out the events of code path analysis.
  return listeners as unknown as TSESLint.RuleListener;
}

/** Returns `undefined` unless the node is a function with a body. */
export function exitsOf(file: DocumentedFile, node: Node): Exits | undefined {
  return recordOf(file).traces.get(node);
}

/** Whether a `catch` in the same function catches what is thrown at `node`. */
export function isCaught(node: Node): boolean {
  for (let inner = node; inner.parent && !isFunction(inner.parent); inner = inner.parent) {
    if (inner.parent.type === 'TryStatement' && inner.parent.block === inner && inner.parent.handler) return true;
  }
  return false;
}
