// Writes a value, or a member of a class, an object literal or a namespace.
import { type FunctionNode, isFunction } from '../../code/declarations.js';
import type { Block, Tag } from '../../comments/model.js';
import { findTag, hasTag } from '../../comments/sections.js';
import { isIdentifierName } from '../../types/keywords.js';
import type { Layout } from './layout.js';
import { isSymbolKey, type Member, type TracedValue } from './traced-value.js';
import type { SourceCopier } from './source-copier.js';
import { hasSignature } from './value-comments.js';

const SIGNATURE_KINDS = new Set(['param', 'returns', 'template', 'this', 'overload', 'type']);

/** The compiler would read a function with one of these tags as a class. */
export function isPlainTag({ kind }: Tag): boolean {
  return kind !== 'class' && kind !== 'constructs';
}

function keyText(key: string): string {
  return isIdentifierName(key) || isSymbolKey(key) ? key : JSON.stringify(key);
}

export function accessText(owner: string, key: string): string {
  return isIdentifierName(key) ? `${owner}.${key}` : owner + (isSymbolKey(key) ? key : `[${JSON.stringify(key)}]`);
}

export class MemberPrinter {
  readonly #inLiteral = new Set<TracedValue>();

  constructor(
    readonly layout: Layout,
    readonly copier: SourceCopier,
  ) {}

  /** The name of a value, or else its code. */
  value(traced: TracedValue | undefined): string {
    if (!traced) return 'undefined';
    const name = this.layout.referenceTo(traced);
    return (
      name ?? (traced.kind === 'object' && this.layout.isRebuilt(traced) ? this.literal(traced) : this.code(traced))
    );
  }

  code({ written, node }: TracedValue): string {
    const code = written ?? node ?? 'undefined';
    return typeof code === 'string' ? code : this.copier.code(code);
  }

  literal(value: TracedValue): string {
    if (this.#inLiteral.has(value)) return '{}';
    this.#inLiteral.add(value);
    const spreads = value.mixins.map((mixin) => `...${this.value(mixin)}`);
    const members = [...value.members].flatMap(
      ([key, member]) =>
        this.#asMethods(key, member, '') ?? `${this.comments(member)}${keyText(key)}: ${this.value(member.value)}`,
    );
    this.#inLiteral.delete(value);
    return `{\n${[...spreads, ...members].join(',\n')}\n}`;
  }

  classMember(key: string, member: Member, modifier: string): string[] {
    const initializer = member.value ? ` = ${this.value(member.value)}` : '';
    return (
      this.#asMethods(key, member, modifier) ?? [`${this.comments(member)}${modifier}${keyText(key)}${initializer};`]
    );
  }

  /** The statement that gives `owner` a member. */
  assignment(owner: string, key: string, member: Member): string {
    const { value, get, set, blocks } = member;
    if (get ?? set) {
      const accessors = (['get', 'set'] as const).flatMap((kind) => {
        const accessor = member[kind];
        return accessor ? [this.#accessorComments(member, kind) + kind + this.copier.functionTail(accessor)] : [];
      });
      return `Object.defineProperty(${owner}, ${JSON.stringify(key)}, {\n${accessors.join(',\n')}\n});`;
    }
    const target = accessText(owner, key);
    const node = this.#functionOf(member);
    const isNamed = value !== undefined && this.layout.names.has(value);
    // A function is copied if this comment is the one that describes it.
    if (node && (!isNamed || (blocks.at(-1) !== value.blocks.at(-1) && hasSignature(blocks.at(-1)))))
      return `${this.comments(member)}${target} = ${this.method(node, 'function')};`;
    const isInline = value !== undefined && this.layout.names.get(value) === target;
    return `${this.comments(member)}${target} = ${isInline ? '{}' : this.value(value)};`;
  }

  /** `name` is a key, or `function` with any name after it. */
  method(node: FunctionNode, name: string): string {
    const star = node.generator ? '*' : '';
    const head = /^function(?: |$)/.test(name) ? `function${star}${name.slice('function'.length)}` : star + name;
    return `${node.async ? 'async ' : ''}${head}${this.copier.functionTail(node)}`;
  }

  /** The comment of a member. For an alias of a function, the function's comment supplies what it leaves out. */
  comments({ blocks, tag, value }: Member): string {
    const { copier, layout } = this;
    const block = blocks.at(-1);
    const isRebuilt = value !== undefined && layout.isRebuilt(value);
    if (value?.kind === 'class' && block === value.blocks.at(-1)) return '';
    if (value?.kind === 'function' && !isRebuilt && !hasSignature(block) && hasSignature(value.blocks.at(-1))) {
      const own = value.blocks.at(-1) as Block;
      if (!block || value.blocks.length > 1) return copier.comments(value.blocks, isPlainTag);
      const tags = [...block.tags, ...own.tags.filter(({ kind }) => SIGNATURE_KINDS.has(kind))];
      if (!hasTag(block, 'type')) return copier.comment([block.description, ...tags.filter(isPlainTag)]);
    }
    // A rebuilt value says more than `@type {object}`.
    const isVague = ({ type }: Tag): boolean =>
      isRebuilt && type !== undefined && /^[!?]?(?:object\b|\*?$)/i.test(type.text);
    const added =
      tag?.type && !isVague(tag) && !(block && findTag(block, 'type')) ? `@type {${propertyType(copier, tag)}}` : '';
    const keeps = (each: Tag): boolean =>
      isPlainTag(each) && each.kind !== 'override' && (each.kind === 'param' || !isVague(each));
    if (!added) return copier.comments(blocks, keeps);
    return copier.comment([block?.description ?? tag?.description ?? '', added, ...(block?.tags.filter(keeps) ?? [])]);
  }

  #functionOf({ value }: Member): FunctionNode | undefined {
    return value?.kind === 'function' && !this.layout.isRebuilt(value) && isFunction(value.node)
      ? value.node
      : undefined;
  }

  #asMethods(key: string, member: Member, modifier: string): string[] | undefined {
    const node = this.#functionOf(member);
    const name = key === 'function' ? '"function"' : keyText(key);
    const isTyped = member.blocks.some((block) => /^[!?]?function$/i.test(findTag(block, 'type')?.type?.text ?? ''));
    if (node && !isTyped) return [this.comments(member) + modifier + this.method(node, name)];
    const accessors = (['get', 'set'] as const).flatMap((kind) => {
      const accessor = member[kind];
      const comments = this.#accessorComments(member, kind);
      return accessor ? [`${comments}${modifier}${kind} ${name}${this.copier.functionTail(accessor)}`] : [];
    });
    return accessors.length > 0 ? accessors : undefined;
  }

  /** A property has one comment, which the getter gets. */
  #accessorComments(member: Member, kind: 'get' | 'set'): string {
    return kind === 'set' && member.get ? '' : this.comments(member);
  }
}

function propertyType(copier: SourceCopier, { type, name }: Tag): string {
  const text = type ? copier.part(type) : '';
  return name?.isBracketed ? `(${text}) | undefined` : text;
}
