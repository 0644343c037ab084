import { createPartRule } from '../rule-helpers/tags/tag-parts.js';

export default createPartRule('property', 'name', { presets: ['recommended', 'all', 'requirements'] });
