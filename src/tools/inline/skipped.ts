// In a file of its own, so that the public declarations lead to no type of an optional peer.

/** A place that the plugin has left as it is. */
export interface Skipped {
  readonly file: string
  /** The line and the column in the code that the plugin was given, counted from 1. */
  readonly line: number
  readonly column: number
  readonly reason: string
}
