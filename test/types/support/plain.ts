// Reads the notation of the plain signatures, which docs/reference.md explains, and turns one into a call to compile.

/** The parts of `text` between the separators that no bracket holds. */
function split(text: string, separator: string) {
  const parts = ['']
  let depth = 0
  for (const token of text.match(/=>|./g) ?? []) {
    if ('<([{'.includes(token)) depth++
    if ('>)]}'.includes(token)) depth--
    if (depth === 0 && token === separator) parts.push('')
    else parts[parts.length - 1] += token
  }
  return parts.map((part) => part.trim()).filter(Boolean)
}

/** The parameter types and the result of a function type, if `plain` is one. */
function arrowOf(plain: string) {
  const [given, ...rest] = split(plain, '=>')
  if (rest.length === 0) return undefined
  return {
    parameters: /^\(.*\)$/.test(given) ? split(given.slice(1, -1), ',') : [given],
    result: rest.join(' => '),
  }
}

/** A plain type as TypeScript. */
function typeOf(plain: string): string {
  const arrow = arrowOf(plain)
  if (arrow) {
    const named = arrow.parameters.map((type, index) =>
      type.startsWith('...') ? `...p${index}: ${type.slice(3)}` : `p${index}: ${typeOf(type)}`,
    )
    return `((${named.join(', ')}) => ${typeOf(arrow.result)})`
  }
  const open = plain.search(/[<([{]/)
  if (!plain.includes('=>')) return plain
  const members = split(plain.slice(open + 1, -1), ',').map((member) => {
    const [, key = '', type] = /^([\w[\]]+\??: )?(.*)$/.exec(member)
    return key + typeOf(type)
  })
  return plain.slice(0, open + 1) + members.join(', ') + plain.slice(-1)
}

export function parse(plain: string) {
  const [head, ...tail] = split(plain, ':')
  const [, name, typeArguments = '', list] = /^(\w+)(<.*?>)?\((.*)\)$/.exec(head)
  const parameters = split(list, ',').map((parameter) => {
    const [, name, optional, type] = /^(\w+)(\??): (.*)$/.exec(parameter)
    return { name, isOptional: optional === '?', type }
  })
  return { name, typeArguments, parameters, result: tail.join(': ') }
}

/** Statements that compile only if the function of `module` takes those arguments, and gives just that result. */
export function claimOf(module: string, plain: string) {
  const { name, typeArguments, parameters, result } = parse(plain)
  const declared = parameters.map(({ name, type }) => `const ${name} = any<${typeOf(type)}>()`).join('; ')
  const call = `${module}.${name}${typeArguments}(${parameters.map(({ name }) => name).join(', ')})`
  const same = (expression, type) => `const got = ${expression}; holds<Same<typeof got, ${typeOf(type)}>>()`
  const guard = /^(\w+) is (.*)/.exec(result)
  if (guard) return `{ ${declared}; if (${call}) { ${same(guard[1], guard[2])} } }`
  const arrow = arrowOf(result)
  if (!arrow) return `{ ${declared}; ${same(call, result)} }`
  const data = arrow.parameters.map((type) =>
    type.startsWith('...') ? `...any<Args>()` : `any<${typeOf(type)}>()`,
  )
  const isStep = data.length === 1 && !data[0].startsWith('...')
  return `{ ${declared}; ${same(isStep ? `pipe(${data}, ${call})` : `${call}(${data})`, arrow.result)} }`
}
