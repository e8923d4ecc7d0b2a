import { after, around, before, pipe } from 'upshot'
import * as Brand from 'upshot/brand'
import * as Lazy from 'upshot/lazy'
import * as O from 'upshot/option'
import * as Tree from 'upshot/tree'
import { observe } from '../../support/cases.js'
import { checkSection } from './page.js'

const { leaf, node } = Tree
const counter =
  (count = 0) =>
  () =>
    ++count
const thrice = (lazy) => [lazy, lazy, lazy].map(Lazy.get)
/** What `look` sees of a lazy 1, before its first use and after. */
const aroundUse = (look, lazy = Lazy.make(counter())) => [look(lazy), (Lazy.get(lazy), look(lazy))]
const logOf = (run, log = []) => (run((...entry) => log.push(entry)), log)
const menu = node('file', [leaf('open'), Tree.branch([leaf('quit')])])

checkSection('companions', {
  'Lazy.of, supplier; refreshingSupplier': () => [
    [thrice(Lazy.make(counter())), [1, 1, 1]],
    [thrice(Lazy.refreshing(counter(), 2, counter())), [1, 1, 2]],
  ],
  'referenceSupplier; predicateSupplier; closeableSupplier': () => [
    [new Set(thrice(Lazy.weak(() => ({})))).size, 1],
    [thrice(Lazy.validWhile(counter(), (n) => n > 1)), [1, 2, 2]],
    [
      logOf((log) => {
        using lazy = Lazy.closeable(counter(), log)
        thrice(lazy)
      }),
      [[1]],
    ],
  ],
  'value, get; peek; isPresent': () => [
    [aroundUse(Lazy.get), [1, 1]],
    [aroundUse(Lazy.peek), [O.none, O.some(1)]],
    [aroundUse(Lazy.isEvaluated), [false, true]],
  ],
  'accept; ifPresent': () => [
    [logOf((log) => pipe(Lazy.make(counter()), Lazy.get, log)), [[1]]],
    [aroundUse((lazy) => observe(O.tap, Lazy.peek(lazy)).calls), [[], [[1]]]],
  ],
  'map, flatMap, filter': () => [
    [
      [Lazy.map(String), Lazy.chain((n) => Lazy.make(() => -n)), Lazy.filter((n) => n > 1)].map((step) =>
        thrice(step(Lazy.validWhile(counter(), (n) => n > 1))),
      ),
      [
        ['1', '2', '2'],
        [-1, -2, -2],
        [O.none, O.some(2), O.some(2)],
      ],
    ],
  ],
  'Tree: leaf, of; item, subTrees; map, count': () => [
    [
      [menu.item, menu.children[0]],
      [O.some('file'), leaf('open')],
    ],
    [Tree.map((text) => text[0])(menu), node('f', [leaf('o'), Tree.branch([leaf('q')])])],
    [Tree.count(menu), 3],
  ],
  'TreeBuilder: item, add, addChild, addChildren; build': () => [
    [
      pipe(
        Tree.empty,
        Tree.setItem('file'),
        Tree.addChild('open'),
        Tree.addTree(Tree.addChildren(['quit'])(Tree.empty)),
      ),
      menu,
    ],
  ],
  'TreeBuilder: select': () => [
    [Tree.select((text) => text === 'open')(menu), O.some(leaf('open'))],
    [
      Tree.update((text) => text === 'open', Tree.addChild('recent'))(menu).children[0],
      node('open', [leaf('recent')]),
    ],
  ],
  'Wrapper, TypeAlias; getValue; map, flatMap': () => [
    [pipe(7, Brand.nominal(), Brand.unwrap), 7],
    [pipe(7, Brand.nominal(), String), '7'],
  ],
  'Before, After, Around': () => [
    [logOf((log) => pipe(String, before(log), after(log))(7)), [[7], ['7', 7]]],
    [around((run, n) => [n, run()])(String)(7), [7, '7']],
  ],
})
