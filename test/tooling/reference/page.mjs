// The text of docs/reference.md. `npm run reference` writes it, and a test holds that it is current.
import { exported } from './exports.mjs'
import { purposeOf, purposes } from './purposes.mjs'

const introduction = `# Reference

<!-- Made from the doc comments by \`npm run reference\`. -->

Each function is here with its plain signature. Your editor shows the rest of its comment, with an example.

- A plain signature is TypeScript in which a function type has no parameter names: \`A => B\`, \`(A, B) => C\`.
- A single capital stands for any type, \`K\` for a key or a tag, and \`Args\` for a list of arguments.
- A function that gives \`X => Y\` makes a step for \`pipe\`. One that takes only the data is itself a step.
- It shows the usual call, with every optional argument given. Without \`onThrow\`, the error is an \`Error\`. Without
  \`combine\`, errors and lefts are joined in one flat array.
- The real types take more. An \`Iterable\` of outcomes may be a tuple or a record, whose shape is kept, and a type guard
  narrows. In the async entries and in streams, a callback or an input may be a promise or not.
- A \`Sequence\` is an iterable or an async iterable, and a \`Task<A, E>\` is \`AbortSignal => AsyncResult<A, E>\`.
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
