/** A wrong call or config. The command prints the message and exits with 2. */
export class UsageError extends Error {}
