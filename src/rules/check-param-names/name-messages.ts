import type { Report } from '../../rule-factory/rule-definition.js';
import { NAME_MESSAGES } from '../../rule-helpers/params/member-names.js';

export const PARAM_NAME_MESSAGES = {
  ...NAME_MESSAGES,
  misnamed: 'The parameter in this place is `{{expected}}`, not `{{name}}`, so the tag does not describe it.',
  nameless: 'This `@{{tagName}}` has no name, so it describes no parameter. The one in this place is `{{expected}}`.',
  misplaced: '`{{name}}` stands in the place of `{{expected}}`. Document the parameters in their order.',
  surplus: 'The function has no parameter for this `@{{tagName}}`. Correct its name, or remove it.',
  undeclared: 'The function declares no parameter for this `@{{tagName}}`. Use a rest parameter for `arguments`.',
  missingKey: '`{{name}}` has no `@{{tagName}}`. Add one, or give its parent a type that lists the keys.',
  surplusKey: 'The function takes no `{{name}}`. Correct the name, or remove the tag.',
  detached:
    'TypeScript drops `{{name}}` unless it directly follows `{{parent}}` with the type `object` or `object[]`, or a sibling.',
  unreadable: 'TypeScript cannot read `{{name}}` as a name. Describe such a key in an object type.',
  rename: 'Name it `{{expected}}`.',
  remove: 'Remove the tag.',
};

export type ParamNameReport = Report<keyof typeof PARAM_NAME_MESSAGES>;
