// Lists what a source file documents as public, whether or not the reshaping could place it.
import { keysInExports } from '../../code/commonjs.js';
import { thisOwnerOf } from '../../code/constructors.js';
import { declaredValue, isClass, isFunction } from '../../code/declarations.js';
import { keysInCode } from '../../code/names.js';
import { variableAt } from '../../code/variables.js';
import type { Block } from '../../comments/model.js';
import { documentedName, documentedOwner, lonePropertyOf } from '../../comments/naming-tags.js';
import { hasTag, isLastBlock } from '../../comments/sections.js';
import { isAlias } from '../../comments/templates.js';
import type { Node } from '../../support/node.js';
import { isIdentifierName } from '../../types/keywords.js';
import { Layout } from '../reshape/layout.js';
import type { Trace } from '../reshape/trace.js';
import type { Member, TracedValue } from '../reshape/traced-value.js';
import { describesValue, hasSignature, isMarkedPublic, isPrivate } from '../reshape/value-comments.js';

export interface ApiEntry {
  /** How a config names it. */
  readonly key: string;
  /** The keys by which a caller reaches it. There are none if the code shows no way to it. */
  readonly path: readonly string[] | undefined;
  readonly isType?: boolean;
  readonly block: Block;
}

export function documentedApi(trace: Trace): ApiEntry[] {
  return new ApiReader(trace).read();
}

function keyFrom(keys: readonly string[]): string {
  return keys.join('.').replaceAll('.prototype.', '#');
}

class ApiReader {
  readonly #layout: Layout;
  readonly #entries = new Map<string, ApiEntry>();
  /** The blocks that are listed, or that are known to be private. */
  readonly #placed = new Set<Block>();
  /** The prototype that `this` means, by the function or class body around it. */
  readonly #instances = new Map<Node, TracedValue>();
  readonly #paths: Map<TracedValue, readonly string[]>;

  constructor(readonly trace: Trace) {
    this.#layout = new Layout(trace);
    this.#paths = new Map(this.#layout.paths);
  }

