// What the rules of the preset have in common.
import type { TSESTree } from '@typescript-eslint/utils';
import { type DocumentedFile, oncePerFile } from '../../comments/documented-file.js';
import type { RuleContext, Visitors } from '../../rule-factory/rule-definition.js';
import { type Behaviour, versionsWith } from '../../settings/compiler-behaviours.js';
import type { Node } from '../../support/node.js';
import type { Edit, Span } from '../../support/span.js';
import { describeHazard, type Hazard } from './hazards.js';

/** Code that TypeScript 7 reads in another way, with either its rewrite or the reason against one. */
export interface Rewrite<MessageId extends string> {
  readonly at: Node | TSESTree.Token | Span;
  readonly messageId: MessageId;
  readonly name: string;
  readonly edits?: () => readonly Edit[];
  readonly hazard?: Hazard;
  /** It replaces the behaviour that the rule is mainly about. */
  readonly behaviour?: Behaviour;
}

type Finder<MessageId extends string> = (file: DocumentedFile, ecmaVersion: number) => readonly Rewrite<MessageId>[];

const turnsOf = oncePerFile((): { first?: Finder<string> } => ({}));

/**
 * Makes the other rewrites of a file wait for those that `find` gives. The files of a hierarchy are fixed one by one,
 * so nothing may change what one of them says before it has its class. Call it when a rule is created.
 */
export function rewriteFirst(file: DocumentedFile, find: Finder<string>): void {
  turnsOf(file).first = find;
}

export function reportRewrites<MessageId extends string>(
  { file, eslint, report }: RuleContext<MessageId>,
  usual: Behaviour,
  find: Finder<MessageId>,
): Visitors {
  const done = (): void => {
    const ecmaVersion = yearOf(eslint.languageOptions.ecmaVersion);
    const rewrites = find(file, ecmaVersion);
    const { first } = turnsOf(file);
    const waits = rewrites.length > 0 && first !== find && first?.(file, ecmaVersion).some(({ edits }) => edits);
    for (const { at, messageId, name, edits, hazard, behaviour = usual } of rewrites) {
      const data = { name, hazard: hazard ? describeHazard(file, hazard, name) : '' };
      report({ at, messageId, data, versions: versionsWith(behaviour), fix: !waits && edits, editsCode: true });
    }
  };
  return file.isTypeScript ? {} : { done };
}

/** An `.eslintrc` may say 6 for 2015. */
function yearOf(version: number | string | undefined): number {
  if (typeof version !== 'number') return Infinity;
  return version > 5 && version < 2015 ? version + 2009 : version;
}
