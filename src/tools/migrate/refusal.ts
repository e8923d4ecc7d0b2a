/**
 * Stops the command before any file is changed. The message is printed for the user, without a stack trace.
 */
export class Refusal extends Error {}
