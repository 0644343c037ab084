/** A count for a message, such as "no blank line", "1 blank line" or "2 blank lines". */
export function formatCount(count: number, noun: string): string {
  return `${count === 0 ? 'no' : count} ${noun}${count > 1 ? 's' : ''}`;
}
