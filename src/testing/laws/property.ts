// Makes a fast-check property of a law's body, so that its counterexample prints as a report.
import * as fc from 'fast-check'
import { shorten } from '../../core/show.js'
import type { Work } from './judge.js'
import type { AsyncLaw, Instance, Law } from './subject.js'

/** A body adds a line for each input and side before it throws. */
export type Body<Drawn> = (drawn: Drawn, report: (line: string) => void) => Work<void>

function runNow(work: Work<void>): void {
  for (let step = work.next(); !step.done;) step = work.next(step.value)
}

async function runLater(work: Work<void>): Promise<void> {
  for (let step = work.next(); !step.done;)
    step = await Promise.resolve(step.value).then(
      (value) => work.next(value),
      (thrown: unknown) => work.throw(thrown),
    )
}

export function lawOf<Drawn>(
  { observe }: Instance,
  name: string,
  equation: string,
  arbitrary: fc.Arbitrary<Drawn>,
  body: Body<Drawn>,
): Law | AsyncLaw {
  const cases = arbitrary.map((drawn) => {
    const lines = new Set([equation])
    return {
      start: () => body(drawn, (line) => lines.add(shorten(line, 500))),
      [fc.toStringMethod]: () => Array.from(lines, (line) => `\n  ${line}`).join(''),
    }
  })
  const property = observe
    ? fc.asyncProperty(cases, ({ start }) => runLater(start()))
    : fc.property(cases, ({ start }) => runNow(start()))
  return { name, property } as Law | AsyncLaw
}
