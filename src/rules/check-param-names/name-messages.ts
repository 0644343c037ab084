import type { Report } from '../../rule-factory/rule-definition.js';
import { NAME_MESSAGES } from '../../rule-helpers/params/member-names.js';

export const PARAM_NAME_MESSAGES = {
  ...NAME_MESSAGES,
  misnamed:
    '`@{{tagName}} {{name}}` matches no parameter. The parameter at this position is `{{expected}}`, so rename the tag.',
  nameless:
    'This `@{{tagName}}` has no name, so it describes no parameter. Add a name for the parameter `{{expected}}`.',
  positional:
    'This `@{{tagName}}` has no name, so in TypeScript {{versions}} no parameter gets its type. Add the name `{{expected}}`.',
  misplaced:
    'Expected `@{{tagName}} {{expected}}` here, but found `@{{tagName}} {{name}}`. Document the parameters in their order.',
  surplus: '`{{label}}` matches no parameter of the function. Correct the name, or remove the tag.',
  undeclared:
    '`{{label}}` matches no declared parameter. Replace `arguments` with a rest parameter, and document that.',
  missingKey: '`{{name}}` has no `@{{tagName}}`. Add one, or give its parent a type that lists the keys.',
  surplusKey: 'The function does not destructure `{{name}}`. Correct the name, or remove the tag.',
  detached:
    'TypeScript ignores `@{{tagName}} {{name}}`. Put it directly after the tag of `{{parent}}` or of another of its keys, and give `{{parent}}` the type `object` or `object[]`.',
  unreadable: 'TypeScript cannot read `{{name}}` as a name. Describe such a key in an object type.',
  rename: 'Name it `{{expected}}`.',
  remove: 'Remove the tag.',
};

export type ParamNameReport = Report<keyof typeof PARAM_NAME_MESSAGES>;
