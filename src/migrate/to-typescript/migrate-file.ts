// Decides everything that changes in a file, in the order in which the decisions depend on each other.
import { isClass } from '../../code/declarations.js';
import { nodesIn } from '../../code/nodes.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Block, Tag } from '../../comments/model.js';
import type { Report } from '../../rule-factory/rule-definition.js';
import { withImports } from './added-imports.js';
import { declareAssignedProperties } from './assigned-properties.js';
import { extraArguments, inferredArguments, omittedArguments } from './calls.js';
import { CommonJsExports, exportsLeftUndeclared } from './commonjs-exports.js';
import { declareRequire } from './commonjs-globals.js';
import { declareConstructors } from './constructor-functions.js';
import { tagDeclaredValues } from './declared-values.js';
import { editsOf, type Finding, type MessageId, overlappingGroups } from './findings.js';
import { hiddenTypes } from './hidden-types.js';
import { declareIndirectFields } from './indirect-fields.js';
import { narrowedThroughCasts } from './narrowing.js';
import { annotationsOf, planMove } from './plan.js';
import { insertAtEnd } from './positions.js';
import { isJustRenamed, readingOf } from './reading.js';
import { takeOverDeclarations } from './take-over.js';
import { Translator } from './translator.js';
import { typesBesideExport } from './types-beside-export.js';
import { undeclaredProperties } from './undeclared-properties.js';

export interface Migration {
  /** Each group shares one fix. */
  readonly groups: readonly (readonly Finding[])[];
  readonly unfixable: readonly Finding[];
  /** The leading blocks that still have a type to move. */
  readonly pendingBlocks: readonly (readonly Block[])[];
}

/** After other tags, what is parsed as a name may be the first word of a description. */
const TAGS_WITH_NAMES = new Set(['callback', 'param', 'property', 'template', 'typedef']);

export function migrateFile(file: DocumentedFile): Migration {
  const translator = new Translator(file, () => annotationsOf(file));
  const blockGroups = [...new Set(file.allBlocks.map(({ leadingBlocks }) => leadingBlocks))];
  // The next pass converts these tags along with all others.
  const tagged = tagDeclaredValues(translator.own);
  if (tagged.length > 0) return { groups: [tagged], unfixable: [], pendingBlocks: blockGroups };

  const nodes = nodesIn(file.sourceCode, file.sourceCode.ast);
  const assignments = nodes.filter((node) => node.type === 'AssignmentExpression');
  const functions = nodes.filter((node) => node.type === 'FunctionDeclaration' || node.type === 'FunctionExpression');
  const kept = new Set<number>();
  const exports = CommonJsExports.of(translator);
  const declarations = [
    ...declareConstructors(translator, functions, assignments, kept),
    ...declareAssignedProperties(translator, assignments, kept),
    ...declareIndirectFields(translator, nodes.filter(isClass)),
  ];
  const hasModuleSyntax =
    file.filename.endsWith('.mts') ||
    file.sourceCode.ast.body.some(({ type }) => /^(?:TS)?(?:Import|Export)/.test(type));
  const isModule = hasModuleSyntax || exports !== undefined || translator.requires.calls.length > 0;
  const exportsTypes = isModule && !exports?.holdsTypes;
  const surroundings = { isModule, exportsTypes, kept };
  const moves = blockGroups.map((blocks) => ({ blocks, ...planMove(translator, surroundings, blocks) }));
  const tagFindings = moves.flatMap(({ tag, edits, problems }): Finding[] => [
    ...problems.map(({ kind, tag: faulty, ...data }) => ({ report: reportOn(faulty, kind, data), edits: [] })),
    ...(tag ? [{ report: reportOn(tag, 'move'), edits }] : []),
  ]);
  const fields = undeclaredProperties(translator, assignments);
  const own = takeOverDeclarations(translator, exportsTypes, tagFindings);

  const typeNames = [...moves.flatMap((move) => move.typeNames), ...own.typeNames];
  const obstacle = exports?.obstacle(typeNames);
  if (obstacle) return { groups: [], unfixable: [obstacle], pendingBlocks: blockGroups };

  // These rest on how the compiler read the JavaScript, which a later pass can no longer ask.
  const moduleFindings = (): Finding[] => convertModule(translator, exports, typeNames, hasModuleSyntax);
  const leading = [...own.findings, ...declarations];
  const reading = isJustRenamed(file) ? readingOf(file) : undefined;
  const calls = reading
    ? [
        ...omittedArguments(reading),
        ...extraArguments(translator, reading),
        ...narrowedThroughCasts(translator, reading),
      ]
    : [];
  const complete = (): Finding[] => [...leading, ...tagFindings, ...fields, ...calls, ...moduleFindings()];
  // An import would turn a script into a module.
  const addImports = (all: readonly Finding[]): Finding[] | undefined =>
    isModule ? withImports(translator, all.filter(isFixable)) : undefined;
  if (reading)
    calls.push(...inferredArguments(translator, reading, () => editsOf(addImports(complete()) ?? complete())));
  const findings = [...complete(), ...typesBesideExport(file, translator.indentStep)];
  const fixable = findings.filter(isFixable);
  const imported = addImports(fixable);
  const isWhole = imported ?? fixable.some((finding) => !tagFindings.includes(finding) && !fields.includes(finding));
  return {
    groups: isWhole ? [imported ?? fixable] : overlappingGroups(fixable),
    unfixable: [
      ...findings.filter((finding) => !isFixable(finding)),
      ...(fixable.length === 0 ? hiddenTypes(file, translator.own) : []),
    ],
    pendingBlocks: moves
      .filter(({ blocks, tag, problems }) => tag ?? (problems.length > 0 || kept.has(blocks[0]?.codeStart ?? -1)))
      .map(({ blocks }) => blocks),
  };
}

function isFixable({ edits }: Finding): boolean {
  return edits.length > 0;
}

/** Converts the `require()` calls and the exports of CommonJS. */
function convertModule(
  { file, requires }: Translator,
  exports: CommonJsExports | undefined,
  typeNames: readonly string[],
  hasModuleSyntax: boolean,
): Finding[] {
  const exported = exports?.finding(typeNames) ?? exportsLeftUndeclared(file);
  const findings = [...requires.findings(exports?.declaredRequires ?? new Set()), ...(exported ? [exported] : [])];
  const last = findings.findLast(isFixable);
  const reading = last && readingOf(file);
  if (!last || !reading) return findings;
  const importCount = requires.calls.filter(({ call }) => requires.importedBy(call)).length;
  const staysModule = hasModuleSyntax || importCount > 0 || typeNames.length > 0 || last === exported;
  // As a script, the file would share its names with every other script.
  const statements = [...declareRequire(file, reading, importCount), ...(staysModule ? [] : ['export type {};'])];
  if (statements.length === 0) return findings;
  return findings.with(findings.indexOf(last), { ...last, edits: [...last.edits, insertAtEnd(file, statements)] });
}

/** A report that underlines the tag's type, and names the tag as in `@param size`. */
function reportOn(tag: Tag, messageId: MessageId, data?: Record<string, string>): Report<MessageId> {
  const name = tag.name && TAGS_WITH_NAMES.has(tag.kind) ? ` ${tag.name.text}` : '';
  return { at: tag.type ?? tag.keyword, messageId, data: { ...data, tag: `@${tag.tagName}${name}` } };
}
