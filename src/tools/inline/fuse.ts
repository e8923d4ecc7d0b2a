// Compiles consecutive steps into one expression. As long as the steps act on the same case, only the payload
// is passed from one to the next. Their checks are joined into one condition, and at most one object is
// created, at the end.
import { joined, js, type Code } from './code.js'
import { literal, otherCase, type Case, type Family, type Verb } from './steps.js'

/**
 * A step of a pipe that can be fused with its neighbours. Its callbacks have either been evaluated already,
 * or are safe to evaluate at the moment when they are called.
 */
export interface FusibleStep {
  readonly row: readonly [verb: Exclude<Verb, 'traverse'>, on: Case]
  readonly family: Family
  /** For `match`, the handler for the case in `row` comes first, and then the handler for the other case. */
  readonly callbacks: readonly Code[]
  /** Whether it is certain that no callback returns a promise. */
  readonly isPrompt: boolean
  /** Whether the step ends the pipe without reading the payload of a failure. */
  readonly ignoresFailure: boolean
}

/**
 * The input of the steps. It is either a whole outcome, or just a payload whose case is known. If `unless` is
 * truthy at run time, there is no payload, and the `outcome` variable holds a failure.
 */
export type Input =
  { readonly whole: Code } | { readonly on: Case; readonly payload: Code; readonly unless?: Code }

/** The variable names that the generated code may use. */
export interface Names {
  /** The variable that holds the current outcome. */
  readonly outcome: string
  readonly temporary: () => string
  readonly none: () => string
}

/**
 * Consecutive steps that act on the same case. If one of the tests fails, the `outcome` variable holds the
 * result.
 */
interface Run {
  readonly on: Case
  readonly tests: Code[]
  payload: Code
  /** Whether the `outcome` variable still holds this payload, so that no new object is needed. */
  isUntouched: boolean
}

export function fuse(input: Input, steps: readonly FusibleStep[], { outcome, temporary, none }: Names): Code {
  const payloadOf = ({ key }: Case): Code => (key ? `${outcome}.${key}` : '')
  const testOf = (whole: Code, { tag }: Case): Code => js`(${outcome} = ${whole})._tag === "${tag}"`
  // Keep a branch even if it can never run. Otherwise TypeScript would remove an import that only it uses.
  const choose = ({ tests }: Run, passed: Code, failed: Code): Code =>
    js`(${tests.length > 0 ? joined(tests, ' && ') : '1'} ? ${passed} : ${failed})`
  const end = (run: Run): Code =>
    choose(run, run.isUntouched ? outcome : literal(run.on, run.payload), outcome)

  let waiting: string | undefined
  /**
   * Returns a call of a callback. Async code awaits the result only if it is a promise, because every
   * needless `await` costs a microtask.
   */
  function callOf(mayWait: boolean, callback: Code | undefined, argument: Code): Code {
    const code = js`${callback as Code}(${argument})`
    if (!mayWait) return code
    waiting ??= temporary()
    return js`((${waiting} = ${code}) && typeof ${waiting}.then == "function" ? await ${waiting} : ${waiting})`
  }

  /** Stores the payload in a variable, so that it can be used twice but is evaluated once. */
  function share(run: Run): Code {
    // A string is a variable or a field of `outcome`, which is safe to repeat. Any other expression is an
    // array.
    if (typeof run.payload === 'string') return run.payload
    const name = temporary()
    run.tests.push(js`(${name} = ${run.payload}, 1)`)
    return (run.payload = name)
  }

  let state: Run | { readonly whole: Code } =
    'whole' in input
      ? input
      : {
          on: input.on,
          tests: input.unless ? [js`!${input.unless}`] : [],
          payload: [input.payload],
          isUntouched: false,
        }

  for (const [
    index,
    {
      row: [verb, on],
      family,
      callbacks: [first, second],
      isPrompt,
    },
  ] of steps.entries()) {
    const other = otherCase(family, on)
    const call = callOf.bind(undefined, Boolean(family.isAsync) && !isPrompt)
    const run: Run =
      'on' in state && state.on === on
        ? state
        : {
            on,
            tests: [testOf('on' in state ? end(state) : state.whole, on)],
            payload: payloadOf(on),
            isUntouched: true,
          }
    /** Ends the run with `passed` if all its tests hold, and with `failed` otherwise. */
    const finish = (passed: Code, failed: Code): { readonly whole: Code } => ({
      whole: choose(run, passed, failed),
    })
    const verbs: Record<FusibleStep['row'][0], () => typeof state> = {
      map: () => ({ ...run, payload: call(first, run.payload), isUntouched: false }),
      recover: () => finish(literal(other, call(first, run.payload)), outcome),
      chain() {
        const next = call(first, run.payload)
        if (steps[index + 1]?.row[1] !== on) return finish(next, outcome)
        return { on, tests: [...run.tests, testOf(next, on)], payload: payloadOf(on), isUntouched: true }
      },
      tap() {
        const payload = share(run)
        run.tests.push(js`(${call(first, payload)}, 1)`)
        return run
      },
      chainFirst() {
        const [payload, next] = [share(run), temporary()]
        run.tests.push(
          js`((${next} = ${call(first, payload)})._tag === "${on.tag}" || (${outcome} = ${next}, 0))`,
        )
        return run
      },
      filter() {
        const payload = share(run)
        const failure = second ? literal(other, call(second, payload)) : none()
        run.tests.push(js`(${call(first, payload)} || (${outcome} = ${failure}, 0))`)
        return run
      },
      match: () => finish(js`${first as Code}(${run.payload})`, js`${second as Code}(${payloadOf(other)})`),
      getOrElse: () => finish(run.payload, js`${first as Code}(${payloadOf(other)})`),
      getOrNull: () => finish(run.payload, 'null'),
      getOrUndefined: () => finish(run.payload, 'void 0'),
      merge: () => finish(run.payload, payloadOf(other)),
    }
    state = verbs[verb]()
  }
  return 'on' in state ? end(state) : state.whole
}
