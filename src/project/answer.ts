/**
 * The reply to a question about other files. `no` means that the compiler would agree, so only `no` may lead to a report
 * that something is missing, and only `yes` to a fix.
 */
export type Answer<Value> =
  { readonly is: 'yes'; readonly value: Value } | { readonly is: 'no' | 'unknown'; readonly value?: undefined };

export const NO: Answer<never> = { is: 'no' };
export const NOT_KNOWN: Answer<never> = { is: 'unknown' };

export function yes<Value>(value: Value): Answer<Value> {
  return { is: 'yes', value };
}
