// Old code takes any number of values through `arguments`, where its comment says `names...` or `{...string} names`.
import { dottedName, type FunctionNode } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { setType } from '../../comments/edits.js';
import type { Block } from '../../comments/model.js';
import { tagsOfKind } from '../../comments/sections.js';
import { wholeOf } from '../../semantics/alternatives.js';
import { entriesOf, isVariadic } from '../../semantics/signatures/entries.js';
import { IN_COMMENT, typeOfEntry } from '../../semantics/signatures/object-literal.js';
import { categoriesOf, isOnly } from '../../semantics/type-category.js';
import { arrayType } from '../../semantics/type-text.js';
import { type Edit, replace, spanOfNode } from '../../support/span.js';
import { isIdentifierName } from '../../types/keywords.js';

/** Declares the rest parameter that the last `@param` is meant as. Returns `undefined` if it is meant as none. */
export function declareRestParameter(
  file: DocumentedFile,
  { mainSection }: Block,
  node: FunctionNode,
): Edit[] | undefined {
  const { sourceCode } = file;
  const uses =
    sourceCode
      .getScope(node)
      .set.get('arguments')
      ?.references.map(({ identifier }) => identifier) ?? [];
  const entries = mainSection && uses.length > 0 ? entriesOf(tagsOfKind(mainSection, 'param')) : [];
  const [last, index] = [entries.at(-1), entries.length - 1];
  const tag = last?.tag;
  if (!last || !tag?.name || !isIdentifierName(last.name) || node.params.at(-1)?.type === 'RestElement')
    return undefined;
  // `{string[]} names` is the whole list if the code has no parameter for it, and passes `arguments` on.
  const whole = wholeOf(tag.type);
  const isList = whole !== undefined && isOnly(categoriesOf(file, whole), 'array');
  const isPassedOn = uses.some(({ parent }) => parent.type !== 'MemberExpression');
  if (!last.isRest && !(isList && isPassedOn && index === node.params.length)) return undefined;

  const closing = sourceCode.getTokenBefore(node.body, ({ value }) => value === ')');
  const kept = node.params.slice(0, index);
  const start = kept.at(-1)?.range[1] ?? node.params[0]?.range[0] ?? closing?.range[0];
  const added = entries
    .slice(kept.length, index)
    .map(({ name }, offset) => (isIdentifierName(name) ? name : `arg${offset}`));
  if (!closing || start === undefined || kept.some((each) => dottedName(each) === last.name)) return undefined;
  const type = typeOfEntry(last, IN_COMMENT);
  return [
    setType(tag, isList && !isVariadic(tag) ? type : arrayType(type)),
    replace(tag.name.written, last.name),
    replace(
      { start, end: closing.range[0] },
      [...(kept.length > 0 ? [''] : []), ...added, `...${last.name}`].join(', '),
    ),
    // The compiler adds a rest parameter to a function that mentions `arguments`.
    ...uses.map((use) => replace(spanOfNode(use), '$arguments')),
  ];
}
