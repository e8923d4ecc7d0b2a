#!/usr/bin/env node
import { main } from './main.js'

const { argv, stdout, stderr } = process

process.exitCode = main(argv.slice(2), { folder: process.cwd(), stdout, stderr })
