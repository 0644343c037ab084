// Written by `npm run generate`.

/** The options of each rule, as they follow its severity in a config. */
export interface RuleOptions {
  'check-alignment': [
    {
      /** How many spaces the asterisks stand to the right of the opening slash. */
      innerIndent?: number;
    }?,
  ];
  'implements-on-classes': [
    {
      /** Where the rule applies, in place of functions: selectors, `any`, or `{ context, comment }`. */
      contexts?: (
        | string
        | {
            comment?: string;
            context?: string;
          }
      )[];
    }?,
  ];
}
