// A file may add members to a class or a namespace of another file. Declarations have no way to say that of every kind
// of export, so we copy those statements into the file that owns the value, where they are traced like its own.
import path from 'node:path';
import { declaredValue, withoutExport } from '../../code/declarations.js';
import { keysInCode } from '../../code/names.js';
import type { Block } from '../../comments/model.js';
import { isRunTogether } from '../../comments/sections.js';
import { isAlias } from '../../comments/templates.js';
import { relativeSpecifier } from '../../compiler/paths.js';
import type { Node } from '../../support/node.js';
import { type Edit, insertAt } from '../../support/span.js';
import { Layout } from './layout.js';
import type { ImportFollower } from './print-module.js';
import type { Trace } from './trace.js';
import type { TracedValue } from './traced-value.js';

/** Where the member that a block documents ends up. */
export interface Destination {
  readonly file: string;
  readonly path: readonly string[];
}

export class Additions {
  readonly destinations = new Map<Block, Destination>();
  readonly #byOwner = new Map<string, { readonly donor: string; readonly edit: Edit }[]>();
  readonly #globals = new Map<string, { trace: Trace; value: TracedValue }>();

  constructor(traces: readonly Trace[], followerOf: (file: string) => ImportFollower) {
    for (const trace of traces) {
      for (const [name, { value }] of trace.global.members)
        if (value?.isKnown) this.#globals.set(name, { trace, value });
      for (const [variable, { value }] of trace.format === 'script' ? trace.bindings : [])
        if (value?.isKnown && trace.isTopLevel(variable)) this.#globals.set(variable.name, { trace, value });
    }
    for (const trace of traces) if (trace.needsReshaping) this.#read(trace, followerOf(trace.file.filename));
  }

  /** The edits that bring in what other files add to this one. */
  editsOf(file: string): Edit[] {
    return this.#byOwner.get(file)?.map(({ edit }) => edit) ?? [];
  }

  donorsOf(file: string): string[] {
    return this.#byOwner.get(file)?.map(({ donor }) => donor) ?? [];
  }

  #read(trace: Trace, follow: ImportFollower): void {
    const layout = new Layout(trace);
    const foreign = new Map(trace.global.unknownMembers);
    for (const [{ name }, { value }] of trace.bindings) if (value && !value.isKnown) foreign.set(name, value);
    for (const [name, traced] of foreign) {
      // An entry file that adds static members and exports the result declares them itself.
      if (layout.paths.has(traced) && !traced.prototype?.isExtended) continue;
      if (!isChanged(traced)) continue;
      const statements = statementsAbout(trace, name);
      const globalName = [...trace.global.unknownMembers].find(([, each]) => each === traced)?.[0] ?? '';
      const owner = statements.length > 0 && (traced.source ? follow(traced.source) : this.#globals.get(globalName));
      if (owner && owner.trace !== trace && owner.value.isKnown)
        this.#copy(trace, name, statements, owner.trace, owner.value);
    }
  }

  #copy(donor: Trace, name: string, statements: readonly Node[], owner: Trace, value: TracedValue): void {
    const layout = new Layout(owner);
    const variable = layout.homes.get(value);
    const isExports = value === owner.exports && owner.format === 'commonjs';
    const reference = variable?.name ?? (isExports ? 'module.exports' : undefined);
    const ownerPath = layout.paths.get(value);
    if (reference === undefined || !ownerPath) return;
    const [from, to] = [donor.file.filename, owner.file.filename];
    const texts = statements.map((statement) => {
      const blocks = donor.file.runBefore(statement.range[0])?.blocks ?? [];
      const [root, ...keys] = keysInCode(statement) ?? [];
      const block = blocks.at(-1);
      if (block && root === name) this.destinations.set(block, { file: to, path: [...ownerPath, ...keys] });
      // Typedefs stay in their own file.
      const comments = blocks
        .filter(({ sections }) => !sections.some(isAlias))
        .map(({ source, start, end }) => source.slice(start, end));
      const code = donor.file.sourceCode.getText(withoutExport(statement));
      return `${comments.join(blocks.some(isRunTogether) ? '' : '\n')}\n${code};`;
    });
    const code = texts
      .join('\n')
      .replaceAll(/\b((?:require|import)\(['"])(\.[^'"]*)/g, (_, call: string, specifier: string) => {
        return call + relativeSpecifier(path.dirname(to), path.resolve(path.dirname(from), specifier));
      });
    const edit = insertAt(
      endOfScope(owner, variable?.scope.block),
      `\n;(function (${name}) {\n${code}\n})(${reference});\n`,
    );
    this.#byOwner.set(to, [...(this.#byOwner.get(to) ?? []), { donor: from, edit }]);
  }
}

function isChanged({ isExtended, prototype, unknownMembers }: TracedValue): boolean {
  return isExtended || prototype?.isExtended === true || [...unknownMembers.values()].some(isChanged);
}

/** The statements that add to the value of `name`, with those that make the local values that they assign. */
function statementsAbout(trace: Trace, name: string): Node[] {
  const bodies = [...trace.entered.keys()].map((node) => (node as { body: Node }).body);
  const all = [trace.file.sourceCode.ast, ...bodies].flatMap((node): readonly Node[] =>
    node.type === 'Program' || node.type === 'BlockStatement' ? node.body : [],
  );
  const roots = new Set([name]);
  const found = new Set<Node>();
  for (const root of roots) {
    for (const statement of all) {
      const inner = withoutExport(statement);
      const value = declaredValue(inner);
      const isCall = inner.type === 'ExpressionStatement' && inner.expression.type === 'CallExpression';
      const target =
        isCall && value.type === 'CallExpression' && isDefinition(trace, value.callee) ? value.arguments[0] : inner;
      const keys = target && keysInCode(target);
      if (keys?.[0] !== root || (root === name && keys.length === 1 && target === inner)) continue;
      found.add(statement);
      if (value.type === 'Identifier' && trace.variableOf(value)) roots.add(value.name);
    }
  }
  return [...found].sort((a, b) => a.range[0] - b.range[0]);
}

function isDefinition({ file }: Trace, callee: Node): boolean {
  return /^Object\.(?:assign|definePropert(?:y|ies))$/.test(file.sourceCode.getText(callee));
}

/** The last offset at which a statement still runs. */
function endOfScope({ file }: Trace, scope: Node | undefined): number {
  const block = scope && 'params' in scope && 'body' in scope ? (scope.body as Node) : scope;
  if (block?.type !== 'BlockStatement') return file.text.length;
  const exit = block.body.find(({ type }) => type === 'ReturnStatement');
  return exit ? (file.runBefore(exit.range[0])?.start ?? exit.range[0]) : block.range[1] - 1;
}
