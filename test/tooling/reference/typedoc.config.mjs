// The API reference. `npm run docs` writes it to docs/api.
import { join } from 'node:path'
import { OptionDefaults } from 'typedoc'
import { entries, root, sourceOf } from '../../../entries.mjs'
import { groupByPurpose, groupOrder, leadWithComment } from './groups.mjs'

export default {
  name: 'upshot',
  tsconfig: join(root, 'tsconfig.json'),
  entryPoints: entries.map(sourceOf),
  out: join(root, 'docs/api'),
  readme: join(root, 'README.md'),
  projectDocuments: [join(root, 'docs/*.md')],
  plugin: [groupByPurpose, leadWithComment],
  groupOrder,
  sort: ['source-order'],
  sortEntryPoints: false,
  navigation: { includeGroups: true, includeFolders: false },
  useFirstParagraphOfCommentAsSummary: true,
  searchInComments: true,
  searchInDocuments: true,
  searchGroupBoosts: { 'Inference helpers': 0.3 },
  blockTags: [...OptionDefaults.blockTags, '@upshot'],
  excludeTags: [...OptionDefaults.excludeTags, '@upshot'],
  highlightLanguages: [...OptionDefaults.highlightLanguages, 'sh'],
  disableSources: true,
  treatWarningsAsErrors: true,
}
