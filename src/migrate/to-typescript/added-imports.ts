// Writes one import for a module that the edits would name again and again, as in `import('./a.js').Name`.
import { isEsModule } from '../../code/variables.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { addTo } from '../../support/add-to.js';
import type { Edit } from '../../support/span.js';
import { ts } from '../../types/compiler.js';
import { isIdentifierName, RESERVED_WORDS, TYPE_KEYWORDS, wordsIn } from '../../types/keywords.js';
import type { Finding } from './findings.js';
import { insertAtTop } from './positions.js';
import { readingOf } from './reading.js';
import type { Translator } from './translator.js';
import { importedNamesIn, joinImports, typeImports } from './type-imports.js';

/** An `import()` type, or a comment, in which one is only text. */
const IMPORT_TYPE = /\/\*[^]*?\*\/|(typeof )?import\((['"])([^'"\n]*)\2\)(?:\.([\p{ID_Continue}$]+))?/gu;

interface Mention {
  readonly specifier: string;
  readonly quote: string;
  readonly isQuery: boolean;
  /** The first name after the module. */
  readonly name: string | undefined;
}

/** The findings with the imports that they need, or `undefined` if nothing is to be added or joined. */
export function withImports(translator: Translator, findings: readonly Finding[]): Finding[] | undefined {
  const { file } = translator;
  const edits = findings.flatMap((finding) => finding.edits);
  const plan = planImports(translator, edits);
  const added = plan.lines.length > 0 ? [insertAtTop(file, plan.lines.join('\n'))] : [];
  const shortened = findings.map((finding, index) => [
    ...(index === 0 ? added : []),
    ...finding.edits.map((edit) => ({
      ...edit,
      text: replaceMentions(edit.text, (mention) => shorten(plan, mention)),
    })),
  ]);
  const joined = joinImports(file.text, shortened.flat());
  const result = findings.map((finding, index) => ({
    ...finding,
    edits: (shortened[index] ?? []).map((edit) => joined.get(edit) ?? edit),
  }));
  return result.flatMap((finding) => finding.edits).every(({ text }, index) => text === edits[index]?.text)
    ? undefined
    : result;
}

function replaceMentions(text: string, replacer: (mention: Mention) => string | undefined): string {
  return text.replaceAll(IMPORT_TYPE, (written, ...[query, quote, specifier, name]: (string | undefined)[]) =>
    quote && specifier !== undefined
      ? (replacer({ specifier, quote, isQuery: query !== undefined, name }) ?? written)
      : written,
  );
}

/** What stands for each module, and for each of their types. */
interface Plan {
  readonly lines: string[];
  readonly aliases: Map<string, string>;
  /** The specifier of each name that is imported by itself. */
  readonly names: Map<string | undefined, string>;
}

function planImports(translator: Translator, edits: readonly Edit[]): Plan {
  const bySpecifier = new Map<string, Mention[]>();
  const collect = (mention: Mention): string => (addTo(bySpecifier, mention.specifier, mention), '');
  const otherText = edits.map(({ text }) => replaceMentions(text, collect)).join('\n');
  const plan: Plan = { lines: [], aliases: new Map(), names: new Map() };
  const isUnused = unusedNamesOf(translator, otherText);
  const isFree = (name: string): boolean =>
    !plan.names.has(name) && ![...plan.aliases.values()].includes(name) && isUnused(name);
  for (const [specifier, mentions] of bySpecifier) {
    const source = `${mentions[0]?.quote}${specifier}${mentions[0]?.quote}`;
    const existing = translator.requires.nameOfImport(specifier);
    const imported = importedNamesIn(otherText, specifier);
    const isRepeated = mentions.length > 1 || imported.size > 0;
    const types = mentions.flatMap(({ isQuery, name }) => (isQuery || name === undefined || existing ? [] : name));
    const added = [...new Set(types)].filter(
      (name) => (isRepeated || translator.printedNames.has(name)) && isFree(name),
    );
    for (const name of [...added, ...imported]) plan.names.set(name, specifier);
    plan.lines.push(
      ...typeImports(
        added.sort().map((name) => ({ imported: name, local: name })),
        source,
      ),
    );

    // `typeof import('a')`, or a type whose name is taken, needs a name for the whole module.
    const rest = mentions.filter(({ isQuery, name }) => isQuery || plan.names.get(name) !== specifier);
    const alias = nameOfModule(specifier);
    const line = rest.length > 1 && isFree(alias) ? moduleImport(translator.file, alias, source, rest) : undefined;
    if (existing ?? line) plan.aliases.set(specifier, existing ?? alias);
    if (line && !existing) plan.lines.push(line);
  }
  return plan;
}

function shorten({ aliases, names }: Plan, { specifier, isQuery, name }: Mention): string | undefined {
  if (!isQuery && names.get(name) === specifier) return name;
  const alias = aliases.get(specifier);
  return alias && `${isQuery ? 'typeof ' : ''}${alias}${name ? `.${name}` : ''}`;
}

function moduleImport(
  file: DocumentedFile,
  alias: string,
  source: string,
  mentions: readonly Mention[],
): string | undefined {
  if (!isEsModule(file)) return `import type ${alias} = require(${source});`;
  // `import * as a` is no type, whereas a bare `import('a')` is the class that the module assigns.
  return mentions.every(({ isQuery, name }) => isQuery || name)
    ? `import type * as ${alias} from ${source};`
    : undefined;
}

/** `lineReaderModule` for `./line-reader.js`. */
function nameOfModule(specifier: string): string {
  const parts = specifier.replace(/\.\w+$/, '').split('/');
  const stem = parts.findLast((part) => !/^(?:\.*|index)$/.test(part)) ?? 'index';
  const name = stem.replaceAll(/[^\w$]+(.?)/g, (_, first: string) => first.toUpperCase());
  return isIdentifierName(name) ? `${name}Module` : 'importedModule';
}

/** Tells whether a name means nothing in the file, in the new text, or as a global. */
function unusedNamesOf({ file }: Translator, newText: string): (name: string) => boolean {
  const variables = (file.sourceCode.scopeManager?.scopes ?? []).flatMap((scope) => [...scope.set.keys()]);
  // What follows a dot is a member, and what is in a comment or in quotes is text.
  const code = newText.replaceAll(/\/\*[^]*?\*\/|(['"]).*?\1|(?<!\.)\.[\p{ID_Continue}$]+/gu, ' ');
  const taken = new Set([...variables, ...wordsIn(code), ...TYPE_KEYWORDS, ...RESERVED_WORDS]);
  return (name) =>
    !taken.has(name) && readingOf(file)?.checker.resolveName(name, undefined, ts.SymbolFlags.All, false) === undefined;
}
