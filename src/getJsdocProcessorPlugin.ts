// The package's subpath of this name, which configs written for eslint-plugin-jsdoc import.
export type { JsdocProcessorOptions } from './processor/processor-options.js';
export { getJsdocProcessorPlugin } from './processor/processor-plugin.js';
