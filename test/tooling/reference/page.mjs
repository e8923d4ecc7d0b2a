// The text of docs/reference.md. `npm run generate` writes it, and a test holds that it is current.
import { exported } from './exports.mjs'
import { purposeOf, purposes } from './purposes.mjs'

const introduction = `# Reference

<!-- Made from the doc comments by \`npm run generate\`. -->

This page lists every function, with a short signature and one sentence on what it does. To see the full description and
examples, hover over the function in your editor. If you are new to upshot, start with [Getting started](getting-started.md).

The signatures are simpler than the real TypeScript types. Read them as follows.

- A function type is written without parameter names. \`A => B\` is a function from \`A\` to \`B\`, and \`(A, B) => C\` has two
  parameters.
- A single capital letter stands for any type. \`K\` stands for a key or a tag, and \`Args\` for a list of arguments.
- Most functions return another function, which you use as a step in \`pipe\`. For example,
  \`map(f: A => B): Result<A, E> => Result<B, E>\` is called as \`pipe(result, map(f))\`. A function whose only parameter is the
  data is already a step, as in \`pipe(result, swap)\`.
- A parameter with \`?\` is optional, and the return type is the one that you get when you pass it. If you leave out \`onThrow\`,
  the error type is \`Error\`. If you leave out \`combine\`, the errors or the left values are collected in one flat array.
- The real types accept more than is shown. Where you see an \`Iterable\` of Results, Options, Eithers or These, you can also pass
  a tuple or a record, and the output has the same shape. A test can be a type guard, and then it narrows the type. In the async
  modules and in streams, a callback can be synchronous or async, and an input can be a value or a promise of one.
- \`Sequence<A>\` is an iterable or an async iterable of \`A\`. \`Task<A, E>\` is a function that accepts an \`AbortSignal\` and
  returns an \`AsyncResult<A, E>\`.
`

const cell = (text) => text.replaceAll('|', '\\|')
const rankOf = ({ path }) => (purposeOf(path) ? purposes.indexOf(purposeOf(path)) : purposes.length)

function tableOf(entry) {
  const members = exported
    .filter((member) => member.entry === entry)
    .sort(
      (one, other) =>
        rankOf(one) - rankOf(other) ||
        one.path.localeCompare(other.path, 'en') ||
        one.position - other.position,
    )
  const isGrouped = new Set(members.map(rankOf)).size > 1
  const rows = members.flatMap((member, index) => {
    const { name, path, plain, sentence, type } = member
    const startsGroup = isGrouped && (index === 0 || rankOf(members[index - 1]) !== rankOf(member))
    const text = sentence.replace(/\{@link (\w+) ?\}/g, '`$1`')
    return [
      ...(startsGroup ? [`| **${purposeOf(path) ?? 'Others'}** | |`] : []),
      `| \`${cell(plain ?? `${name}: ${type}`)}\` | ${cell(text)} |`,
    ]
  })
  return `## ${entry}\n\n| Signature | What it does |\n|---|---|\n${rows.join('\n')}\n`
}

const entries = [...new Set(exported.map(({ entry }) => entry))]
const contents = entries.map((entry) => `[${entry}](#${entry.replace('/', '')})`).join(' · ')

export const page = [introduction, `${contents}\n`, ...entries.map(tableOf)].join('\n')
