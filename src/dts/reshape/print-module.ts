// Writes a trace as a file with one scope, in which each value is declared once, with all its members.
import { isClass, isFunction } from '../../code/declarations.js';
import type { Block, Tag } from '../../comments/model.js';
import { isAlias } from '../../comments/templates.js';
import type { Node } from '../../support/node.js';
import { isImportedOrDestructured, Layout } from './layout.js';
import { printClass } from './print-class.js';
import { accessText, isPlainTag, MemberPrinter } from './print-members.js';
import { SourceCopier } from './source-copier.js';
import type { Trace } from './trace.js';
import type { ImportSource, TracedValue, Variable } from './traced-value.js';

/** Gives the trace of the file that an import names, and the value that it imports. */
export type ImportFollower = (source: ImportSource) => { trace: Trace; value: TracedValue } | undefined;

export interface PrintedModule {
  readonly text: string;
  /** The names that were local to a closure of a script, and that its declarations should not make global. */
  readonly locals: ReadonlySet<string>;
  /** The names of the classes that were not written as classes. */
  readonly newClasses: ReadonlySet<string>;
}

export function printModule(trace: Trace, follow: ImportFollower): PrintedModule {
  return new ModulePrinter(trace, follow).print();
}

class ModulePrinter {
  readonly #layout: Layout;
  readonly #copier: SourceCopier;
  readonly #members: MemberPrinter;
  /** The names that a declaration of their own exports. */
  readonly #exported = new Set<string>();

  constructor(
    readonly trace: Trace,
    readonly follow: ImportFollower,
  ) {
    this.#layout = new Layout(trace, ({ specifier }) => follow({ specifier })?.value.kind === 'object');
    this.#copier = new SourceCopier(this.#layout);
    this.#members = new MemberPrinter(this.#layout, this.#copier);
  }

