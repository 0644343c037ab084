// A bare `this.a;` below a comment declares a member only to TypeScript 5.9 and 6.
import type { TSESTree } from '@typescript-eslint/utils';
import { type ClassNode, dottedName, memberKindOf } from '../../../code/declarations.js';
import { memberIdOf, siblingsOf } from '../../../code/members.js';
import { memberNameOf, nameOfValue } from '../../../code/names.js';
import type { DocumentedFile } from '../../../comments/documented-file.js';
import { indentAt, indentBefore } from '../../../support/indentation.js';
import type { Node } from '../../../support/node.js';
import { type Edit, insertAt } from '../../../support/span.js';
import { constructorOf } from '../code-forms.js';
import { findUse, withHeirs } from '../flow/values.js';
import { type Hazard, hazardAt } from '../hazards.js';
import { commentsIn, copyComments, extentOf, removeSpans, styleOfFile } from '../layout.js';
import { packageOf } from '../package-model.js';
import type { Rewrite } from '../rewrite.js';
import { assignmentsOf, isOnThis } from './declared-members.js';

type Found = Rewrite<'bareMember' | 'keptBareMember'>;

export function findBare(file: DocumentedFile, node: ClassNode, ecmaVersion: number): Found[] {
  const statements = bareStatementsOf(file, node);
  const assignments = statements.length > 0 ? assignmentsOf(file, node) : [];
  const plans = statements.map((statement) => {
    const key = memberNameOf(statement.expression) ?? '';
    const isRepeated = statements.some((each) => each !== statement && memberNameOf(each.expression) === key);
    const assigned = assignments.find(
      ({ left, parent }) => memberNameOf(left) === key && parent.type === 'ExpressionStatement',
    )?.parent;
    const home =
      node.body.body.find((member) => member.type === 'PropertyDefinition' && memberIdOf(file, member) === key) ??
      assigned;
    const isTaken =
      home && (file.runBefore(home.range[0])?.blocks.length || indentBefore(file.text, home.range[0]) === undefined);
    const hazard =
      isRepeated || isTaken
        ? hazardAt('order', home ?? statement)
        : home
          ? findGetter(file, node, key)
          : findFieldHazard(file, node, key, ecmaVersion);
    return { statement, key, home, hazard };
  });
  const ready = plans.filter(({ hazard }) => !hazard);
  let fix: Edit[] | undefined;
  const edits = (): Edit[] => (fix ??= declareAll(file, node, ready));
  return plans.map(({ statement: { expression: at }, hazard }): Found => {
    const name = file.sourceCode.getText(at);
    return hazard ? { at, name, messageId: 'keptBareMember', hazard } : { at, name, messageId: 'bareMember', edits };
  });
}

/** Each `this.a;` of the constructor and each `A.prototype.a;` beside the class, if it has a doc comment. */
function bareStatementsOf(file: DocumentedFile, node: ClassNode): TSESTree.ExpressionStatement[] {
  const prototype = `${nameOfValue(node)}.prototype`;
  const beside = file.text.includes(prototype) ? siblingsOf(file.getCommentAnchor(node)) : [];
  return [...(constructorOf(node)?.body.body ?? []), ...beside].filter(
    (statement): statement is TSESTree.ExpressionStatement => {
      const access = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
      if (access?.type !== 'MemberExpression' || access.computed || !file.runBefore(statement.range[0])?.blocks.length)
        return false;
      return statement.parent === constructorOf(node)?.body
        ? isOnThis(access)
        : dottedName(access.object) === prototype;
    },
  );
}

/** The bare statement runs a getter. */
function findGetter(file: DocumentedFile, node: ClassNode, key: string): Hazard | undefined {
  const getter = node.body.body.find((member) => memberKindOf(member) === 'get' && memberIdOf(file, member) === key);
  return getter && hazardAt('shadowed', getter);
}

/** A field makes the property exist, with the value `undefined`, before anything assigns it. */
function findFieldHazard(file: DocumentedFile, node: ClassNode, key: string, ecmaVersion: number): Hazard | undefined {
  if (ecmaVersion < 2022) return hazardAt('syntax', node);
  if (node.superClass) return hazardAt('shadowed', node.superClass);
  const found = packageOf(file);
  const value = found?.model.solver.isComplete ? found.model.solver.functionAt(found.path, node.range[0]) : undefined;
  if (!value) return hazardAt('unknownPackage', node);
  const objects = withHeirs(value.valuesAt('prototype'));
  if (objects.some(({ kind, written }) => kind !== 'instance' && (written.has(key) || written.has(`get ${key}`))))
    return hazardAt('shadowed', node);
  const site = findUse(
    objects.filter(({ kind }) => kind === 'instance'),
    'ownKeys',
    'allKeys',
    'testedForKey',
    'passedOut',
    'inspected',
  );
  return site && { ...site, reason: 'ownKeys' };
}

interface Declaration {
  readonly statement: Node;
  readonly key: string;
  /** The field or the assignment that takes the comment. Without one, a new field does. */
  readonly home: Node | undefined;
}

function declareAll(file: DocumentedFile, node: ClassNode, declarations: readonly Declaration[]): Edit[] {
  const { step, semicolon } = styleOfFile(file);
  const { body } = node;
  const outer = indentAt(file.text, node.range[0]);
  const commentsOf = (statement: Node, indent: string): string =>
    copyComments(file, commentsIn(file, extentOf(file, statement)), indent);
  // Without a semicolon, a field named `get` or `static` would be the modifier of the next member.
  const endOf = (key: string): string => (/^(?:get|set|static)$/.test(key) ? ';' : semicolon);
  const fields = declarations.flatMap(({ statement, key, home }) =>
    home ? [] : `\n${outer}${step}${commentsOf(statement, outer + step)}${key}${endOf(key)}\n`,
  );
  const moved = declarations.flatMap(({ statement, home }) =>
    home ? insertAt(home.range[0], commentsOf(statement, indentAt(file.text, home.range[0]))) : [],
  );
  const isOneLine = body.loc.start.line === body.loc.end.line;
  const added = fields.length > 0 ? [insertAt(body.range[0] + 1, fields.join('') + (isOneLine ? outer : ''))] : [];
  return [
    ...added,
    ...moved,
    ...removeSpans(
      file,
      declarations.map(({ statement }) => extentOf(file, statement)),
    ),
  ];
}
