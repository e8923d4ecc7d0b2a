import { matchers } from 'upshot/matchers'
import { expect, test } from 'vitest'
import defineTests from './matchers.cases.cjs'

defineTests({ test, expect }, matchers)
