import { createPartRule } from '../rule-helpers/tags/tag-parts.js';

export default createPartRule('template', 'description', { presets: ['all'] });
