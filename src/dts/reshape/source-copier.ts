// Copies code and comments into the reshaped file, with each name replaced by the one that it has there.
import type { FunctionNode } from '../../code/declarations.js';
import { variableAt } from '../../code/variables.js';
import type { Block, Tag } from '../../comments/model.js';
import { documentedOwner } from '../../comments/naming-tags.js';
import { isRunTogether } from '../../comments/sections.js';
import { isAlias } from '../../comments/templates.js';
import type { Node } from '../../support/node.js';
import { applyEdits, type Edit, indexAt, remove, replace, type Span, spanOfNode } from '../../support/span.js';
import { isIdentifierName } from '../../types/keywords.js';
import type { Layout } from './layout.js';
import { resolveName } from './resolve-name.js';
import type { Trace } from './trace.js';

export class SourceCopier {
  /** The blocks whose typedefs and imports move to the top level. */
  readonly typeBlocks: readonly Block[];
  readonly #text: string;
  readonly #renames: readonly Edit[];
  readonly #edits: readonly Edit[];

  constructor(private readonly layout: Layout) {
    const { trace } = layout;
    const hasTypes = (block: Block): boolean =>
      block.sections.some(isAlias) || block.tags.some(({ kind }) => kind === 'import');
    this.typeBlocks = trace.file.allBlocks.filter((block) => hasTypes(block) && isInTracedScope(trace, block));
    this.#text = trace.file.text;
    this.#renames = [...renameVariables(layout), ...renameTypes(layout)].sort((a, b) => a.start - b.start);
    this.#edits = [...this.#renames, ...this.typeBlocks.map(remove)].sort((a, b) => a.start - b.start);
  }

  code(node: Node | Span): string {
    return this.#copy('range' in node ? spanOfNode(node) : node, this.#edits);
  }

