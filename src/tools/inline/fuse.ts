// Turns neighbouring steps into one expression. While they act on one case, only the payload is passed along: their
// tests become one condition, and an object is made at the end, if at all.
import { joined, js, type Code } from './code.js'
import { literal, otherCase, type Case, type Family, type Verb } from './steps.js'

/** A step whose callbacks have been evaluated, or need not be until they are called. */
export interface FusibleStep {
  readonly row: readonly [verb: Exclude<Verb, 'traverse'>, on: Case]
  readonly family: Family
  /** For `match`: that of the row's case, and then the other. */
  readonly callbacks: readonly Code[]
  /** Whether no callback can give a promise. */
  readonly isPrompt: boolean
  /** Whether it ends the pipe without looking at a failure. */
  readonly ignoresFailure: boolean
}

/** Where a run starts: with any value, or with a payload that is known to be of a case, if `unless` does not hold. */
export type Input =
  { readonly whole: Code } | { readonly on: Case; readonly payload: Code; readonly unless?: Code }

/** The names that the code may use. */
export interface Names {
  /** Holds the outcome so far. */
  readonly outcome: string
  readonly temporary: () => string
  readonly none: () => string
}

/** Steps that act on one case. Where a test fails, the temporary `outcome` holds the outcome. */
interface Run {
  readonly on: Case
  readonly tests: Code[]
  payload: Code
  /** Whether `outcome` holds this very payload, and so needs no new object. */
  isUntouched: boolean
}

export function fuse(input: Input, steps: readonly FusibleStep[], { outcome, temporary, none }: Names): Code {
  const payloadOf = ({ key }: Case): Code => (key ? `${outcome}.${key}` : '')
  const testOf = (whole: Code, { tag }: Case): Code => js`(${outcome} = ${whole})._tag === "${tag}"`
  // A branch that cannot run stays: without it, TypeScript would drop an import that only it uses.
  const choose = ({ tests }: Run, passed: Code, failed: Code): Code =>
    js`(${tests.length > 0 ? joined(tests, ' && ') : '1'} ? ${passed} : ${failed})`
  const end = (run: Run): Code =>
    choose(run, run.isUntouched ? outcome : literal(run.on, run.payload), outcome)

  let waiting: string | undefined
  /** A call. In async code it waits only for a promise, since each needless wait costs a turn. */
  function callOf(mayWait: boolean, callback: Code | undefined, argument: Code): Code {
    const code = js`${callback as Code}(${argument})`
    if (!mayWait) return code
    waiting ??= temporary()
    return js`((${waiting} = ${code}) && typeof ${waiting}.then == "function" ? await ${waiting} : ${waiting})`
  }

  /** Evaluates the payload once, for use twice. */
  function share(run: Run): Code {
    // A name or a field of `outcome` is text, and any other expression is a list.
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
    /** Ends the run with one of two values. */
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
