// The findings about a file's constructors.
import type { TSESTree } from '@typescript-eslint/utils';
import { type ClassNode, declaredValue, isClass } from '../../../code/declarations.js';
import { memberNameOf, nameNodeOf } from '../../../code/names.js';
import type { DocumentedFile } from '../../../comments/documented-file.js';
import type { Node } from '../../../support/node.js';
import type { Edit } from '../../../support/span.js';
import { type Hazard, hazardAt } from '../hazards.js';
import { declaredKeysOf } from '../members/declared-members.js';
import type { Rewrite } from '../rewrite.js';
import { rewriteClasses } from './class-edits.js';
import { type OldClass, oldClassesOf } from './old-classes.js';
import { verdictOf } from './verdicts.js';

type Found = Rewrite<keyof typeof CLASS_MESSAGES>;

export const CLASS_MESSAGES = {
  constructorFunction: 'TypeScript {{versions}} reads `{{name}}` as a plain function. It can become a class.',
  keptConstructor:
    'TypeScript {{versions}} reads `{{name}}` as a plain function. It is not rewritten, because {{hazard}}.',
  prototypeMember: 'TypeScript {{versions}} does not read `{{name}}`. It can become a member of the class.',
  keptMember: 'TypeScript {{versions}} does not read `{{name}}`. It is not rewritten, because {{hazard}}.',
};

export function findOldClasses(file: DocumentedFile, ecmaVersion: number): Found[] {
  const verdicts = new Map(oldClassesOf(file).map((old) => [old, verdictOf(file, old)]));
  const hazardOf = (old: OldClass): Hazard | undefined =>
    ecmaVersion < 2015 ? hazardAt('syntax', old.node) : verdicts.get(old)?.hazard;
  const ready = new Map(
    [...verdicts].filter(([old]) => !hazardOf(old) && (!isClass(old.node) || old.parts.length > 0)),
  );
  let fix: Edit[] | undefined;
  const edits = (): Edit[] => (fix ??= rewriteClasses(file, ready));
  return [...verdicts.keys()].flatMap((old): Found | Found[] => {
    const { name, node, parts, keptParts } = old;
    const hazard = hazardOf(old);
    if (!isClass(node)) {
      const at = node.id ?? (file.sourceCode.getFirstToken(node) as TSESTree.Token);
      return {
        at,
        name,
        ...(hazard ? { messageId: 'keptConstructor', hazard } : { messageId: 'constructorFunction', edits }),
      };
    }
    const about = (statement: Node): Pick<Rewrite<never>, 'at' | 'name' | 'behaviour'> => {
      const at =
        nameNodeOf(statement) ?? (declaredValue(statement) as TSESTree.CallExpression).arguments[0] ?? statement;
      return { at, name: file.sourceCode.getText(at), behaviour: 'ignoresPrototypeOfClass' };
    };
    const kept = (statement: Node, found: Hazard): Rewrite<'keptMember'> => ({
      ...about(statement),
      messageId: 'keptMember',
      hazard: { name, ...found },
    });
    return [
      ...parts.map(({ statement }) =>
        hazard ? kept(statement, hazard) : { ...about(statement), messageId: 'prototypeMember' as const, edits },
      ),
      ...keptParts.map(({ statement }) => kept(statement, hazardAt('order', statement))),
      ...undeclaredOthers(file, old, node).map((each) => kept(each, hazardAt('notMethod', each))),
    ];
  });
}

/** `A.prototype.b = 0` is only a default if the class declares `b` as well. */
function undeclaredOthers(file: DocumentedFile, { others }: OldClass, node: ClassNode): Node[] {
  const declared = declaredKeysOf(file, node);
  return others.filter(({ left }) => memberNameOf(left) !== undefined && !declared.has(memberNameOf(left)));
}
