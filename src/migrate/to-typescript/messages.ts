export const MESSAGES = {
  constructorFunction:
    'In a TypeScript file, function `{{name}}` is not a class, so it has no instances and its name is not a type. {{advice}}',
  disagrees:
    '`{{tag}}` disagrees with `{{annotation}}` in the code, and TypeScript reads only the code. Correct one of them.',
  exportedClassExpression:
    'TypeScript {{versions}} cannot export anything beside a class expression, so the types of this file stay in its comments. Declare `class {{name}}` first, write `module.exports = {{name}}`, and fix again.',
  hiddenDeclaration:
    'This file now hides `{{declarationFile}}`, so other files lose the types in it. Write them here, and delete that file.',
  hiddenType:
    '`{{declarationFile}}` declares `{{name}}`, which this file {{difference}}. This file now hides that one, so write the type here before you delete it.',
  inferredArguments:
    'In a TypeScript file, the type arguments that cannot be inferred here are `unknown` and no longer `any`. Write `{{typeArguments}}`, or the types that you mean.',
  move: '`{{tag}}` has no effect on types in a TypeScript file. Write it in the code, in TypeScript syntax.',
  narrowedCast:
    'In a TypeScript file, a check does not narrow what is read through a cast, so this has a wider type than before. Assert the narrow type.',
  optionalParameter:
    'In a TypeScript file, parameter `{{name}}` is required, so a call that leaves it out is an error. Write `{{name}}?`.',
  typesBesideExport:
    'In TypeScript {{versions}}, exported types are an error beside `export =`. Declare the exported value under a name, and export the types from a namespace of that name.',
  undeclared:
    'In a TypeScript file, assigning `this.{{name}}` does not declare it. Add `declare {{name}};` to the class.',
  undeclaredArguments:
    'In a TypeScript file, reading `arguments` does not let callers pass more arguments. Add a signature with a rest parameter.',
  undeclaredExports:
    'In a TypeScript file, assigning to `{{name}}` exports nothing that the compiler can see, so other files lose these types. Declare the exports with `export =`.',
  undeclaredProperty:
    'In a TypeScript file, assigning `{{name}}` does not declare it, so every use is an error. Add it to the type of `{{owner}}`.',
  untranslatable:
    '`{{tag}}` has no effect on types in a TypeScript file, and cannot be converted because {{reason}}. Move it into the code by hand, or remove it.',
  untypedRequire:
    'In a TypeScript file, `require()` does not give the types of {{specifier}}. Write `import … = require({{specifier}})`, or add `as typeof import({{specifier}})`.',
} as const;
