// In TypeScript only `export =` exports anything from CommonJS. It takes the place of `module.exports =` where that
// emits the same code. Otherwise the assignments stay, and declarations that emit nothing describe them.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName } from '../../code/declarations.js';
import { globalReferences, isEsModule, topLevelVariables } from '../../code/variables.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { declarationOf } from '../../semantics/signatures/signature-text.js';
import { signaturesIn } from '../../semantics/signatures/written-signature.js';
import { formatVersions, versionsWith } from '../../settings/compiler-behaviours.js';
import type { Node } from '../../support/node.js';
import { type Edit, replace } from '../../support/span.js';
import { parenthesizeIfNeeded } from '../../types/precedence.js';
import { AssignedTypes, assignmentOf } from './assigned-types.js';
import { assertionOf } from './casts.js';
import { declareGlobals } from './commonjs-globals.js';
import { ExportList, exportsOf } from './export-list.js';
import type { Finding } from './findings.js';
import { formatBody, insertAtEnd } from './positions.js';
import { isUnmigrated, type Reading, readingOf } from './reading.js';
import type { Translator } from './translator.js';
import { typeTagsOf } from './value-tags.js';

/** How a file's exports are declared. */
interface Form {
  /** What follows `export =` at the end of the file, or `undefined` if that replaces the assignment. */
  readonly exported: string | undefined;
  /** Whether the assigned value gets some of its declared properties only later. */
  readonly isExtended?: boolean;
  /** The statements, given the line that exports the file's types, if it has any. */
  readonly declare: (types: readonly string[]) => string[];
  /** The exported class expression, which no namespace can merge with. */
  readonly classExpression?: TSESTree.ClassExpression;
}

export class CommonJsExports {
  /** The `require()` calls that need no assertion, because the declarations give their types. */
  readonly declaredRequires = new Set<Node>();
  readonly #assignments: readonly TSESTree.AssignmentExpression[];
  readonly #list: ExportList;
  readonly #types: AssignedTypes;
  readonly #form: Form | undefined;

  /** Returns `undefined` for a file that exports nothing in this way. */
  static of(translator: Translator): CommonJsExports | undefined {
    const { file } = translator;
    const uses = undeclaredExports(file);
    if (uses.length === 0) return undefined;
    const reading = isUnmigrated(file) ? readingOf(file) : undefined;
    const isExporting = reading && (uses.some(isAssigned) || exportsOf(reading).named.length > 0);
    return isExporting ? new CommonJsExports(translator, reading, uses) : undefined;
  }

  private constructor(
    private readonly translator: Translator,
    private readonly reading: Reading,
    /** Every `module.exports` and `exports`. */
    private readonly uses: readonly Node[],
  ) {
    this.#assignments = uses.flatMap((use) =>
      use.type === 'MemberExpression' && use.parent.type === 'AssignmentExpression' && use.parent.left === use
        ? [use.parent]
        : [],
    );
    this.#types = new AssignedTypes(translator, reading, reading.source);
    this.#list = new ExportList(translator, reading, this.#types, this.declaredRequires);
    // A file that tests for `module` may run where there is none, and `export =` would then throw.
    const isGuarded = [...uses, ...globalReferences(translator.file, 'module')].some(
      ({ parent }) => parent?.type === 'UnaryExpression',
    );
    this.#form = isGuarded ? undefined : this.#chooseForm();
    if (this.#form?.exported === undefined) this.declaredRequires.clear();
    else this.#types.commit();
  }

  /** Whether the file's types are exported from a namespace, and so must not say `export` themselves. */
  get holdsTypes(): boolean {
    return this.#form !== undefined;
  }