  read(): ApiEntry[] {
    const { trace } = this;
    this.#dropPrivatePaths();
    for (const [value, path] of this.#paths) this.#readValue(value, path);
    for (const block of trace.file.allBlocks) {
      for (const { startTag } of block.sections.filter(isAlias)) {
        const container = trace.file.containerOf(block);
        const name = startTag?.name?.text.split('.').at(-1) ?? '';
        const isLocal = container.type === 'ClassBody' || thisOwnerOf(container) !== undefined;
        if (isIdentifierName(name) && !isLocal && !isPrivate(block))
          this.#entries.set(`type ${name}`, { key: name, path: [name], isType: true, block });
      }
      if (!this.#placed.has(block) && describesValue(block) && !isPrivate(block)) this.#readOther(block);
    }
    return [...this.#entries.values()];
  }

  /** What is only reached through a private member, or through a value with a type of its own, is not listed. */
  #dropPrivatePaths(): void {
    const hidden: string[] = [];
    for (const [value, path] of this.#paths) {
      const text = `${path.join('.')}.`;
      const isTyped = value.blocks.some((block) => hasTag(block, 'type')) && !this.#layout.isRebuilt(value);
      const isHidden = isTyped || value.blocks.some(isPrivate) || path.at(-1)?.startsWith('_');
      if (isHidden || hidden.some((prefix) => prefix === '.' || text.startsWith(prefix))) {
        hidden.push(text);
        this.#paths.delete(value);
      }
    }
  }

  #add(owner: TracedValue | undefined, name: string, path: readonly string[], block: Block): void {
    this.#placed.add(block);
    if (isPrivate(block) || /^[_#]/.test(name) || name === 'constructor') return;
    const isRoot = owner === undefined || owner === this.trace.initialExports || owner === this.trace.global;
    const ownerName = isRoot ? undefined : (this.#layout.referenceTo(owner) ?? this.#nameOf(path.slice(0, -1)));
    const id = path.join('.');
    if (!this.#entries.has(id))
      this.#entries.set(id, { key: keyFrom(ownerName ? [ownerName, name] : [name]), path, block });
  }

  /** An anonymous value takes its access path as its name: `exports.a.b = function () {}` is `a.b`. */
  #nameOf(path: readonly string[]): string {
    return [this.#layout.names.get(this.trace.exports) ?? [], ...path].flat().join('.');
  }

  #readValue(value: TracedValue, path: readonly string[]): void {
    const block = value.blocks.at(-1);
    if (block) this.#add(undefined, this.#layout.names.get(value) ?? path.at(-1) ?? 'exports', path, block);
    for (const [key, member] of value.members) {
      const documenting = blockOf(member);
      for (const each of member.blocks) this.#placed.add(each);
      if (documenting) this.#add(value, key, [...path, key], documenting);
      if (value.prototypeOf && member.value?.node) this.#instances.set(member.value.node, value);
    }
    const { node, prototypeOf } = value;
    const maker = prototypeOf?.node;
    if (maker) this.#instances.set(isClass(maker) ? maker.body : maker, value);
    if (value.kind === 'class' && !this.#paths.has(value.getPrototype()))
      this.#paths.set(value.getPrototype(), [...path, 'prototype']);
    const body = isClass(maker) ? maker.body.body : isClass(node) ? node.body.body : [];
    for (const member of body) {
      const [key] = keysInCode(member) ?? [];
      const documenting = this.trace.file.runBefore(member.range[0])?.blocks.findLast(describesValue);
      if (key !== undefined && documenting && 'static' in member && member.static === !prototypeOf)
        this.#add(value, key, [...path, key], documenting);
    }
  }

  /** Lists a block that is about `this.name`, or that claims to be public although no export leads to it. */
  #readOther(block: Block): void {
    const { trace } = this;
    const after = isLastBlock(block) ? trace.file.nodeAfter(block) : undefined;
    const inCode = after && keysInCode(after);
    if (after && inCode?.[0] === 'this') return this.#readInstanceMember(block, after, inCode);
    const traced = trace.documented.get(block);
    const { paths } = this.#layout;
    if (traced && [traced.owner, traced.value].some((value) => value && paths.has(value))) return;
    if (after?.parent?.type === 'ClassBody') return;
    if (traced?.owner?.passedWith && traced.value?.kind === 'function')
      return this.#readPassedMethod(block, traced.key, traced.owner.passedWith);
    const [owner, name] = [documentedOwner(block), documentedName(block)];
    const keys = traced || !name || name.at(-1) === inCode?.at(-1) ? inCode : undefined;
    const isClaimed = keys
      ? this.#isPublicCode(block, after as Node, keys)
      : name !== undefined && !traced && this.#isVirtualMember(block, name);
    const named = keys && (keys.length > 1 || !owner) ? keys : [...(owner ?? []), ...(keys ?? name ?? [])];
    const key = keyFrom(keysInExports(named) ?? named);
    if (isClaimed && key !== '' && !named.some((each) => each.startsWith('_')))
      this.#entries.set(`missing ${key}`, { key, path: undefined, block });
  }

  /** A helper that we cannot follow may give a class the methods in `helper(A.prototype, { b() {} })`. */
  #readPassedMethod(block: Block, name: string, target: TracedValue): void {
    const owner = target.prototypeOf ?? target;
    const ownerName = owner.kind === 'class' && this.#paths.has(owner) && this.#layout.names.get(owner);
    if (ownerName && !name.startsWith('_'))
      this.#entries.set(`missing ${ownerName}#${name}`, { key: `${ownerName}#${name}`, path: undefined, block });
  }

  #readInstanceMember(block: Block, statement: Node, keys: readonly string[]): void {
    const maker = thisOwnerOf(statement);
    const isOfClass = maker?.parent?.type === 'MethodDefinition' && !maker.parent.static;
    const owner = maker && this.#instances.get(isOfClass ? (maker.parent?.parent as Node) : maker);
    const path = owner && this.#paths.get(owner);
    if (path && keys.length === 2) this.#add(owner, keys[1] as string, [...path, keys[1] as string], block);
  }

  /** Whether documented code that no export leads to is meant for callers all the same. */
  #isPublicCode(block: Block, node: Node, keys: readonly string[]): boolean {
    const { trace } = this;
    const traced = trace.documented.get(block);
    const variable = variableAt(trace.file, trace.file.containerOf(block), keys[0] as string);
    const root = variable && trace.bindings.get(variable)?.value;
    const exportsNothing =
      trace.exports === trace.initialExports && trace.exports.members.size + trace.global.members.size === 0;
    const isLost = exportsNothing && variable !== undefined && !trace.isTopLevel(variable);
    const isTagged = isMarkedPublic(block) || documentedOwner(block) !== undefined;
    if (keys.length === 1) return node.type !== 'Property' && (isTagged || (isLost && hasTag(block, 'class')));
    // A member of a value that this file makes and keeps to itself is private with that value.
    if (root?.isKnown) return isLost;
    const isMethod = isFunction(declaredValue(node)) || hasSignature(block);
    const isForeign = variable === undefined || root !== undefined || variable.defs[0]?.type === 'Parameter';
    if (keys.includes('prototype')) return isForeign || isLost || isTagged;
    return isTagged || (isMethod && (traced !== undefined || isLost));
  }

  #isVirtualMember(block: Block, name: readonly string[]): boolean {
    if (hasTag(block, 'namespace') || hasTag(block, 'module')) return false;
    return hasTag(block, 'name') || name.length > 1 || documentedOwner(block) !== undefined
      ? !lonePropertyOf(block) || documentedOwner(block) !== undefined
      : hasTag(block, 'function');
  }
}

function blockOf({ blocks, tag, value }: Member): Block | undefined {
  return blocks.at(-1) ?? tag?.block ?? value?.blocks.at(-1);
}
