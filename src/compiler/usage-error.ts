/** Invalid arguments or an invalid config. The command prints the message and exits with 2. */
export class UsageError extends Error {}