  /** A function's parameters and body, in method syntax. */
  functionTail(node: FunctionNode): string {
    const { params, body, range } = node;
    const [first, last] = [params[0], params.at(-1)];
    const opening = first && /\/\*\*(?:(?!\*\/)[^])*\*\/\s*$/.exec(this.#text.slice(range[0], first.range[0]));
    const parameters =
      first && last
        ? this.code({ start: opening ? range[0] + opening.index : first.range[0], end: last.range[1] })
        : '';
    // The body of a factory is at the top level now, and a copy would declare its classes again.
    const [result] = this.layout.trace.entered.get(node) ?? [];
    const name = result && this.layout.referenceTo(result);
    if (name !== undefined) return `(${parameters}) { return ${name}; }`;
    return `(${parameters}) ${body.type === 'BlockStatement' ? this.code(body) : `{ return (${this.code(body)}); }`}`;
  }

  /** The text of a description, a tag or a type, with the margin of a block at the top level. */
  part(span: Span): string {
    return this.#copy(span, this.#renames).replaceAll(/\r?\n[ \t]*(?:\*(?!\/))?/g, '\n *');
  }

  /** A block with these parts, followed by a line break. */
  comment(parts: readonly (Span | string)[]): string {
    const texts = parts.map((part) => (typeof part === 'string' ? part : this.part(part))).filter(Boolean);
    return texts.length > 0 ? `/**\n${texts.map((text) => ` * ${text}\n`).join('')} */\n` : '';
  }

  /** The blocks that describe a value, without their typedefs and the tags that `keeps` refuses. */
  comments(blocks: readonly Block[], keeps: (tag: Tag) => boolean = () => true): string {
    const isKept = (tag: Tag): boolean => !isAlias(tag.section) && tag.kind !== 'import' && keeps(tag);

    return blocks.map((block) => this.block(block, isKept, true)).join('');
  }

  /** A block with only some of its tags. If it loses nothing, it keeps its layout. */
  block(block: Block, keeps: (tag: Tag) => boolean, hasDescription: boolean): string {
    const isOverload = isRunTogether(block);
    if (!isOverload && hasDescription && block.tags.every(keeps))
      return `${this.#copy(block, this.#renames).replaceAll(/\r?\n[ \t]*(?=\*)/g, '\n ')}\n`;
    return this.comment([
      hasDescription ? block.description : '',
      isOverload ? '@overload' : '',
      ...block.tags.filter(keeps),
    ]);
  }

  #copy({ start, end }: Span, all: readonly Edit[]): string {
    const edits: Edit[] = [];
    let copiedUpTo = start;
    for (let index = indexAt(all, start - 1, (edit) => edit.start) + 1; index < all.length; index++) {
      const edit = all[index] as Edit;
      if (edit.start >= end) break;
      if (edit.start < copiedUpTo || edit.end > end) continue;
      edits.push({ start: edit.start - start, end: edit.end - start, text: edit.text });
      copiedUpTo = edit.end;
    }
    return applyEdits(this.#text.slice(start, end), edits);
  }
}

function isInTracedScope({ file, entered }: Trace, block: Block): boolean {
  for (let node: Node | undefined = file.containerOf(block); node; node = node.parent)
    if ('params' in node && !entered.has(node)) return documentedOwner(block) !== undefined;
  return true;
}

function renameVariables(layout: Layout): Edit[] {
  return [...layout.trace.identifiers].flatMap(([node, variable]) => {
    const isDeclaration = (variable.identifiers as Node[]).includes(node);
    const name = isDeclaration ? layout.declaredName(variable) : layout.referenceToVariable(variable);
    const { parent } = node;
    if (name === undefined || name === variable.name || !parent) return [];
    const property = parent.type === 'AssignmentPattern' && parent.left === node ? parent.parent : parent;
    if (property.type === 'Property' && property.shorthand)
      return [replace(spanOfNode(node), `${variable.name}: ${name}`)];
    const isShortExport = parent.type === 'ExportSpecifier' && parent.exported.range[0] === node.range[0];
    return [replace(spanOfNode(node), isShortExport ? `${name} as ${variable.name}` : name)];
  });
}

/** Gives a type that names a class its new name, and puts a typedef with `@memberof` in that namespace. */
function renameTypes(layout: Layout): Edit[] {
  const { trace } = layout;
  const { allBlocks } = trace.file;
  const edits: Edit[] = [];
  const typeNames = new Map<string, string>();
  const inNamespace = (keys: readonly string[], block: Block): string => {
    const owner = resolveName(trace, keys.slice(0, -1), block);
    const name = owner && layout.names.get(owner);
    return (name ? [name, keys.at(-1)] : keys).join('.');
  };
  for (const block of allBlocks) {
    const owner = documentedOwner(block)?.filter((key) => key !== 'prototype') ?? [];
    for (const { startTag } of block.sections.filter(isAlias)) {
      const name = startTag?.name;
      if (!name) continue;
      const isOwned = isIdentifierName(name.text) && owner.every(isIdentifierName);
      const renamed = inNamespace(isOwned ? [...owner, name.text] : name.text.split('.'), block);
      typeNames.set(name.text, renamed).set([...owner, name.text].join('.'), renamed);
      edits.push(replace(name, renamed));
    }
    for (const { templateParameters } of block.tags)
      for (const { name } of templateParameters) typeNames.set(name.text, name.text);
  }

  const valueName = (text: string, block: Block, isQuery: boolean): string => {
    const [first = '', ...rest] = text.split('.');
    const value = resolveName(trace, [first, ...rest], block, isQuery);
    const named = value?.instanceOf?.kind === 'class' && !value.isKnown && !isQuery ? value.instanceOf : value;
    const name = (named?.kind === 'class' || named?.source) && layout.names.get(named);
    const variable = variableAt(trace.file, trace.file.containerOf(block), first);
    return name || [(variable && layout.referenceToVariable(variable)) ?? first, ...rest].join('.');
  };
  for (const block of allBlocks) {
    for (const type of block.types) {
      for (const node of type.parsed.nodes) {
        if (node.kind !== 'reference' && node.kind !== 'query') continue;
        const { text } = node.name;
        const isQuery = node.kind === 'query';
        const name =
          (isQuery ? undefined : typeNames.get(text.replaceAll(/[~#]/g, '.'))) ?? valueName(text, block, isQuery);
        if (name !== text) edits.push(replace(type.locate(node.name), name));
      }
    }
  }
  return edits;
}
