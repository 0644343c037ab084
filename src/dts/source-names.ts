// Works out the names that a source file's comments and code get in its declarations.
import { thisOwnerOf } from '../code/constructors.js';
import { owningClass } from '../code/declarations.js';
import { holderOf, keysInCode, nameInCode } from '../code/names.js';
import type { DocumentedFile } from '../comments/documented-file.js';
import type { Block } from '../comments/model.js';
import type { Node } from '../support/node.js';

/** The name of a statement or a member with that of its owner: `A.b` for the method `b` of `A`, and for `this.b`. */
function qualifiedNameOf(node: Node): string | undefined {
  const keys = keysInCode(node);
  if (keys?.[0] !== 'this' && !('key' in node)) return keys?.join('.');
  const scope = 'key' in node ? node : thisOwnerOf(node.parent);
  const owner = scope && (owningClass(scope) ?? (scope === node ? node.parent : scope));
  const holder = owner && holderOf(owner);
  const ownerName = nameInCode(owner) ?? (holder && holder !== node ? qualifiedNameOf(holder) : undefined);
  return [ownerName, keys?.at(-1)].filter((name) => name !== undefined).join('.');
}

export interface NamedBlock {
  readonly block: Block;
  /** The parts of the name, without `prototype` and `module.exports`, as in `['Queue', 'push']`. */
  readonly path: readonly string[];
  readonly isType: boolean;
}

/** Lists each block under the name of the code below it, and under the name of each of its typedefs. */
export function namedBlocksOf(file: DocumentedFile): NamedBlock[] {
  return file.allBlocks.flatMap((block) => {
    const node = file.nodeAfter(block);
    return block.sections.map(({ kind, startTag }) => {
      const isType = kind === 'typedef' || kind === 'callback';
      const name = (isType ? startTag?.name?.text : undefined) ?? (node && qualifiedNameOf(node)) ?? '';
      return {
        block,
        isType,
        path: name.split(/[.~]/).filter((part) => !/^(?:prototype|module|exports|)$/.test(part)),
      };
    });
  });
}
