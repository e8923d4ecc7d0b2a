// Tables of the upshot functions that the plugin can compile. To support another step, add a row to `steps`.
import type { Export } from './bindings.js'
import { js, type Code } from './code.js'

/** One case of a type, such as Ok or None: its tag, and the name of the property that holds its payload. */
export interface Case {
  readonly tag: string
  readonly key?: string
}

const Ok = { tag: 'Ok', key: 'value' }
const Err = { tag: 'Err', key: 'error' }
const Some = { tag: 'Some', key: 'value' }
const None = { tag: 'None' }
const Left = { tag: 'Left', key: 'left' }
const Right = { tag: 'Right', key: 'right' }

/** The two cases that the functions of one module work with. */
export interface Family {
  readonly success: Case
  readonly failure: Case
  /** The module that exports the `step` function for this module's generators. */
  readonly stepsFrom: string
  readonly isAsync?: true
}

export const families: Readonly<Record<string, Family>> = {
  result: { success: Ok, failure: Err, stepsFrom: 'result' },
  option: { success: Some, failure: None, stepsFrom: 'option' },
  either: { success: Right, failure: Left, stepsFrom: 'either' },
  'async-result': { success: Ok, failure: Err, stepsFrom: 'result', isAsync: true },
}

export const constructors: Readonly<Record<string, Case>> = {
  'result ok': Ok,
  'result err': Err,
  'option some': Some,
  'either left': Left,
  'either right': Right,
  'async-result ok': Ok,
  'async-result err': Err,
}

/**
 * What a step does with the case that it acts on. `fuse.ts` generates the code for every verb except
 * `traverse`, whose input is a collection and not an outcome.
 */
export type Verb =
  | 'map'
  | 'recover'
  | 'chain'
  | 'chainFirst'
  | 'tap'
  | 'filter'
  | 'match'
  | 'getOrElse'
  | 'getOrNull'
  | 'getOrUndefined'
  | 'merge'
  | 'traverse'

/**
 * Describes a step: its verb, the case that it acts on, and its number of callbacks. A function with no
 * callbacks, such as `merge`, is passed to `pipe` without being called.
 */
export type Row = readonly [verb: Verb, on: Case, callbacks: number]

export const steps: Readonly<Record<string, Row>> = {
  'result map': ['map', Ok, 1],
  'result mapErr': ['map', Err, 1],
  'result chain': ['chain', Ok, 1],
  'result chainFirst': ['chainFirst', Ok, 1],
  'result filterOrElse': ['filter', Ok, 2],
  'result tap': ['tap', Ok, 1],
  'result tapErr': ['tap', Err, 1],
  'result orElse': ['chain', Err, 1],
  'result recover': ['recover', Err, 1],
  'result traverse': ['traverse', Ok, 1],
  'result match': ['match', Ok, 1],
  'result getOrElse': ['getOrElse', Ok, 1],
  'result getOrNull': ['getOrNull', Ok, 0],
  'result getOrUndefined': ['getOrUndefined', Ok, 0],
  'result merge': ['merge', Ok, 0],
  'option map': ['map', Some, 1],
  'option chain': ['chain', Some, 1],
  'option chainFirst': ['chainFirst', Some, 1],
  'option filter': ['filter', Some, 1],
  'option tap': ['tap', Some, 1],
  'option tapNone': ['tap', None, 1],
  'option orElse': ['chain', None, 1],
  'option traverse': ['traverse', Some, 1],
  'option match': ['match', Some, 1],
  'option getOrElse': ['getOrElse', Some, 1],
  'option getOrNull': ['getOrNull', Some, 0],
  'option getOrUndefined': ['getOrUndefined', Some, 0],
  'either map': ['map', Right, 1],
  'either mapLeft': ['map', Left, 1],
  'either chain': ['chain', Right, 1],
  'either chainFirst': ['chainFirst', Right, 1],
  'either filterOrElse': ['filter', Right, 2],
  'either tap': ['tap', Right, 1],
  'either tapLeft': ['tap', Left, 1],
  'either orElse': ['chain', Left, 1],
  'either traverse': ['traverse', Right, 1],
  'either match': ['match', Left, 1],
  'either getOrElse': ['getOrElse', Right, 1],
  'either getOrNull': ['getOrNull', Right, 0],
  'either getOrUndefined': ['getOrUndefined', Right, 0],
  'either merge': ['merge', Left, 0],
  'async-result map': ['map', Ok, 1],
  'async-result mapErr': ['map', Err, 1],
  'async-result chain': ['chain', Ok, 1],
  'async-result chainFirst': ['chainFirst', Ok, 1],
  'async-result filterOrElse': ['filter', Ok, 2],
  'async-result tap': ['tap', Ok, 1],
  'async-result tapErr': ['tap', Err, 1],
  'async-result orElse': ['chain', Err, 1],
  'async-result recover': ['recover', Err, 1],
  'async-result match': ['match', Ok, 1],
  'async-result getOrElse': ['getOrElse', Ok, 1],
  'async-result getOrNull': ['getOrNull', Ok, 0],
  'async-result getOrUndefined': ['getOrUndefined', Ok, 0],
  'async-result merge': ['merge', Ok, 0],
}

/** Looks up an upshot export in `table`. */
export function rowOf<Value>(
  table: Readonly<Record<string, Value>>,
  found: Export | undefined,
): Value | undefined {
  return found && table[`${found.module} ${found.name}`]
}

export function otherCase({ success, failure }: Family, one: Case): Case {
  return one === success ? failure : success
}

/** Returns the object literal for a case with the given payload. */
export function literal({ tag, key }: Case, payload: Code): Code {
  return js`({ _tag: "${tag}", ${key as string}: ${payload} })`
}
