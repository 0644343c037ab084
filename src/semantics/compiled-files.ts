// How much the compiler depends on a file's comments, which decides what a fix may write or remove.
import { createExportChecker } from '../code/exports.js';
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import type { Section } from '../comments/model.js';
import { hasTag } from '../comments/sections.js';
import { placeOf } from '../project/project.js';
import type { Node } from '../support/node.js';

/** Whether the compiler would take the file's types from its comments. */
export function takesTypesFromComments({ settings, isTypeScript }: DocumentedFile): boolean {
  return settings.mode === 'typescript' && !isTypeScript;
}

/** Whether `@ts-check` or the project's `checkJs` has the compiler check the file against its comments. */
export const isTypeChecked = oncePerFile((file): boolean => {
  if (!takesTypesFromComments(file)) return false;
  const pragmas = file.sourceCode
    .getAllComments()
    .flatMap(({ value }) => /^\/?\s*@ts-(no)?check\b/.exec(value)?.[0] ?? []);
  if (pragmas.length > 0) return !pragmas.some((pragma) => pragma.endsWith('nocheck'));
  return placeOf(file)?.project.config.checksJs === true;
});

/** Whether the file is checked, or has types in its comments for a compiler that we do not know of. */
export const isTyped = oncePerFile(
  (file): boolean => takesTypesFromComments(file) && (file.allTypes.length > 0 || isTypeChecked(file)),
);

/** Whether the compiler reads `Object` as `any` in this file. */
export function readsObjectAsAny(file: DocumentedFile): boolean {
  return isTypeChecked(file) && placeOf(file)?.project.config.noImplicitAny === false;
}

/** Whether a declaration file may be made of this one. A project's config says so, and none is made of a tool's config. */
export function mayEmitDeclarations(file: DocumentedFile): boolean {
  const config = placeOf(file)?.project.config;
  return !/(?:\.config|rc)\.[cm]?js$/.test(file.filename) && (config?.file === undefined || config.emitsDeclarations);
}

/** Whether the project's config asks for a declaration file of this one. */
export function emitsDeclarations(file: DocumentedFile): boolean {
  return placeOf(file)?.project.config.emitsDeclarations === true && mayEmitDeclarations(file);
}

/** Whether the code that a section documents has its signature in the declaration file. */
export function isDeclared(file: DocumentedFile, section: Section, node: Node): boolean {
  return !hasTag(section, 'private') && isExported(file, node);
}

export function isExported(file: DocumentedFile, node: Node): boolean {
  return exportCheckerOf(file)(node);
}

const exportCheckerOf = oncePerFile(({ sourceCode }) =>
  createExportChecker(sourceCode.ast, { esm: true, cjs: true, window: false, ancestorsOnly: false }),
);
