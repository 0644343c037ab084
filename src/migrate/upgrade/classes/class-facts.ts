// What other files need to know of a constructor, to decide on its hierarchy. It is plain data.
import { isConstructor, usageOf } from '../../../code/constructors.js';
import { isClass, isPlainFunction, memberKindOf } from '../../../code/declarations.js';
import { type DocumentedFile, oncePerFile } from '../../../comments/documented-file.js';
import { parseFile } from '../../../comments/parse-file.js';
import { attempt } from '../../../project/disk.js';
import type { Node } from '../../../support/node.js';
import { applyEdits } from '../../../support/span.js';
import { constructorOf } from '../code-forms.js';
import { NOTHING, type Slot } from '../flow/steps.js';
import { type Hazard, hazardAt } from '../hazards.js';
import { rewriteClasses } from './class-edits.js';
import { findLocalHazard, findResult } from './local-hazards.js';
import { type OldClass, oldClassesOf } from './old-classes.js';
import { parentCallsOf } from './parent-calls.js';
import { placementsOf } from './placement.js';
import { needsSloppyThis } from './strict-mode.js';

const RULE_NAME = 'upgrade-constructors';
const DIRECTIVE = /^\s*eslint-disable(-next-line|-line)?(?=\s|$)([^]*)/;

export interface ClassFacts {
  readonly name: string;
  readonly start: number;
  readonly line: number;
  readonly isClass: boolean;
  /** It is `NOTHING` without a parent. */
  readonly parent: Slot;
  readonly callsParent: boolean;
  /** Whether `constructor` leads elsewhere, as it does after `A.prototype = {}`. */
  readonly lacksConstructor: boolean;
  /** Whether a member that `for…in` lists becomes one that it skips. */
  readonly hidesMembers: boolean;
  /** The offsets of the functions that become methods. */
  readonly methods: readonly number[];
  /** Those of them that use `this` in sloppy mode. */
  readonly sloppyMethods: readonly number[];
  /** Only its `this` makes it a constructor. `module.exports = function () { this.a = 1; }` may be a plugin. */
  readonly isDoubtful: boolean;
  readonly isDisabled: boolean;
  readonly hazard: Hazard | undefined;
  /** The hazard that holds if the file is in an import cycle. */
  readonly hazardInCycle: Hazard | undefined;
}

/** What running a function or a class as a parent does. */
export interface ParentFacts {
  /** It does nothing, apart from running the parent that it `extends`. */
  readonly isEmpty: boolean;
  readonly extendsClass: boolean;
  /** The line on which it returns a value. */
  readonly returnsAt: number | undefined;
}

const localHazardsOf = oncePerFile(
  (file) => new Map(oldClassesOf(file).map((old) => [old, findLocalHazard(file, old)])),
);

/** A fix that fails in one file would leave a hierarchy half rewritten, so each is tried first. */
const isRewritable = oncePerFile((file): boolean => {
  const isPlaced = (old: OldClass): boolean =>
    isClass(old.node) ? old.parts.length > 0 : 'index' in (placementsOf(file, false).get(old) ?? {});
  const ready = oldClassesOf(file).filter((old) => !localHazardsOf(file).get(old) && isPlaced(old));
  const edits = rewriteClasses(file, new Map(ready.map((old) => [old, { keepsStatics: false, isInCycle: false }])));
  return edits.length === 0 || attempt(() => parseFile(applyEdits(file.text, edits), file.filename)) !== undefined;
});

export function classFactsOf(file: DocumentedFile, old: OldClass, slots: ReadonlyMap<Node, Slot>): ClassFacts {
  const { name, node, parts, parent } = old;
  const members = parts.flatMap((part) => part.members);
  const local = localHazardsOf(file).get(old) ?? (isRewritable(file) ? undefined : hazardAt('form', node));
  const hazardIf = (isInCycle: boolean): Hazard | undefined => {
    const placement = placementsOf(file, isInCycle).get(old);
    return local ?? (placement && 'reason' in placement ? placement : undefined);
  };
  const replacesPrototype = parts.some((part) => part.replacesPrototype);
  return {
    name,
    start: node.range[0],
    line: node.loc.start.line,
    isClass: isClass(node),
    parent: (parent && slots.get(parent)) ?? NOTHING,
    callsParent: parentCallsOf(file, old).length > 0,
    lacksConstructor: replacesPrototype && !parts.some((part) => part.setsConstructor),
    hidesMembers: replacesPrototype || members.some(({ isEnumerable, isStatic }) => isEnumerable && !isStatic),
    methods: members.map(({ value }) => value.range[0]),
    sloppyMethods: members.flatMap(({ value }) => (needsSloppyThis(file, value) ? value.range[0] : [])),
    isDoubtful: name === 'module.exports' && !isConstructor(node, { ...usageOf(file, node), name: node.id?.name }),
    isDisabled: isDisabled(file, old),
    hazard: hazardIf(false),
    hazardInCycle: hazardIf(true),
  };
}

/** Whether a comment may keep the rule from reporting, and so from rewriting, the constructor. */
function isDisabled(file: DocumentedFile, { node }: OldClass): boolean {
  const { line } = node.loc.start;
  return directivesOf(file).some(({ value, loc }) => {
    const [, scope = '', rules = ''] = DIRECTIVE.exec(value) ?? [];
    const covers = scope === '' ? loc.start.line <= line : loc.end.line + (scope === '-next-line' ? 1 : 0) === line;
    return covers && (rules.split('--')[0]?.trim() === '' || rules.includes(RULE_NAME));
  });
}

const directivesOf = oncePerFile(({ sourceCode }) =>
  sourceCode.getAllComments().filter(({ value }) => DIRECTIVE.test(value)),
);

/** By the offset of each function and class. */
export function parentFactsOf(file: DocumentedFile): Map<number, ParentFacts> {
  const blocks = new Set(file.sourceCode.scopeManager?.scopes.map(({ block }) => block));
  return new Map(
    [...blocks].flatMap((node): [number, ParentFacts][] => {
      if (!isClass(node) && (!isPlainFunction(node) || memberKindOf(node))) return [];
      const code = isClass(node) ? constructorOf(node) : node;
      const statements =
        code?.body.body.filter((each) => file.sourceCode.getText(each).replace(';', '') !== 'super()') ?? [];
      const hasFields =
        isClass(node) && node.body.body.some((member) => member.type === 'PropertyDefinition' && !member.static);
      const isEmpty =
        statements.length === 0 && !hasFields && (code?.params ?? []).every(({ type }) => type === 'Identifier');
      return [
        [
          node.range[0],
          {
            isEmpty,
            extendsClass: isClass(node) && node.superClass !== null,
            returnsAt: code && findResult(file, code)?.loc.start.line,
          },
        ],
      ];
    }),
  );
}
