// Decides how each block of a file is converted.
import type { TSESTree } from '@typescript-eslint/utils';
import { declaredSignature, declaredValue, isClass, isFunction } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Block, Section, Tag } from '../../comments/model.js';
import { findTag, tagsOfKind } from '../../comments/sections.js';
import { typedefsOf } from '../../names/typedefs.js';
import type { WrittenSignature } from '../../semantics/signatures/written-signature.js';
import type { Edit } from '../../support/span.js';
import { convertClass, convertModifiers } from './classes.js';
import { declareProperty } from './constructor-properties.js';
import { Conversion, type Problem } from './conversion.js';
import { convertSignature } from './functions.js';
import { annotateImplementation, convertOverload } from './overloads.js';
import { indentOf, startWithComments } from './positions.js';
import type { Translator } from './translator.js';
import { convertEnum, convertTypedef, importStatements, type Placement } from './type-declarations.js';
import { convertSatisfies, convertTypeTags } from './values.js';

type Node = TSESTree.Node;

/** Tags that give the type of the documented node, in at least one JSDoc dialect. */
const VALUE_KINDS = new Set(['type', 'constant', 'member', 'define', 'private', 'protected', 'public', 'package']);
const SIGNATURE_KINDS = new Set(['param', 'returns', 'this']);
const STATEMENT_LISTS = new Set(['Program', 'BlockStatement', 'StaticBlock', 'TSModuleBlock']);

/** The conversion of a node's leading blocks. They are converted together, because overloads can span several. */
export interface Move {
  /** The first tag that moves into the code, or `undefined` if none does. */
  readonly tag: Tag | undefined;
  readonly edits: readonly Edit[];
  readonly problems: readonly Problem[];
  /** The names of the types that the edits declare at the top level. */
  readonly typeNames: readonly string[];
}

/** What the rest of the file means for the conversion of each block. */
export interface Surroundings extends Omit<Placement, 'isTopLevel'> {
  /** The code, by where it starts, whose tags stay until someone has rewritten it. */
  readonly kept: ReadonlySet<number>;
}

export class Planner {
  readonly #typedefNames: ReadonlyMap<Section, string | undefined>;

  constructor(
    private readonly file: DocumentedFile,
    private readonly translator: Translator,
    private readonly surroundings: Surroundings,
  ) {
    this.#typedefNames = new Map(typedefsOf(file).map(({ section, name }) => [section, name?.text.split('<', 1)[0]]));
  }

