// The page is served with a strict content security policy.
import { buildSync } from 'esbuild'
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { browser, docs, outDir, url } from './page.mjs'

// The other tests show that the ordinary entry points cause no report. This one shows that an attempt would.
test('jit is refused by the policy, which reports it, and its enumaps work all the same', async () => {
  const contents = `
    import * as EM from 'enumap'
    import { jit } from 'enumap/Jit'
    addEventListener('securitypolicyviolation', (event) => (globalThis.blocked = event.blockedURI))
    globalThis.pool = String(EM.set('mana', 2)(EM.make(jit(EM.schema(['health', 'mana'])), 1)))`
  buildSync({ stdin: { contents, resolveDir: docs }, bundle: true, outfile: join(outDir, 'jit.js') })
  writeFileSync(join(outDir, 'jit.html'), '<link rel="icon" href="data:,"><script src="jit.js"></script>')
  const page = await browser.newPage()
  await page.goto(`${url}jit.html`)
  const [blocked, pool] = await page.evaluate(async () => {
    for (let wait = 0; !globalThis.blocked && wait < 100; wait++) await new Promise((done) => setTimeout(done, 50))
    return [globalThis.blocked, globalThis.pool]
  })
  assert.match(blocked, /^(eval|trusted-types-sink)$/)
  assert.equal(pool, 'Enumap { health: 1, mana: 2 }')
})
