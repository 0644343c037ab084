// Decides which values of a trace are written anew, and the name that each has once all closures are one scope.
import path from 'node:path';
import { documentedName } from '../../comments/naming-tags.js';
import { hasTag } from '../../comments/sections.js';
import { isIdentifierName, RESERVED_NAMES } from '../../types/keywords.js';
import { publicPaths } from './public-paths.js';
import type { Trace } from './trace.js';
import { contains, type ImportSource, type Member, type TracedValue, type Variable } from './traced-value.js';

export class Layout {
  readonly paths: ReadonlyMap<TracedValue, readonly string[]>;
  /** A name with a dot means that the value is written where it is assigned to its owner. */
  readonly names = new Map<TracedValue, string>();
  /** The variable that declares each value. The other variables that hold it are its aliases. */
  readonly homes = new Map<TracedValue, Variable>();
  readonly #variableNames = new Map<Variable, string>();
  readonly #taken = new Set([...RESERVED_NAMES, 'exports', 'module', 'require', 'undefined']);
  readonly #rebuilt = new Map<TracedValue, boolean>();

  /** `isExport` tells whether a name is one that its module exports, and not a member of the value that it exports. */
  constructor(
    readonly trace: Trace,
    private readonly isExport: (source: ImportSource) => boolean = () => false,
  ) {
    this.paths = publicPaths(trace);
    const rank = (variable: Variable): number => {
      const { value } = trace.bindings.get(variable) ?? {};
      if (trace.isTopLevel(variable)) return 0;
      return variable.defs[0]?.type === 'Parameter' ? 3 : value && this.paths.has(value) ? 1 : 2;
    };
    const variables = [...trace.bindings.keys()].sort((a, b) => rank(a) - rank(b));
    for (const variable of variables) if (rank(variable) === 0) this.#nameVariable(variable);
    if (trace.format === 'script') this.#nameGlobals();
    for (const variable of variables) if (rank(variable) > 0) this.#nameVariable(variable);
    this.#nameMembers();
  }

  /** Whether the value must be written from its traced members, because its own code does not say all of it. */
  isRebuilt(value: TracedValue): boolean {
    let isRebuilt = this.#rebuilt.get(value);
    if (isRebuilt === undefined) {
      this.#rebuilt.set(value, false);
      this.#rebuilt.set(value, (isRebuilt = this.#needsRebuilding(value)));
    }
    return isRebuilt;
  }

