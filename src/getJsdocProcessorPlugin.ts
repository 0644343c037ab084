// This file is a subpath export of the package, because configs written for eslint-plugin-jsdoc import it.
export type { JsdocProcessorOptions } from './processor/processor-options.js';
export { getJsdocProcessorPlugin } from './processor/processor-plugin.js';
