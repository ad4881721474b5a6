import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

export const root = join(__dirname, '../..')

/** Runs Node on TypeScript, outside Jest's sandbox, with `enumap` resolved to the source. */
export const runNode = (...args: Array<string>) =>
  spawnSync(process.execPath, ['--import', 'tsx', ...args], {
    cwd: root,
    encoding: 'utf8',
    env: { ...process.env, INIT_CWD: root, NO_COLOR: '1', FORCE_COLOR: undefined },
  })