  #needsRebuilding(traced: TracedValue): boolean {
    if (traced.kind === 'class') return true;
    const members = [...traced.members.values(), ...(traced.prototype?.members.values() ?? [])];
    const isApi = ({ blocks, tag, value }: Member): boolean =>
      blocks.length > 0 || tag !== undefined || value?.isKnown === true || value?.source !== undefined;
    if (!traced.isKnown) return this.paths.has(traced) && members.some(traced.source ? () => true : isApi);
    const isTyped = traced.blocks.some((block) => hasTag(block, 'type') || hasTag(block, 'enum'));
    const isAdded = ({ blocks: [block] }: Member): boolean =>
      block !== undefined && !(traced.node && traced.node.range[0] < block.start && block.end < traced.node.range[1]);
    if (isTyped && !members.some(isAdded)) return false;
    if (traced.isExtended || !traced.node) return true;
    return members.some(
      ({ value }) =>
        value && traced.node && contains(traced.node, value.node) && (this.isRebuilt(value) || isRequired(value)),
    );
  }

  /** The code that refers to a value, if it has a name. */
  referenceTo(value: TracedValue): string | undefined {
    const { trace } = this;
    if (value === trace.global) return 'globalThis';
    if (value === trace.module) return 'module';
    if (value === trace.initialExports) return 'exports';
    const owner = value.prototypeOf && this.referenceTo(value.prototypeOf);
    return owner ? `${owner}.prototype` : this.names.get(value);
  }

  /** The name of a variable, if it is declared. An alias of a rebuilt value is not: the value's name replaces it. */
  declaredName(variable: Variable): string | undefined {
    return this.#variableNames.get(variable);
  }

  referenceToVariable(variable: Variable): string | undefined {
    const { value } = this.trace.bindings.get(variable) ?? {};
    const isReplaced = value !== undefined && (this.isRebuilt(value) || !this.#variableNames.has(variable));
    return (isReplaced ? this.referenceTo(value) : undefined) ?? this.#variableNames.get(variable);
  }

  newName(wanted: string): string {
    const stem = isIdentifierName(wanted) ? wanted : wanted.replaceAll(/[^\w$]+/g, '_').replace(/^(?=\d|$)/, '_');
    let name = stem;
    for (let count = 1; this.#taken.has(name); count++) name = `${stem}_${count}`;
    this.#taken.add(name);
    return name;
  }

  #nameVariable(variable: Variable): void {
    const { trace } = this;
    const { value } = trace.bindings.get(variable) ?? {};
    // These declarations are kept as they are, so they cannot declare a rebuilt value.
    const isFixed = isImportedOrDestructured(variable);
    const isSpecial =
      value && (value.prototypeOf ?? [trace.global, trace.module, trace.initialExports].includes(value));
    const isWrapper = value?.node && trace.entered.has(value.node) && !this.paths.has(value);
    if (!isFixed && (isSpecial || isWrapper || (value && this.names.has(value) && this.isRebuilt(value)))) return;
    // The declarations have one scope for `const a = require('./a')` and for another value in `exports.a`.
    const exported =
      value?.source && trace.format === 'commonjs' ? trace.exports.members.get(variable.name)?.value : undefined;
    if (exported?.isKnown) this.#taken.add(variable.name);
    const name = this.newName(variable.name);
    this.#variableNames.set(variable, name);
    if (!value || isSpecial || this.names.has(value)) return;
    if (isFixed && this.isRebuilt(value)) {
      value.written = name;
      this.names.set(value, this.newName(variable.name));
    } else {
      this.names.set(value, name);
      this.homes.set(value, variable);
    }
  }

  /** In a script, what is assigned to the global object is declared under that name. */
  #nameGlobals(): void {
    for (const [key, { value }] of this.trace.global.members)
      if (value && !this.referenceTo(value) && !this.#taken.has(key)) this.names.set(value, this.newName(key));
  }

  #nameMembers(): void {
    const { trace, names } = this;
    const { exports } = trace;
    const fileName = path.parse(trace.file.filename).name;
    if (
      exports !== trace.initialExports &&
      !this.referenceTo(exports) &&
      (this.isRebuilt(exports) || isRequired(exports))
    )
      names.set(exports, this.newName(ownNameOf(exports) ?? (exports.kind === 'class' ? fileName : '_exports')));
    // A `Set` iterates over the values that are added meanwhile.
    const owners = new Set([exports, ...names.keys()]);
    const nameValue = (value: TracedValue | undefined, key: string, prefix?: string): void => {
      if (!value || this.referenceTo(value)) return;
      const { source } = value;
      if (
        source?.name !== undefined &&
        trace.format === 'commonjs' &&
        isIdentifierName(source.name) &&
        this.isExport(source)
      )
        value.written = `require(${JSON.stringify(source.specifier)}).${source.name}`;
      if (!this.isRebuilt(value) && !isRequired(value)) return;
      const isInline = prefix !== undefined && value.kind === 'object' && !value.mixins.length && isIdentifierName(key);
      const wanted = ownNameOf(value) ?? (key === 'default' ? '_default' : key);
      names.set(value, isInline ? `${prefix}.${key}` : this.newName(wanted));
      owners.add(value);
    };
    for (const owner of owners) {
      if (!this.isRebuilt(owner)) continue;
      const canNest = owner.kind !== 'class' && owner.isKnown && owner.mixins.length === 0;
      for (const [key, { value }] of owner.members) nameValue(value, key, canNest ? names.get(owner) : undefined);
      for (const [key, { value }] of owner.prototype?.members ?? []) if (value?.kind === 'class') nameValue(value, key);
      nameValue(owner.prototype?.instanceOf, 'Base');
    }
  }
}

function isRequired({ source, written }: TracedValue): boolean {
  return source !== undefined && typeof written === 'string' && !source.specifier.endsWith('.json');
}

function ownNameOf({ node, kind, blocks }: TracedValue): string | undefined {
  const written = node && 'id' in node && node.id?.type === 'Identifier' ? node.id.name : undefined;
  const block = kind === 'class' ? blocks.at(-1) : undefined;
  return written ?? (block && documentedName(block)?.at(-1));
}

export function isImportedOrDestructured({ defs: [definition] }: Variable): boolean {
  if (definition?.type === 'Variable') return definition.node.id.type !== 'Identifier';
  return definition?.type === 'ImportBinding';
}
