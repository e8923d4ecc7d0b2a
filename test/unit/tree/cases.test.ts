import fc from 'fast-check'
import { pipe } from 'upshot'
import * as Arb from 'upshot/arbitrary'
import * as O from 'upshot/option'
import * as Tree from 'upshot/tree'
import { expect, test } from 'vitest'
import { checkCases, f, never, same } from '../../support/cases.js'

const { leaf, node, branch, empty } = Tree
const raw = (item, ...children) => ({ _tag: 'Tree', item, children })

checkCases((x) => ({ x, root: node('root', [branch([leaf('deep')]), node(x, [leaf(2)]), leaf(x)]) }), {
  constructors: ({ x }) => [
    [empty, raw(O.none)],
    [
      [Object.isFrozen(empty), Object.isFrozen(empty.children)],
      [true, true],
    ],
    [leaf(x), raw(O.some(x))],
    [node(x, new Set([empty])), raw(O.some(x), empty)],
    [branch({ only: leaf(x) }), raw(O.none, leaf(x))],
  ],
  'the editing steps': ({ x }) => [
    [Tree.setItem(x)(node(0, [empty])), node(x, [empty])],
    [Tree.addTree(leaf(x))(node(0, [empty])), node(0, [empty, leaf(x)])],
    [Tree.addChild(x)(empty), branch([leaf(x)])],
    [Tree.addChildren([x, 2])(node(0, [empty])), node(0, [empty, leaf(x), leaf(2)])],
  ],
  'select and update reach the first direct child that passes': ({ x, root }) => [
    [Tree.select((item) => Object.is(item, x))(root).value, same(root.children[1])],
    [Tree.select((item) => item === 'deep')(root), O.none],
    [Tree.select(never)(branch([empty])), O.none],
    [
      Tree.update(() => true, Tree.setItem(9))(root),
      node('root', [root.children[0], node(9, [leaf(2)]), leaf(x)]),
    ],
    [Tree.update(() => true, Tree.setItem(9))(branch([leaf(x)])), branch([leaf(9)])],
    [Tree.update(() => false, never)(root), same(root)],
  ],
  'the walks go in pre-order, over items only': ({ x, root }) => [
    [[...Tree.items(root)], ['root', 'deep', x, 2, x]],
    [
      [Tree.count(root), Tree.count(empty)],
      [5, 0],
    ],
    [Tree.map(f)(branch([node(x, [leaf(2)])])), branch([node(f(x), [leaf(f(2))])])],
    [Tree.reduce(0, f)(node(x, [empty, leaf(2)])), f(f(0, x, 0), 2, 1)],
  ],
  equals: ({ x, root }) => [
    [Tree.equals()(root, Tree.map((item) => item)(root)), true],
    [Tree.equals()(leaf(x), empty), false],
    [Tree.equals()(leaf(x), node(x, [empty])), false],
    [Tree.equals()(branch([leaf(x)]), branch([leaf(2)])), false],
    [Tree.equals()(branch([branch([empty]), empty]), branch([empty, branch([empty])])), false],
    [Tree.equals(() => true)(leaf(x), leaf(2)), true],
  ],
})

test('a tree keeps no hold on the array it was made from, and a step can be used twice', () => {
  const children = [empty]
  const trees = [node(1, children), branch(children)]
  children.pop()
  expect(trees.map((tree) => tree.children.length)).toEqual([1, 1])
  const add = Tree.addChildren([1].values())
  expect(pipe(empty, add, add)).toEqual(branch([leaf(1), leaf(1)]))
})

test('items is lazy, and can be read again', () => {
  const items = Tree.items(
    node(1, [
      {
        get item() {
          return never()
        },
      },
    ]),
  )
  const [[first], [again]] = [items, items]
  expect([first, again]).toEqual([1, 1])
})

test('map and items agree with plain recursion', () => {
  const listed = (tree) => [...O.toArray(tree.item), ...tree.children.flatMap(listed)]
  const mapped = (tree) => raw(O.map(f)(tree.item), ...tree.children.map(mapped))
  fc.assert(
    fc.property(Arb.tree(fc.nat()), (tree) => {
      expect([[...Tree.items(tree)], Tree.map(f)(tree)]).toEqual([listed(tree), mapped(tree)])
    }),
  )
})

test('draw shows the shape, a node with no item, and a label of two lines', () => {
  const tree = node('a', [branch([leaf('b\nc'), leaf('d')]), node('e', [leaf('f')])])
  expect(Tree.draw()(tree).split('\n')).toEqual([
    'a',
    '├─ ·',
    '│  ├─ b',
    '│  │  c',
    '│  └─ d',
    '└─ e',
    '   └─ f',
  ])
  expect(Tree.draw((n) => `#${n}\n!`)(leaf(1))).toBe('#1\n!')
})

const deep = (levels = 100_000) =>
  Array.from({ length: levels - 1 }).reduce((child) => node(1, [child]), leaf(1))
const wide = () => Tree.addChildren(Array(500_000).fill(1))(leaf(1))

test.each([
  ['100,000 levels', deep, 100_000],
  ['500,000 children', wide, 500_001],
])('no function overflows the stack at %s', (_name, make, size) => {
  const tree = make()
  const doubled = Tree.map((n) => n * 2)(tree)
  expect([Tree.count(tree), [...Tree.items(tree)].length]).toEqual([size, size])
  expect(Tree.reduce(0, (sum, n) => sum + n)(doubled)).toBe(size * 2)
  expect([Tree.equals()(tree, doubled), Tree.equals((a, b) => a * 2 === b)(tree, doubled)]).toEqual([
    false,
    true,
  ])
  expect(Tree.draw()(tree).split('\n')).toHaveLength(size)
  const edited = pipe(
    node(0, branch(tree.children).children),
    Tree.setItem(1),
    Tree.addChild(2),
    Tree.addTree(empty),
    Tree.update((n) => n === 2, Tree.addChildren([3])),
  )
  expect([Tree.count(edited), Tree.select((n) => n === 2)(edited)]).toEqual([
    size + 2,
    O.some(node(2, [leaf(3)])),
  ])
})

test('beyond 100 levels, draw gives the depth as a number', () => {
  const lines = Tree.draw()(deep(103)).split('\n')
  expect(lines.slice(100)).toEqual([
    `${' '.repeat(297)}└─ 1`,
    `${' '.repeat(300)}[101] 1`,
    `${' '.repeat(300)}[102] 1`,
  ])
})