  plan(leadingBlocks: readonly Block[]): Move {
    const { file, translator } = this;
    const conversions = leadingBlocks.map((block) => new Conversion(file, block, translator));
    const overloads = conversions.flatMap((conversion) => this.#convertSections(conversion));
    const documenting = conversions.findLast(
      ({ block }) =>
        !this.surroundings.kept.has(block.codeStart) && block.mainSection?.tags.some(({ kind }) => kind !== 'import'),
    );
    const node = leadingBlocks[0] && file.nodeAfter(leadingBlocks[0]);
    const hasOwnTypes =
      documenting?.block.mainSection && this.#convertMainSection(documenting, documenting.block.mainSection, node);
    const last = conversions.at(-1);
    const implementation = declaredSignature(node);
    const tag = conversions.find(({ firstMoved }) => firstMoved)?.firstMoved;
    if (
      last &&
      tag &&
      !hasOwnTypes &&
      isFunction(implementation) &&
      hasNoAnnotations(implementation) &&
      overloads.length > 0
    ) {
      if (overloads.every((each) => each !== undefined)) annotateImplementation(last, tag, implementation, overloads);
    }

    const problems = conversions.flatMap((conversion) => conversion.problems);
    // Converting only some of a function's overloads would change its type.
    const isBlocked = problems.some(({ kind }) => kind === 'disagrees') || overloads.includes(undefined);
    if (!tag || isBlocked) return { tag: undefined, edits: [], problems, typeNames: [] };
    const edits = conversions.flatMap((conversion) => (conversion.firstMoved ? conversion.commentEdits() : []));
    return {
      tag,
      edits: [...edits, ...conversions.flatMap(({ codeEdits }) => codeEdits)],
      problems,
      typeNames: conversions.flatMap(({ typeNames }) => typeNames),
    };
  }

  /**
   * Converts the imports, typedefs and overloads of a block. Returns the overloads' signatures, with `undefined` for
   * each one that cannot be converted.
   */
  #convertSections(conversion: Conversion): (WrittenSignature | undefined)[] {
    const { block, statements } = conversion;
    const statement = this.#statementAround(block);
    const list = statement?.parent ?? this.file.containerOf(block);
    const placement = { ...this.surroundings, isTopLevel: list.type === 'Program' };
    const imports = tagsOfKind(block, 'import').flatMap((tag) => importStatements(conversion, tag, placement));
    if (placement.isTopLevel) statements.push(...imports);
    else this.#insertBefore(conversion, this.#topLevelStatement(block), imports);
    for (const section of block.sections) {
      if (section.kind === 'typedef' || section.kind === 'callback')
        convertTypedef(conversion, section, this.#typedefNames.get(section), placement);
    }
    const directive = this.file.sourceCode.ast.body.findLast(
      (each) => 'directive' in each && each.directive !== undefined,
    );
    // A statement before a directive would turn that into a plain string.
    if (directive && block.start < directive.range[0])
      conversion.insert(
        directive.range[1],
        statements
          .splice(0)
          .map((text) => `\n${text}`)
          .join(''),
      );
    else if (statement) this.#insertBefore(conversion, statement, statements.splice(0));
    const node = declaredSignature(this.file.nodeAfter(block));
    return block.sections
      .filter(({ kind }) => kind === 'overload')
      .map((section) => convertOverload(conversion, section, node));
  }

  /** Converts the tags that document the node. Returns whether any gives its type or a part of its signature. */
  #convertMainSection(conversion: Conversion, mainSection: Section, node: Node | undefined): boolean {
    const value = node && declaredValue(node);
    const typed = mainSection.tags.filter(({ kind, type }) => type && VALUE_KINDS.has(kind));
    const signatureTag = mainSection.tags.find(({ kind, type }) => type && SIGNATURE_KINDS.has(kind));
    const signature = declaredSignature(node ?? this.file.nodeInParentheses(conversion.block));
    if (node?.type === 'MethodDefinition' || node?.type === 'PropertyDefinition') convertModifiers(conversion, node);
    const modifier = mainSection.tags.find(
      ({ kind }) => kind === 'private' || kind === 'protected' || kind === 'readonly',
    );
    if (typed.length > 0) convertTypeTags(conversion, typed, node);
    else if (modifier && node && !signatureTag) declareProperty(conversion, modifier, undefined, node);

    const template = findTag(mainSection, 'template');
    if (signature && (typed.length === 0 || signatureTag)) {
      if (typed.length === 0 || !isDeclarationOrMethod(signature)) convertSignature(conversion, mainSection, signature);
      else if (signatureTag)
        conversion.reportUntranslatable(signatureTag, '`@type` already gives the function its signature');
    } else if (isClass(value)) {
      convertClass(conversion, mainSection, value);
      const constructor = value.body.body.find(
        (member) => member.type === 'MethodDefinition' && member.kind === 'constructor',
      );
      const parameters = { ...mainSection, tags: tagsOfKind(mainSection, 'param') };
      const target =
        constructor && this.file.blockOf(constructor) === undefined ? declaredSignature(constructor) : undefined;
      if (target) convertSignature(conversion, parameters, target);
      else if (signatureTag)
        conversion.reportUntranslatable(signatureTag, 'it is on a class and not on its constructor');
    } else if (signatureTag ?? (template?.type && template)) {
      conversion.reportUntranslatable(signatureTag ?? (template as Tag), 'no function follows the comment');
    }
    for (const tag of tagsOfKind(mainSection, 'satisfies')) convertSatisfies(conversion, tag, node);
    for (const tag of tagsOfKind(mainSection, 'enum'))
      if (tag.type ?? tag.description.isEmpty) convertEnum(conversion, tag, node);
    return signatureTag !== undefined || typed.length > 0;
  }

  /** The statement that contains the block, or `undefined` if the block is between statements. */
  #statementAround(block: Block): Node | undefined {
    let node = this.file.containerOf(block);
    if (STATEMENT_LISTS.has(node.type)) return undefined;
    while (node.parent && !STATEMENT_LISTS.has(node.parent.type)) node = node.parent;
    return node;
  }

  #topLevelStatement({ start }: Block): Node | undefined {
    return this.file.sourceCode.ast.body.find(({ range }) => range[1] > start);
  }

  #insertBefore(conversion: Conversion, statement: Node | undefined, texts: readonly string[]): void {
    if (!statement || texts.length === 0) return;
    const lineBreak = `\n${indentOf(this.file, statement)}`;
    conversion.insert(
      startWithComments(this.file, statement),
      `${texts.join('\n')}\n`.replaceAll('\n', () => lineBreak),
    );
  }
}

function hasNoAnnotations({ params, returnType }: TSESTree.FunctionLike): boolean {
  return !returnType && params.every((parameter) => !('typeAnnotation' in parameter && parameter.typeAnnotation));
}

function isDeclarationOrMethod(node: Node): boolean {
  return (
    node.type === 'FunctionDeclaration' ||
    node.parent?.type === 'MethodDefinition' ||
    (node.parent?.type === 'Property' && node.parent.method)
  );
}