  /** The report on a class expression that is exported along with anything else. The file must then stay as it is. */
  obstacle(typeNames: readonly string[]): Finding | undefined {
    const node = this.#form?.classExpression;
    if (!node || (typeNames.length === 0 && this.#form.exported === undefined)) return undefined;
    const at = this.translator.file.sourceCode.getFirstToken(node) ?? node;
    const data = { name: node.id?.name ?? 'Name', versions: formatVersions(versionsWith('rejectsTypesBesideExport')) };
    return { report: { at, messageId: 'exportedClassExpression', data }, edits: [] };
  }

  #chooseForm(): Form | undefined {
    const { translator } = this;
    const { file } = translator;
    const { whole, named } = exportsOf(this.reading);
    const namespace = (name: string, lines: readonly string[]): string[] =>
      lines.length > 0 ? [formatBody(`declare namespace ${name}`, lines, translator.indentStep)] : [];
    const aliasOf = (name: string, types: readonly string[]): string[] => [
      ...namespace(name, types),
      ...namespace('module', [`export { ${name} as exports };`]),
    ];
    const [assignment, second] = this.#assignments;
    let value = second ? undefined : assignment?.right;
    while (value?.type === 'AssignmentExpression') value = value.right;
    const hasTypeTag = assignment !== undefined && typeTagsOf(file).has(assignment.range[0]);
    const hasTypes = ['typedef', 'callback'].some((kind) => file.tagKinds.has(kind)) || translator.own.exportsTypes;
    const canReplace = this.#canReplace(value);

    const ambient = translator.own.ambientExport;
    if (ambient !== undefined) return { exported: 'module.exports', declare: (types) => aliasOf(ambient, types) };

    const variable = value?.type === 'Identifier' && !hasTypeTag ? topLevelVariables(file).get(value.name) : undefined;
    if (variable && variable.references.every((reference) => reference.init ?? !reference.isWrite())) {
      const definition = variable.defs[0];
      const canHoldValues = definition?.type === 'ClassName' || definition?.type === 'FunctionName';
      const init = definition?.node.type === 'VariableDeclarator' ? definition.node.init : null;
      const isImport = init !== null && translator.requires.calls.some(({ call }) => call === init);
      const lines =
        (canHoldValues || named.length === 0) && !(isImport && hasTypes) ? this.#list.linesFor(named) : undefined;
      const { name } = variable;
      if (lines)
        return { exported: canReplace ? undefined : name, declare: (types) => namespace(name, [...lines, ...types]) };
    }

    const needsAlias =
      !hasTypes && named.length === 0 && !(canReplace && value && this.#list.requiresBareFunction(value));
    const imported = value && needsAlias ? this.#list.importOf(value) : undefined;
    if (imported !== undefined) return { exported: 'module.exports', declare: () => aliasOf(imported, []) };

    const isObject = value?.type === 'ObjectExpression' && !hasTypeTag;
    const wholeType = whole && this.reading.checker.getTypeOfSymbol(whole);
    const members = [
      ...new Map([...(wholeType?.getProperties() ?? []), ...named].map((each) => [each.name, each])).values(),
    ];
    const needsNamespace =
      isObject && members.some((member) => this.#list.isType(member) || this.#list.isConstant(member));
    const isExtended = named.some(({ declarations = [] }) => declarations.some((each) => assignmentOf(each)));
    if (value?.type === 'ClassExpression')
      return { exported: canReplace ? undefined : 'module.exports', declare: () => [], classExpression: value };
    if (canReplace && !hasTypes && !needsNamespace) return { exported: undefined, declare: () => [] };

    if (isObject || !whole) {
      const lines = this.#list.linesFor(members);
      const name = this.uses.some(({ type }) => type === 'MemberExpression') ? 'module.exports' : 'exports';
      const isEmpty = lines?.length === 0 && name === 'module.exports';
      if (!isEmpty && (isObject || named.length > 0))
        return lines && { exported: name, isExtended, declare: (types) => namespace(name, [...lines, ...types]) };
    }

    // The compiler records nothing for `module.exports = {}`.
    const type = whole ? this.#types.typeOf(whole) : isObject ? '{}' : undefined;
    if (type === undefined) return undefined;
    // A function merges with a namespace of values, and a variable only with one of types.
    const [signature, overload] = (isExtended && signaturesIn(type)) || [];
    const isFunction = signature !== undefined && overload === undefined;
    const lines = isFunction ? this.#list.linesFor(members) : [];
    const extension = isExtended && !isFunction ? this.#types.objectOf(named) : '';
    if (!lines || extension === undefined) return undefined;
    const head = isFunction
      ? declarationOf('function exports', signature)
      : `let exports: ${extension ? `${parenthesizeIfNeeded(type, 'intersection')} & ${extension}` : type};`;
    const inner = (types: readonly string[]): string[] =>
      namespace('exports', [...lines, ...types]).map((text) => text.replace('declare ', ''));
    return { exported: 'module.exports', isExtended, declare: (types) => namespace('module', [head, ...inner(types)]) };
  }

  /** Some compilers emit `export =` at the end of the file, so nothing that follows it may depend on it. */
  #canReplace(value: Node | undefined): boolean {
    const statement = this.#assignments[0]?.parent;
    if (this.uses.length > 1 || statement?.type !== 'ExpressionStatement' || statement.parent.type !== 'Program')
      return false;
    const isLater = ({ range }: Node): boolean => range[0] >= statement.range[1];
    if (
      statement.parent.body.filter(isLater).every(({ type }) => /^(?:FunctionDeclaration|EmptyStatement)$/.test(type))
    )
      return true;
    return value?.type === 'Identifier' && !globalReferences(this.translator.file, 'require').some(isLater);
  }

  finding(typeNames: readonly string[]): Finding {
    const { file } = this.translator;
    const [first] = this.uses as [Node];
    const report = reportOn(file, first);
    if (!this.#form) return { report, edits: [] };
    const { exported, isExtended, declare } = this.#form;
    const names = [...new Set(typeNames)];
    const declarations = declare(names.length > 0 ? [`export type { ${names.join(', ')} };`] : []);
    const edits: Edit[] =
      exported === undefined ? [replace({ start: first.range[0], end: first.range[1] }, 'export')] : [];
    if (isExtended)
      edits.push(...this.#assignments.flatMap(({ right }) => assertionOf(right, 'typeof module.exports')));
    const ending =
      exported === undefined ? [] : [...declareGlobals(file, this.reading, exported), `export = ${exported};`];
    const statements = [...(exported === undefined ? [] : this.#list.imports), ...declarations, ...ending];
    return { report, edits: statements.length > 0 ? [...edits, insertAtEnd(file, statements)] : edits };
  }
}

/** Every `module.exports` and `exports` of a file that has no other exports. */
function undeclaredExports(file: DocumentedFile): Node[] {
  if (isEsModule(file) || file.sourceCode.ast.body.some(({ type }) => type === 'TSExportAssignment')) return [];
  const modules = globalReferences(file, 'module').flatMap(({ parent }) =>
    parent && dottedName(parent) === 'module.exports' ? [parent] : [],
  );
  return [...modules, ...globalReferences(file, 'exports')].sort((a, b) => a.range[0] - b.range[0]);
}

/** Exports that could not be declared are still reported once the rest of the file is migrated. */
export function exportsLeftUndeclared(file: DocumentedFile): Finding | undefined {
  const use = undeclaredExports(file).find(isAssigned);
  return use && { report: reportOn(file, use), edits: [] };
}

/** Whether a node, or a property of it, is the target of an assignment. */
function isAssigned(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === 'AssignmentExpression') return parent.left === node;
  return parent?.type === 'MemberExpression' && parent.object === node && isAssigned(parent);
}

function reportOn({ sourceCode }: DocumentedFile, use: Node): Finding['report'] {
  return { at: use, messageId: 'undeclaredExports', data: { name: sourceCode.getText(use) } };
}
