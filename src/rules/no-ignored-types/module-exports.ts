// Reports the ways to write a CommonJS module whose types some compilers do not export.
import { commonJsExportsOf, isModuleExports, keysInExports } from '../../code/commonjs.js';
import { dottedName, isClass } from '../../code/declarations.js';
import { isAssigned } from '../../code/member-uses.js';
import { keysInCode, memberNameOf, nameInCode, outermostAccess } from '../../code/names.js';
import { globalReferences, topLevelVariables } from '../../code/variables.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { emitsDeclarations } from '../../semantics/compiled-files.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import type { Node } from '../../support/node.js';

export const MODULE_EXPORT_MESSAGES = {
  mixedExports:
    'In TypeScript {{versions}}, `{{name}}` is an error beside `module.exports = …`, and so is the declaration file. Make it a member of the value that is exported.',
  aliasedExports:
    'In TypeScript {{versions}}, `{{name}}` exports nothing, because `{{alias}}` is only an alias of the exports. Assign to `exports`, or export `{{alias}}` in a statement of its own.',
  chainedExport:
    'In TypeScript {{versions}}, a class that is exported in a chain of assignments is no type for other files. Write `module.exports = …` as a statement of its own.',
  listedClass:
    'In TypeScript {{versions}}, a class in an exported object is only a value, so your users cannot write `{{name}}` as a type. Assign each export, as in `exports.{{name}} = {{name}}`.',
};

type Context = RuleContext<keyof typeof MODULE_EXPORT_MESSAGES>;

/** Each problem concerns the whole module, so it is reported once, and only if there are comments whose types it costs. */
export function checkModuleExports(context: Context): void {
  const { file, report } = context;
  if (!file.text.includes('exports')) return;
  checkListedClasses(context);
  if (!file.blocks.some(({ tags }) => tags.length > 0)) return;
  const accesses = [...globalReferences(file, 'module'), ...globalReferences(file, 'exports')].map(outermostAccess);
  const keysOf = (access: Node): string[] | undefined => keysInExports(keysInCode(access));

  const whole = commonJsExportsOf(file).findLast(({ name }) => name === '=');
  // The compilers pass over `module.exports = exports`.
  const member =
    whole &&
    keysOf(whole.value)?.length !== 0 &&
    accesses.find((each) => isAssigned(each) && keysOf(each)?.length === 1);
  if (member) {
    const data = { name: nameInCode(member) ?? '' };
    report({ at: member, messageId: 'mixedExports', data, versions: versionsWith('rejectsMixedExports') });
  }

  const name = whole && dottedName(whole.value);
  const exported = name === undefined ? whole?.value : topLevelVariables(file).get(name)?.defs[0]?.node;
  // A class that is written right after `module.exports =` stays a type.
  const isChained =
    name === undefined
      ? !isModuleExports(whole?.targets.at(-1))
      : whole?.variable !== undefined || whole?.targets.length !== 1;
  if (whole && isClass(exported) && isChained) {
    const at = accesses.find((each) => isAssigned(each) && isModuleExports(keysInCode(each))) ?? whole.statement;
    report({ at, messageId: 'chainedExport', versions: versionsWith('losesTypeInChainedExport') });
  }

  for (const access of accesses) if (keysOf(access)?.length === 0) checkAlias(context, access);
}

/** Checks `module.exports = { A }`. Within the project, portable-types repairs each use of `A` as a type. */
function checkListedClasses({ file, report }: Context): void {
  if (file.blocks.length === 0) return;
  const listed = commonJsExportsOf(file).find(({ form, value }) => {
    const name = form === 'property' ? dottedName(value) : undefined;
    const declaration = name === undefined ? undefined : topLevelVariables(file).get(name)?.defs[0]?.node;
    return declaration?.type === 'ClassDeclaration';
  });
  if (listed?.name === undefined || !emitsDeclarations(file)) return;
  const versions = versionsWith('losesTypeInExportedObject');
  report({ at: listed.value, messageId: 'listedClass', data: { name: listed.name }, versions });
}

/** Checks the members of `api` in `const api = module.exports` and `const api = (module.exports = {})`. */
function checkAlias({ file, report }: Context, access: Node): void {
  let value = access;
  while (value.parent?.type === 'AssignmentExpression') value = value.parent;
  const declarator = value.parent;
  if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier') return;
  const at = file.sourceCode
    .getDeclaredVariables(declarator)[0]
    ?.references.map(({ identifier }) => outermostAccess(identifier))
    .find((each) => isAssigned(each) && keysInCode(each)?.length === 2 && memberNameOf(each) !== 'prototype');
  const isFirst = value === access || (value.type === 'AssignmentExpression' && value.left === access);
  if (!at || !isFirst) return;
  const data = { name: nameInCode(at) ?? '', alias: declarator.id.name };
  report({ at, messageId: 'aliasedExports', data, versions: versionsWith('ignoresExportsAlias') });
}
