// Builds and serves the character sheet, and opens it in a headless browser.
import assert from 'node:assert/strict'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { after, test } from 'node:test'
import { chromium, firefox } from 'playwright-core'
import { build, preview } from 'vite'

export const docs = join(import.meta.dirname, '../../docs')
const KEY = 'enumap-sheet'

export const DESKTOP = { width: 1060, height: 600 }
export const PHONE = { width: 390, height: 700 }

const launch = () => {
  // This channel drives an ordinary Firefox, where the default needs Playwright's own build.
  if (process.env.FIREFOX) return firefox.launch({ channel: 'moz-firefox', executablePath: process.env.FIREFOX })
  const executablePath =
    process.env.CHROMIUM ??
    process.env.PATH.split(delimiter)
      .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
      .find(existsSync)
  assert.ok(executablePath, 'Chromium was not found: put it on PATH, or set CHROMIUM to its path')
  return chromium.launch({ executablePath, args: ['--disable-quic'] })
}

export const outDir = mkdtempSync(join(tmpdir(), 'enumap-sheet-'))
const config = { root: join(docs, 'examples/sheet'), logLevel: 'error', build: { outDir } }
await build(config)
const headers = { 'Content-Security-Policy': "default-src 'self'; img-src data:; require-trusted-types-for 'script'" }
const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0, headers } })
export const url = server.resolvedUrls.local[0]
assert.equal((await fetch(url)).headers.get('content-security-policy'), headers['Content-Security-Policy'])
export const browser = await launch()

after(async () => {
  await Promise.all([browser.close(), server.close()])
  rmSync(outDir, { recursive: true })
})

/** Runs `use` on a fresh page, and fails on any error or policy violation there. `openTab` opens the sheet again. */
export const onPage = (name, use, viewport = DESKTOP) =>
  test(name, async () => {
    const context = await browser.newContext({ viewport })
    const errors = []
    await context.addInitScript(() =>
      globalThis.addEventListener('securitypolicyviolation', (event) => console.error(event.blockedURI)),
    )
    const openTab = async () => {
      const page = await context.newPage()
      page.on('pageerror', (error) => errors.push(error.message))
      page.on('console', (message) => ['error', 'warning'].includes(message.type()) && errors.push(message.text()))
      await page.goto(url)
      return page
    }
    await use(await openTab(), openTab)
    await context.close()
    assert.deepEqual(errors, [])
  })

export const bar = (page, stat) => page.getByRole('meter', { name: stat }).evaluate((meter) => meter.value)
export const item = (page, name) => page.getByRole('checkbox', { name })
export const bloodied = (page) => page.getByRole('switch', { name: 'Bloodied' })
export const workbench = (page) => page.getByRole('textbox', { name: 'Workbench' })
export const leftOut = (page) => page.locator('#left-out').textContent()
export const press = (page, name) => page.getByRole('button', { name }).click()

export const wear = async (page, ...names) => {
  for (const name of names) await item(page, name).check()
}

/** The text of each row of a card. */
export const card = async (page, stat) =>
  (await page.locator(`#${stat} li`).allTextContents()).map((row) => row.replace(/ +/g, ' ').trim())

export const stored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY)
export const store = (page, text) => page.evaluate(([key, value]) => localStorage.setItem(key, value), [KEY, text])

/** Reloads the page with an edited save, and gives that save. */
export const reloadWith = async (page, edit) => {
  await item(page, 'Blessing').check()
  const text = edit(await stored(page))
  await store(page, text)
  await page.reload()
  return text
}