  print(): PrintedModule {
    const { file, bindings, format, global } = this.trace;
    const [layout, copier] = [this.#layout, this.#copier];
    const { body } = file.sourceCode.ast;
    const variables = [...bindings.keys()].sort((a, b) => startOf(a) - startOf(b));
    const patterns = new Set(variables.flatMap(({ defs: [first] }) => (isPattern(first?.node) ? [first.node] : [])));
    const typeComment = (block: Block): string =>
      copier.block(block, (tag) => isAlias(tag.section) || tag.kind === 'import', !block.mainSection);
    // The compiler emits in the order of the source, so we keep it.
    const declarations: (readonly [start: number, ...texts: string[]])[] = [
      ...body
        .filter((node) => 'source' in node && node.source)
        .map((node) => [node.range[0], copier.code(node)] as const),
      ...[...patterns].map(
        (node) => [node.range[0], `${this.#exportKeyword(node.parent)}var ${copier.code(node)};`] as const,
      ),
      ...variables.map((variable) => [startOf(variable), ...this.#declareVariable(variable)] as const),
      ...[...layout.names]
        .filter(([value, name]) => !layout.homes.has(value) && !name.includes('.'))
        .map(([value]) => [value.node?.range[0] ?? 0, ...this.#declare(value, value.blocks, '', 'var')] as const),
      ...copier.typeBlocks.map((block) => [block.start, typeComment(block)] as const),
    ];
    const statements = [
      ...(file.text.match(/^\/\/\/ *<reference .*/gm) ?? []),
      ...declarations.sort((a, b) => a[0] - b[0]).flatMap(([, ...texts]) => texts),
      ...this.#exports(),
    ];
    const declared = [
      ...variables.flatMap((variable) => layout.declaredName(variable) ?? []),
      ...layout.names.values(),
    ];
    const globals = new Set(variables.filter((variable) => this.trace.isTopLevel(variable)).map(({ name }) => name));
    const locals = declared.filter((name) => format === 'script' && !globals.has(name) && !global.members.has(name));
    const classes = [...layout.names].filter(([{ kind, node }]) => kind === 'class' && !isClass(node));
    return {
      text: statements.join('\n'),
      locals: new Set(locals),
      newClasses: new Set(classes.map(([, name]) => name)),
    };
  }

  #exportKeyword(declaration: Node): string {
    if (declaration.parent?.type !== 'ExportNamedDeclaration') return '';
    for (const { name } of this.trace.file.sourceCode.getDeclaredVariables(declaration)) this.#exported.add(name);
    return 'export ';
  }

  #declareVariable(variable: Variable): string[] {
    const name = this.#layout.declaredName(variable);
    if (name === undefined || isImportedOrDestructured(variable)) return [];
    const { value, blocks = [] } = this.trace.bindings.get(variable) ?? {};
    const { node, parent } = variable.defs[0] ?? {};
    const declaration = parent?.type === 'VariableDeclaration' ? parent : node;
    const isExported = declaration?.parent?.type === 'ExportNamedDeclaration' && name === variable.name;
    if (isExported) this.#exported.add(name);
    const head = isExported ? 'export ' : '';
    const keyword =
      declaration?.type === 'VariableDeclaration' && /^(?:let|const)$/.test(declaration.kind)
        ? declaration.kind
        : 'var';
    if (value && this.#layout.homes.get(value) === variable)
      return this.#declare(value, value.isKnown && value.blocks.length > 0 ? value.blocks : blocks, head, keyword);
    const initializer = value ? ` = ${this.#members.value(value)}` : '';
    return [`${this.#copier.comments(blocks)}${head}${keyword} ${name}${initializer};`];
  }

  #declare(value: TracedValue, blocks: readonly Block[], head: string, keyword: string): string[] {
    const [layout, members] = [this.#layout, this.#members];
    const name = layout.names.get(value) as string;
    if (value.kind === 'class') return [printClass(members, value, head)];
    const isRebuilt = layout.isRebuilt(value);
    const isObject = isRebuilt && value.kind === 'object';
    const keeps = (tag: Tag): boolean => isPlainTag(tag) && !(isObject && (tag.kind === 'type' || tag.kind === 'enum'));
    const comments = this.#copier.comments(blocks, keeps);
    const declareAs = (code: string): string => `${comments}${head}${keyword} ${name} = ${code};`;
    const { node } = value;
    if (node?.type === 'FunctionDeclaration' || (isRebuilt && isFunction(node)))
      return [comments + head + members.method(node, `function ${name}`), ...this.#assignments(name, value)];
    if (!isRebuilt) return [declareAs(members.code(value))];
    if (isObject)
      return value.mixins.length > 0
        ? [declareAs(members.literal(value))]
        : [declareAs('{}'), ...this.#assignments(name, value)];
    return this.#extend(value, head, declareAs);
  }

  #assignments(owner: string, value: TracedValue): string[] {
    if (!this.#layout.isRebuilt(value)) return [];
    return [...value.members].flatMap(([key, member]) => {
      const target = accessText(owner, key);
      const isInline = member.value && this.#layout.names.get(member.value) === target;
      const nested = isInline ? this.#assignments(target, member.value as TracedValue) : [];
      return [this.#members.assignment(owner, key, member), ...nested];
    });
  }

  /** Declares a value that comes from elsewhere and gets more members here: a subclass, a copy or an intersection. */
  #extend(value: TracedValue, head: string, declareAs: (code: string) => string): string[] {
    const [layout, members] = [this.#layout, this.#members];
    const name = layout.names.get(value) as string;
    const base = layout.newName(`${name}Base`);
    const declared = `const ${base} = ${members.code(value)};`;
    const original = value.source && this.follow(value.source);
    const isClass = original ? original.value.kind === 'class' : value.prototype?.isExtended === true;
    const typedefs = original && value.source?.name === undefined ? forwardTypedefs(original.trace, value) : [];
    if (isClass) {
      const templates = templatesOf(original?.value.blocks.at(-1)?.tags ?? []);
      const parent = typeof value.written === 'string' && !value.written.includes('(') ? value.written : base;
      const generic = templates.list && `/**\n${templates.tags}@extends {${parent}${templates.list}}\n*/\n`;
      return [declared, generic + printClass(members, value, head, parent), ...typedefs];
    }
    if (original?.value.kind !== 'object' || original.value.mixins.length > 0)
      return [declared, declareAs(`Object.assign(${base}, ${members.literal(value)})`), ...typedefs];
    const copies = [...original.value.members.keys()]
      .filter((key) => !value.members.has(key))
      .map((key) => `${accessText(name, key)} = ${accessText(base, key)};`);
    return [declared, declareAs('{}'), ...copies, ...this.#assignments(name, value), ...typedefs];
  }

  #exports(): string[] {
    const { exports, initialExports, format, global, module, file } = this.trace;
    const members = this.#members;
    if (format === 'script') {
      const aliases = [...global.members].filter(([key, { value }]) => !value || this.#layout.names.get(value) !== key);
      return aliases.map(([key, member]) => `${members.comments(member)}var ${key} = ${members.value(member.value)};`);
    }
    if (format === 'commonjs') {
      const member = module.members.get('exports');
      if (member && exports !== initialExports) {
        const isNamed = this.#layout.names.has(exports);
        return [
          isNamed ? `module.exports = ${members.value(exports)};` : members.assignment('module', 'exports', member),
        ];
      }
      const statements = [...exports.members].map(([key, each]) => members.assignment('exports', key, each));
      // Without an export, the compiler would take the file for a script.
      return [...statements, ...(statements.length > 0 ? [] : ['export {};']), ...this.#spreadExports()];
    }
    const isDefaultDeclared = file.sourceCode.ast.body.some((node) => node.type === 'ExportDefaultDeclaration');
    const statements = [...exports.members].flatMap(([key, member]) => {
      if (this.#exported.has(key)) return [];
      const name = member.value && this.#layout.names.get(member.value);
      const local = name ?? this.#variableOfExport(key);
      if (key === 'default' && isDefaultDeclared)
        return `${name ? '' : members.comments(member)}export default ${local ?? members.value(member.value)};`;
      if (local) return `export { ${local} as ${/^[\w$]+$/.test(key) ? key : JSON.stringify(key)} };`;
      return `${members.comments(member)}export var ${key} = ${members.value(member.value)};`;
    });
    return [...statements, 'export {};'];
  }

  /** The variable of an export that has no value yet. */
  #variableOfExport(key: string): string | undefined {
    const specifiers = this.trace.file.sourceCode.ast.body.flatMap((node) =>
      node.type === 'ExportNamedDeclaration' && !node.source ? node.specifiers : [],
    );
    const specifier = specifiers.find(({ exported }) => exported.type === 'Identifier' && exported.name === key);
    const variable = specifier && this.trace.variableOf(specifier.local);
    return variable && this.#layout.declaredName(variable);
  }

  /** After `Object.assign(exports, require('./a'))`, the exports of that file are exports of this one. */
  #spreadExports(): string[] {
    const { exports } = this.trace;
    return exports.mixins.flatMap((mixin) => {
      const keys = [...((mixin.source && this.follow(mixin.source))?.value.members.keys() ?? [])];
      return keys.flatMap((key) => {
        if (exports.members.has(key) || !mixin.source) return [];
        const name = this.#layout.newName(key);
        const imported = accessText(`require(${JSON.stringify(mixin.source.specifier)})`, key);
        return [`const ${name} = ${imported};`, `${accessText('exports', key)} = ${name};`];
      });
    });
  }
}

function isPattern(node: Node | undefined): node is Node {
  return node?.type === 'VariableDeclarator' && node.id.type !== 'Identifier';
}

function startOf({ identifiers }: Variable): number {
  return identifiers[0]?.range[0] ?? 0;
}

/** The type parameters among some tags, as tags without their constraints and as a list of arguments. */
function templatesOf(tags: readonly Tag[]): { tags: string; list: string } {
  const names = tags.flatMap(({ templateParameters }) => templateParameters.map(({ name }) => name.text));
  return {
    tags: names.map((name) => `@template [${name}=any]\n`).join(''),
    list: names.length > 0 ? `<${names.join(', ')}>` : '',
  };
}

/** A subclass or a copy lacks the types that the original's file exports, so we name them again. */
function forwardTypedefs({ file }: Trace, { source }: TracedValue): string[] {
  return file.allBlocks.flatMap((block) =>
    block.sections.filter(isAlias).flatMap(({ startTag, tags }) => {
      const name = startTag?.name?.text ?? '';
      if (!/^[\w$]+$/.test(name) || file.containerOf(block).type !== 'Program') return [];
      const templates = templatesOf(tags);
      return `/**\n${templates.tags}@typedef {import(${JSON.stringify(source?.specifier)}).${name}${templates.list}} ${name}\n*/`;
    }),
  );
}
