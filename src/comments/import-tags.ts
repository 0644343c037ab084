import type { Span, TextSpan } from '../span.js';
import { Scanner } from '../types/scanner.js';
import type { Tag } from './model.js';

export interface ImportBinding extends Span {
  readonly form: 'default' | 'namespace' | 'named';
  /** The name in the other module: `default` for a default import, `*` for a namespace. */
  readonly imported: string;
  readonly local: TextSpan;
}

/** What an `@import` says, from its first binding to its path or attributes. */
export interface ImportClause extends Span {
  readonly bindings: readonly ImportBinding[];
  /** The braces around the named bindings. */
  readonly braces: Span | undefined;
  /** The text between the quotes. */
  readonly specifier: TextSpan;
  readonly hasAttributes: boolean;
}

const clauses = new WeakMap<Tag, ImportClause | undefined>();

/** The clause of an `@import`, or nothing when it is malformed. */
export function importClauseOf(tag: Tag): ImportClause | undefined {
  if (!clauses.has(tag)) clauses.set(tag, parseImportClause(tag.description));
  return clauses.get(tag);
}

export function parseImportClause({ text, start: offset }: TextSpan): ImportClause | undefined {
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
