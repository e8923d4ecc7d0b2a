// Checks upshot's two promises: a program written for a release still works, and data that it stored still
// opens. Each release is built from its commit, so nothing here states what a release does. It is observed.
//
// To add a check, add a row to `users.ts`, to a file in `programs/`, or to one in `samples/`. If a row
// differs on purpose, give the reason in `differences.mjs`, or in `corrected.mjs` for a type.
import './types.mjs'
import './behaviour.mjs'
import './stored.mjs'
