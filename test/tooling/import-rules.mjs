// The rules of dependency-cruiser for `src/`. Imports of types count, which ESLint's rules for cycles pass over.
const fourTypes = 'option|result|either|these'

export default {
  forbidden: [
    { name: 'no-cycle', from: {}, to: { circular: true } },
    { name: 'core-stands-alone', from: { path: '^src/core/' }, to: { path: '^src/(?!core/)' } },
    {
      name: 'only-core',
      from: { path: `^src/(${fourTypes}|concurrency)/` },
      to: { path: '^src/', pathNot: '^src/(core|$1)/' },
    },
    { name: 'no-tool-at-run-time', from: { path: '^src/(?!tools/)' }, to: { path: '^src/tools/' } },
    { name: 'resolvable', from: {}, to: { path: '^[.]', couldNotResolve: true } },
  ].map((rule) => ({ ...rule, severity: 'error' })),
  options: { tsPreCompilationDeps: true, exclude: 'node_modules' },
}
