/** A published package's folder, and one file in it that names many types, as a hook would lint it. */
export const PROJECTS: readonly (readonly [folder: string, file: string])[] = [
  // Typed with JSDoc, and checked by the compiler.
  ['webpack@5.114.1:lib/dependencies', 'commonjs/CommonJsRequireDependency.js'],
  ['eslint@10.17.0:lib', 'linter/linter.js'],
  ['svelte@5.61.1:src', 'internal/client/runtime.js'],
  ['ol@10.6.1:source', 'Tile.js'],
  ['@lion/ui@0.11.2:components/form-core', 'src/FormControlMixin.js'],
  // Documented for the JSDoc tool, with many names that nothing imports.
  ['three@0.187.0:src', 'core/Object3D.js'],
  ['phaser@4.3.0:src/gameobjects', 'sprite/Sprite.js'],
  ['mongoose@9.13.6:lib', 'schemaType.js'],
  ['@cesium/engine@20.0.0:Source/Core', 'Rectangle.js'],
  ['discord.js@14.22.1:src/structures', 'Message.js'],
  ['ramda@0.31.3:es', 'map.js'],
  // Older dialects: Closure and YUIDoc.
  ['selenium-webdriver@4.46.0:lib', 'webdriver.js'],
  ['google-closure-library@20230802.0.0:closure/goog/dom', 'dom.js'],
  ['matter-js@0.20.0:src', 'body/Body.js'],
];
