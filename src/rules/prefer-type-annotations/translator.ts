import type { TSESTree } from '@typescript-eslint/utils';
import type { ClassNode } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { linePrefix } from '../../comments/edits.js';
import type { TagType } from '../../comments/tag-type.js';
import { applyEdits, type Edit, replace } from '../../support/span.js';
import { parseType } from '../../types/parse-type.js';
import { parenthesizeIfNeeded } from '../../types/precedence.js';
import type { ImportNode, TypeNode } from '../../types/tree.js';
import { toTypeScript } from '../../rule-helpers/portable/translate.js';
import { membersOf } from './constructor-properties.js';
import { OwnDeclarations } from './own-declarations.js';

/** Turns a file's comment types into annotation text, and holds what its conversions share. */
export class Translator {
  readonly own: OwnDeclarations;
  /** One level of the file's indentation. */
  readonly indentStep: string;
  readonly #fields = new Map<ClassNode, Map<string, TSESTree.Node | undefined>>();

  constructor(private readonly file: DocumentedFile) {
    this.own = new OwnDeclarations(file);
    this.indentStep = /^(?:\t| {2,4})(?=[^\s*])/m.exec(file.text)?.[0] ?? '  ';
  }

  /** The type in TypeScript syntax, without a `...` or `=` around it. Continuation lines lose the comment's margin. */
  translate(type: TagType): string | undefined {
    const node = type.tree && unwrapOptionalAndVariadic(type.tree);
    const text = node && toTypeScript(this.file, type, node);
    if (text === undefined) return undefined;
    const margin = linePrefix(type.tag.block).length;
    const lines = text
      .split('\n')
      .map((line, index) => (index === 0 ? line : line.slice(Math.min(margin, line.search(/\S|$/)))).trimEnd());
    return this.#withoutOwnImports(lines.join('\n'));
  }

  /** Whether a type is just `import('./own').name`. */
  namesOwnType(type: TagType | undefined, name: string): boolean {
    const tree = type?.tree;
    return (
      tree?.kind === 'import' &&
      !tree.isQuery &&
      tree.qualifier?.text === name &&
      this.own.isOwn(tree.specifier.text) &&
      this.own.declaresType(name)
    );
  }

  /** A class's members by name. Those that a conversion has added have no node. */
  fieldsOf(owner: ClassNode): Map<string, TSESTree.Node | undefined> {
    let fields = this.#fields.get(owner);
    if (!fields) this.#fields.set(owner, (fields = membersOf(owner)));
    return fields;
  }

  #withoutOwnImports(text: string): string {
    const { nodes, tree } = parseType(text);
    const edits = nodes.flatMap((node) =>
      node.kind === 'import' && this.own.isOwn(node.specifier.text) ? this.#inline(node, node === tree) : [],
    );
    this.own.useCount += edits.length;
    return applyEdits(text, edits);
  }

  #inline(node: ImportNode, isWhole: boolean): Edit[] {
    const { qualifier, isQuery, start } = node;
    if (!qualifier) return [];
    const types = isQuery && isWhole && !node.typeArguments ? this.own.typesOfValue(qualifier.text) : [];
    if (types.length === 0) return [replace({ start, end: qualifier.start }, isQuery ? 'typeof ' : '')];
    return [
      replace(
        node,
        types.length === 1 ? types.join() : types.map((type) => parenthesizeIfNeeded(type, 'intersection')).join(' & '),
      ),
    ];
  }
}

function unwrapOptionalAndVariadic(node: TypeNode): TypeNode {
  return node.kind === 'optional' || node.kind === 'variadic' ? unwrapOptionalAndVariadic(node.type) : node;
}
