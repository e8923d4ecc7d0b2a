import type { ESLint, Linter } from 'eslint'
import { defineConfig } from 'eslint/config'
import tseslint from 'typescript-eslint'
import { plugin } from 'upshot/eslint'
import { fits } from '../support/assert.js'

fits<ESLint.Plugin>()(plugin)
fits<Linter.Config>()(plugin.configs.recommended)
defineConfig(plugin.configs.recommended, { plugins: { upshot: plugin } })
tseslint.config(plugin.configs.recommended, { plugins: { upshot: plugin } })
fits<Linter.Config>()(plugin.configs.strict)
fits<Linter.Config>()(plugin.configs.all)
// @ts-expect-error
plugin.configs.everything
