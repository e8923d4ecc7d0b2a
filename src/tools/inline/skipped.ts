// This type has its own file so that the public declarations do not import types from an optional peer.

/** A place in your code that the plugin did not compile, as passed to the `report` function. */
export interface Skipped {
  readonly file: string
  /**
   * The line, counted from 1, in the code that the plugin received. An earlier plugin may have changed that
   * code.
   */
  readonly line: number
  /** The column, counted from 1. */
  readonly column: number
  /** Why the place was not compiled. */
  readonly reason: string
}
