import { oncePerObject } from '../support/once-per-object.js';
import { type Edit, insertAt, remove, replace, type Span, type TextSpan } from '../support/span.js';
import { isIdentifierName } from '../types/keywords.js';
import { Scanner } from '../types/scanner.js';
import type { Tag } from './model.js';

export interface ImportBinding extends Span {
  readonly form: 'default' | 'namespace' | 'named';
  /** The name in the other module: `default` for a default import, `*` for a namespace. */
  readonly imported: string;
  readonly local: TextSpan;
}

/** The content of an `@import`, from its first binding to its path or attributes. */
export interface ImportClause extends Span {
  readonly bindings: readonly ImportBinding[];
  /** The braces around the named bindings. */
  readonly braces: Span | undefined;
  /** The text between the quotes. */
  readonly specifier: TextSpan;
  readonly hasAttributes: boolean;
}

/** The clause of an `@import`, or `undefined` if it is malformed. */
export const importClauseOf = oncePerObject(({ description }: Tag) => parseImportClause(description));

function parseImportClause({ text, start: offset }: TextSpan): ImportClause | undefined {
  const scanner = new Scanner(text);
  const bindings: ImportBinding[] = [];
  const spanFrom = (start: number): Span => ({ start: offset + start, end: offset + scanner.previousEnd });
  const bind = (form: ImportBinding['form'], imported: string, start: number): boolean => {
    if (!scanner.isKind('word')) return false;
    const local = scanner.next();
    bindings.push({ form, imported, local: { text: local.text, ...spanFrom(local.start) }, ...spanFrom(start) });
    return true;
  };
  const bindNamed = (): boolean => {
    const { start } = scanner;
    if (scanner.is('type') && scanner.lookAhead(() => scanner.isKind('word') && !scanner.is('as'))) scanner.next();
    const imported = scanner.isKind('string') ? scanner.token.slice(1, -1) : scanner.token;
    if (scanner.isNext('as')) {
      scanner.next();
      scanner.next();
    }
    return bind('named', imported, start);
  };

  let braces: Span | undefined;
  const hasOnlyDefault = bind('default', 'default', scanner.start) && !scanner.take(',');
  const { start } = scanner;
  if (!hasOnlyDefault && scanner.take('{')) {
    while (!scanner.is('}') && bindNamed() && scanner.take(','));
    if (!scanner.take('}')) return undefined;
    braces = spanFrom(start);
  } else if (!hasOnlyDefault && !(scanner.take('*') && scanner.take('as') && bind('namespace', '*', start))) {
    return undefined;
  }
  if (!scanner.take('from') || !scanner.isKind('string')) return undefined;
  const quoted = scanner.next();
  const specifier = { start: offset + quoted.start + 1, end: offset + quoted.end - 1, text: quoted.text.slice(1, -1) };
  const hasAttributes = scanner.is('with') && scanner.isNext('{') && scanner.take('with') && scanner.skipBrackets();
  return { bindings, braces, specifier, hasAttributes, ...spanFrom(0) };
}

/** A binding that a fix will add. */
export interface NewBinding {
  readonly imported: string;
  readonly local: string;
}

/**
 * Formats the text between `@import` and `from`. Each result needs its own tag: not every compiler can emit
 * `A, { B }`, and a default that stands with others is written `default as A`.
 */
export function writeBindings(bindings: readonly NewBinding[]): string[] {
  const namespaces = bindings.filter(({ imported }) => imported === '*').map(({ local }) => `* as ${local}`);
  const named = bindings.filter(({ imported }) => imported !== '*');
  const [first, another] = named;
  if (!first) return namespaces;
  return [first.imported === 'default' && !another ? first.local : `{ ${writeNamed(named)} }`, ...namespaces];
}

function writeNamed(bindings: readonly NewBinding[]): string {
  const write = ({ imported, local }: NewBinding): string =>
    imported === local ? local : `${isIdentifierName(imported) ? imported : JSON.stringify(imported)} as ${local}`;
  return bindings.map(write).join(', ');
}

/**
 * Adds bindings to a clause. Returns `undefined` if any binding is a namespace, because `* as name` cannot be combined
 * with braces.
 */
export function addBindings(clause: ImportClause, added: readonly NewBinding[]): Edit[] | undefined {
  const { bindings, braces } = clause;
  if ([...bindings, ...added].some(({ imported }) => imported === '*')) return undefined;
  if (added.length === 0) return [];
  const last = bindings.at(-1);
  if (last?.form === 'named') return [insertAt(last.end, `, ${writeNamed(added)}`)];
  const start = last?.start ?? clause.start;
  const own = bindings.map(({ imported, local }) => ({ imported, local: local.text }));
  return [replace({ start, end: (braces ?? last ?? clause).end }, `{ ${writeNamed([...own, ...added])} }`)];
}

/** Removes some of a clause's bindings, with their commas. At least one has to stay. */
export function removeBindings({ bindings, braces }: ImportClause, removed: ReadonlySet<ImportBinding>): Edit[] {
  const [first] = bindings;
  const named = bindings.filter(({ form }) => form === 'named');
  const second = braces ?? bindings[1];
  const edits =
    first?.form === 'default' && second && removed.has(first)
      ? [remove({ start: first.start, end: second.start })]
      : [];
  const lastKept = named.findLastIndex((binding) => !removed.has(binding));
  if (lastKept < 0)
    return edits.length === 0 && first && second ? [remove({ start: first.end, end: second.end })] : edits;
  for (const [index, binding] of named.entries()) {
    if (index > lastKept) edits.push(remove({ start: (named[index - 1] as Span).end, end: binding.end }));
    else if (removed.has(binding)) edits.push(remove({ start: binding.start, end: (named[index + 1] as Span).start }));
  }
  return edits;
}
