// TypeScript 7 reads either `module.exports = value` or `exports.a = value`, each written out. It follows no alias.
import { type CommonJsExport, commonJsExportsOf } from '../../../code/commonjs.js';
import { isClass } from '../../../code/declarations.js';
import { topLevelVariables, variableAt } from '../../../code/variables.js';
import type { DocumentedFile } from '../../../comments/documented-file.js';
import type { Node } from '../../../support/node.js';
import { isConstant, readsOf } from '../code-forms.js';
import { hazardAt } from '../hazards.js';
import { removeBinding } from '../layout.js';
import type { Rewrite } from '../rewrite.js';
import { isModule } from '../sloppy-mode.js';
import { type ExportUses, exportUsesOf, keyWrittenThrough, rename, runsBefore } from './export-uses.js';
import { holdsClass } from './object-exports.js';
import { findWholeHazard, hasTypeTag, type Outcome, rewriteWhole } from './whole-export.js';

type Found = Rewrite<keyof typeof EXPORT_MESSAGES>;
type Problem = [at: Node, messageId: keyof typeof BEHAVIOUR_OF];
type Finding = [...Problem, outcome: Outcome];

export const EXPORT_MESSAGES = {
  mixedExports:
    'TypeScript {{versions}} does not read `{{name}}` beside `module.exports =`. The exports can be written in one form.',
  aliasedExports: 'TypeScript {{versions}} does not follow `{{name}}` to the exports. They can be written without it.',
  chainedExports:
    'TypeScript {{versions}} loses the type of a value in a chain with `{{name}}`. It can be assigned to `module.exports` alone.',
  classInObject:
    'TypeScript {{versions}} exports a class in `{{name}} = {…}` as a value, and not as a type. Each member can be assigned to `exports`.',
  keptExports:
    'TypeScript {{versions}} reads the exports at `{{name}}` in another way. They are not rewritten, because {{hazard}}.',
};

const BEHAVIOUR_OF = {
  mixedExports: 'rejectsMixedExports',
  aliasedExports: 'ignoresExportsAlias',
  chainedExports: 'losesTypeInChainedExport',
  classInObject: 'exportsClassAsValue',
} as const;

export function findOldExports(file: DocumentedFile): Found[] {
  if (isModule(file) || !file.text.includes('exports')) return [];
  const uses = exportUsesOf(file);
  const found = uses.wholes.length === 0 ? findAlias(file, uses) : findAroundWhole(file, uses);
  if (!found) return [];
  const [at, messageId, outcome] = found;
  const about = { at, name: file.sourceCode.getText(at), behaviour: BEHAVIOUR_OF[messageId] };
  return [
    typeof outcome === 'function'
      ? { ...about, messageId, edits: outcome }
      : { ...about, messageId: 'keptExports', hazard: outcome },
  ];
}

/** `const api = module.exports` with `api.a = 1`. */
function findAlias(file: DocumentedFile, { ofModule, ofExports, rebindings }: ExportUses): Finding | undefined {
  const declarators = [...ofModule, ...ofExports].flatMap(({ parent }) =>
    parent?.type === 'VariableDeclarator' && parent.parent.parent.type === 'Program' ? parent : [],
  );
  const alias = declarators.find(
    (each) => each.id.type === 'Identifier' && readsOf(file, each).some(keyWrittenThrough),
  );
  if (!alias) return undefined;
  const reads = readsOf(file, alias);
  const blocker =
    rebindings[0] ??
    reads.find((use) => variableAt(file, use, 'exports') !== undefined || runsBefore(file, use, alias));
  if (blocker ?? !isConstant(file, alias))
    return [alias.id, 'aliasedExports', hazardAt('severalExports', blocker ?? alias)];
  return [alias.id, 'aliasedExports', () => [...removeBinding(file, alias), ...rename(reads, 'exports')]];
}

function findAroundWhole(file: DocumentedFile, uses: ExportUses): Finding | undefined {
  const whole = commonJsExportsOf(file).find(({ name }) => name === '=');
  const problem = findProblem(file, uses, whole);
  if (!problem) return undefined;
  if (!whole) return [...problem, hazardAt('severalExports', uses.wholes[0] as Node)];
  return [...problem, findWholeHazard(file, uses, whole) ?? rewriteWhole(file, uses, whole)];
}

function findProblem(file: DocumentedFile, uses: ExportUses, whole: CommonJsExport | undefined): Problem | undefined {
  const write = [...uses.ofModule, ...uses.ofExports].find(keyWrittenThrough);
  if (write?.parent) return [write.parent, 'mixedExports'];
  if (!whole) return undefined;
  const variable = whole.variable === undefined ? undefined : topLevelVariables(file).get(whole.variable);
  const alias = variable?.references.find(({ identifier }) => keyWrittenThrough(identifier))?.identifier;
  if (alias) return [alias, 'aliasedExports'];
  const [chained] = whole.targets.length > 1 ? uses.rebindings : [];
  if (chained) return [chained.left, 'chainedExports'];
  if (variable?.identifiers[0] && isClass(whole.value)) return [variable.identifiers[0], 'chainedExports'];
  const hasClass = whole.value.type === 'ObjectExpression' && !variable && holdsClass(file, whole.value);
  return hasClass && !hasTypeTag(file, whole) ? [uses.wholes[0]?.left as Node, 'classInObject'] : undefined;
}
