// Times tasks against each other on every installed version of Node.
import { execFileSync } from 'node:child_process'
import { nodes } from '../support/nodes/nodes.mjs'

export const nodeNames = Object.keys(nodes)

/**
 * Runs this script again for each task, with the task's name as its argument, and reads the time that it prints.
 * The tasks take turns in each round. Returns one list for each version of Node, with the fastest time of each task.
 */
export function fastestOnEachNode(names, rounds) {
  return Object.values(nodes).map((node) => {
    const runs = Array.from({ length: rounds }, () =>
      names.map((name) => Number(execFileSync(node, [process.argv[1], name]))),
    )
    return names.map((_, row) => Math.min(...runs.map((run) => run[row])))
  })
}
