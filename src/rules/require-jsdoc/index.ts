import { declaredSignature, isFunction, memberKindOf } from '../../code/declarations.js';
import { trackExits } from '../../code/exits.js';
import { accessorOf } from '../../code/members.js';
import { returnsAnything } from '../../code/results.js';
import { combineListeners } from '../../rule-factory/contexts.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { OptionError } from '../../rule-factory/options.js';
import { DEFAULT, entryList, flag, integer, objectOf, text, type WithDefault } from '../../rule-factory/schema.js';
import { publicOnlyFilter, publicOnlySchema } from '../../rule-helpers/targets/public-only.js';
import { subjectOf } from '../../rule-helpers/targets/subjects.js';
import type { Node } from '../../support/node.js';
import { hasDocumentedOverload, isDocumentedByInterface, previousOverload, statementOf } from './related-members.js';
import { detachedBlockOf, insertStub } from './stub.js';
import { collectTargets, functionOfMethod, reportTargetOf, type Target } from './targets.js';

function accessorSchema(accessors: string, unpaired: string): WithDefault<boolean> {
  return {
    description: `Whether to check ${accessors}; with \`${unpaired}\`, only those without the other accessor.`,
    anyOf: [{ type: 'boolean' }, { type: 'string', enum: [unpaired] }],
    [DEFAULT]: true,
  };
}

const contextEntry = {
  context: text('A selector.'),
  inlineCommentBlock: flag('Whether the added comment takes one line.'),
  minLineCount: integer('How many lines a node in this context must have to need a comment.'),
};

export default createRule({
  name: 'require-jsdoc',
  meta: {
    docs: {
      description: 'Require a doc comment on functions, and on other code that you choose.',
      presets: ['recommended', 'all', 'requirements'],
    },
    fixable: 'code',
    schema: [
      objectOf({
        checkAllFunctionExpressions: flag(
          'Whether `FunctionExpression` also means callbacks and class methods.',
          false,
        ),
        checkConstructors: flag('Whether to check constructors.', true),
        checkGetters: accessorSchema('getters', 'no-setter'),
        checkSetters: accessorSchema('setters', 'no-getter'),
        contexts: entryList(
          'What needs a comment in addition to `require`: selectors, or `{ context, inlineCommentBlock, minLineCount }`.',
          contextEntry,
        ),
        enableFixer: flag('Whether `--fix` adds an empty comment.', true),
        exemptEmptyConstructors: flag('Whether to skip a constructor that takes and returns nothing.', true),
        exemptEmptyFunctions: flag('Whether to skip a function that takes and returns nothing.', false),
        exemptOverloadedImplementations: flag('Whether to skip the implementation below TypeScript overloads.', false),
        fixerMessage: text('Text for the added comment, written right after its asterisk.', ''),
        minLineCount: integer('How many lines a node must have to need a comment.'),
        publicOnly: publicOnlySchema,
        require: objectOf(
          {
            ArrowFunctionExpression: flag('Arrow functions that are assigned or exported.'),
            ClassDeclaration: flag('Class declarations.'),
            ClassExpression: flag('Class expressions.'),
            FunctionDeclaration: flag('Function declarations.', true),
            FunctionExpression: flag('Function expressions that are assigned or exported, and methods of objects.'),
            MethodDefinition: flag('Methods, accessors and constructors of classes.'),
          },
          'The kinds of node that need a comment.',
        ),
        skipInterveningOverloadedDeclarations: flag(
          'Whether the comment of a TypeScript overload also counts for those below it.',
          true,
        ),
      }),
    ],
    messages: {
      missing: '{{subject}} has no JSDoc comment. Add one above it.',
      detached:
        '{{subject}} has no JSDoc comment of its own. If the one on line {{line}} is meant for it, move that right above it.',
    },
  },
  create({ file, settings, report }, [options]) {
    if (`*${options.fixerMessage}`.includes('*/')) throw new OptionError('fixerMessage', 'It would end the comment.');
    const { listeners, targets } = collectTargets(options.contexts ?? settings.contexts ?? [], options);
    const isPublic = publicOnlyFilter(file, options.publicOnly);

    function isLongEnough({ node: { loc }, entry }: Target): boolean {
      return loc.end.line - loc.start.line + 1 >= Math.max(options.minLineCount ?? 0, entry.minLineCount ?? 0);
    }

    function isDocumented(node: Node): boolean {
      if (file.blockOf(node) || isDocumentedByInterface(file, node)) return true;
      return options.skipInterveningOverloadedDeclarations && hasDocumentedOverload(file, node);
    }

    function isExempt(node: Node): boolean {
      const kind = memberKindOf(node);
      if (kind === 'constructor' && !options.checkConstructors) return true;
      if (kind === 'get' || kind === 'set') {
        const [option, other] =
          kind === 'get' ? [options.checkGetters, 'set' as const] : [options.checkSetters, 'get' as const];
        if (option === false || (option !== true && accessorOf(file, statementOf(node), other))) return true;
      }
      if (
        options.exemptOverloadedImplementations &&
        isFunction(declaredSignature(node)) &&
        previousOverload(file, node)
      )
        return true;
      const value = functionOfMethod(node);
      const mayBeEmpty = options.exemptEmptyFunctions || (kind === 'constructor' && options.exemptEmptyConstructors);
      return mayBeEmpty && isFunction(value) && value.params.length === 0 && !returnsAnything(file, value);
    }

    function check({ node, entry }: Target): void {
      const owner = node.type === 'Decorator' ? node.parent : node;
      if (isDocumented(owner) || isExempt(owner) || !isPublic(owner)) return;
      const at = reportTargetOf(file.sourceCode, node);
      const subject = subjectOf(owner);
      const detached = detachedBlockOf(file, owner);
      if (detached) {
        // There is no fix: the compiler reads that comment at any distance, and a stub in between would hide its types.
        report({ at, messageId: 'detached', data: { subject, line: file.lineOf(detached.start) } });
        return;
      }
      const fix = () => insertStub(file, owner, options.fixerMessage, entry.inlineCommentBlock === true);
      report({ at, messageId: 'missing', data: { subject }, fix: options.enableFixer && fix });
    }

    return {
      nodes: combineListeners(trackExits(file), listeners),
      done() {
        for (const candidates of targets.values()) {
          const target = candidates.find(isLongEnough);
          if (target) check(target);
        }
      },
    };
  },
});
