import { join } from 'node:path'

export default {
  root: import.meta.dirname,
  resolve: { alias: { enumap: join(import.meta.dirname, '../../src/index.ts') } },
  test: { include: ['*.vitest.mjs'], cache: false },
}
