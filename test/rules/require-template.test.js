import { doc, testRule } from '../helpers/test-rule.js';

testRule('require-template', {
  valid: {
    'a documented letter': doc('@template K, V', '@typedef {Map<K, V>} Table'),
    'a class with a one-letter name': `class P {}\n${doc('@typedef {P[]} Path')}`,
    'a letter that the type introduces': doc('@typedef {<T>(a: T) => T extends (infer U)[] ? U : T} Pick'),
    'an exempt block': { code: doc('@internal', '@typedef {T[]} List'), options: [{ exemptedBy: ['internal'] }] },
    'a documented declaration': { code: `${doc('@template Item')}export interface List<Item> {}`, filename: 'file.ts' },
  },
  invalid: {
    'each undefined letter once': {
      code: doc('@callback Visit', '@param {[K, V]} entry', '@returns {V}'),
      errors: [
        { messageId: 'missing', at: 'K' },
        { at: 'V', line: 3 },
      ],
    },
    'a type parameter in the code': {
      code: `${doc('@template Key')}export function get<Key, Value>() {}`,
      filename: 'file.ts',
      settings: { tagNamePreference: { template: 'typeParam' } },
      errors: [{ at: '/**', message: /`@typeParam Value`/ }],
    },
    'a shared tag on request': {
      code: doc('@template K, V', '@typedef {Map<K, V>} Table'),
      options: [{ requireSeparateTemplates: true }],
      errors: [{ messageId: 'shared', at: 'V' }],
    },
  },
});
