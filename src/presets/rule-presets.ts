import type { Linter } from 'eslint';
import type { Rule, RuleDocs } from '../rule-factory/rule-definition.js';

interface Family {
  /** Suffixes of the family's name, one for each audience. */
  readonly variants: readonly string[];
  /** `both` gives a preset of warnings and an `-error` preset with the same rules. */
  readonly severity: 'both' | 'error';
  readonly hasEslintrcForm: boolean;
  /** Whether the other rules are listed as off, which resets what an earlier config turned on. */
  readonly listsEveryRule: boolean;
  /** Another family, whose rules and options this one has too. */
  readonly base?: string;
}

const TYPESCRIPT_VARIANTS = ['-typescript', '-typescript-flavor'];
const GRANULAR: Family = {
  variants: TYPESCRIPT_VARIANTS,
  severity: 'both',
  hasEslintrcForm: false,
  listsEveryRule: false,
};
const TASK: Family = { variants: [''], severity: 'error', hasEslintrcForm: true, listsEveryRule: false };

export const FAMILIES: ReadonlyMap<string, Family> = new Map([
  [
    'recommended',
    { variants: ['', ...TYPESCRIPT_VARIANTS, '-tsdoc'], severity: 'both', hasEslintrcForm: true, listsEveryRule: true },
  ],
  ['declarations', TASK],
  ['declarations-strict', { ...TASK, base: 'declarations' }],
  ['upgrade-to-typescript-7', { ...TASK, base: 'declarations' }],
  ['migrate-to-typescript', TASK],
  ['all', { variants: ['', ...TYPESCRIPT_VARIANTS], severity: 'both', hasEslintrcForm: false, listsEveryRule: true }],
  ['contents', GRANULAR],
  ['logical', GRANULAR],
  ['requirements', GRANULAR],
  ['stylistic', GRANULAR],
]);

export interface RulePreset {
  readonly name: string;
  readonly hasEslintrcForm: boolean;
  readonly rules: Linter.RulesRecord;
}

/** Builds every preset of rules from the rules' own `meta.docs`. */
export function rulePresets(rules: Readonly<Record<string, Rule>>): RulePreset[] {
  const docsById = Object.entries(rules).map(([name, { meta }]) => ({ id: `jsdoc/${name}`, docs: meta.docs }));
  return [...FAMILIES].flatMap(([family, { variants, severity, hasEslintrcForm, listsEveryRule, base = family }]) =>
    variants.flatMap((variant) => {
      const name = family + variant;
      const members = docsById.filter(({ docs }) => isMember(docs, family, name) || isMember(docs, base, name));
      const build = (presetName: string, level: Linter.StringSeverity): RulePreset => {
        const entries: Linter.RulesRecord = {};
        if (listsEveryRule) for (const { id } of docsById) entries[id] = 'off';
        for (const { id, docs } of members) {
          const options = docs.presetOptions?.[name] ?? docs.presetOptions?.[base];
          entries[id] = options ? [level, ...options] : level;
        }
        return { name: presetName, hasEslintrcForm, rules: entries };
      };
      return severity === 'both' ? [build(name, 'warn'), build(`${name}-error`, 'error')] : [build(name, 'error')];
    }),
  );
}

function isMember({ presets, exceptPresets }: RuleDocs, family: string, variant: string): boolean {
  return (presets.includes(family) || presets.includes(variant)) && !exceptPresets?.includes(variant);
}
