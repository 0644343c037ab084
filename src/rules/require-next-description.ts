import { createPartRule } from '../rule-helpers/tags/tag-parts.js';

export default createPartRule('next', 'description', { presets: ['all'] });
