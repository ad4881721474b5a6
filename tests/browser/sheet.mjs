// Builds the character sheet and uses it in headless Chromium. `--screenshot` also renews the README's picture.
import assert from 'node:assert/strict'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { after, test } from 'node:test'
import { chromium } from 'playwright-core'
import { build, preview } from 'vite'

const docs = join(import.meta.dirname, '../../docs')
const KEY = 'enumap-sheet'

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
    .find(existsSync)
assert.ok(executablePath, 'Chromium was not found: put it on PATH, or set CHROMIUM to its path')

const outDir = mkdtempSync(join(tmpdir(), 'enumap-sheet-'))
const config = { root: join(docs, 'examples/sheet'), logLevel: 'error', build: { outDir } }
await build(config)
const headers = { 'Content-Security-Policy': "default-src 'self'; img-src data:; require-trusted-types-for 'script'" }
const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0, headers } })
const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] })

after(async () => {
  await Promise.all([browser.close(), server.close()])
  rmSync(outDir, { recursive: true })
})

/** Runs `steps` on a fresh page, and fails on any error or policy violation there. */
const onPage = (name, steps) =>
  test(name, async () => {
    const page = await browser.newPage({ viewport: { width: 1060, height: 600 } })
    const errors = []
    page.on('pageerror', (error) => errors.push(error.message))
    page.on('console', (message) => ['error', 'warning'].includes(message.type()) && errors.push(message.text()))
    await page.addInitScript(() =>
      globalThis.addEventListener('securitypolicyviolation', (event) => console.error(event.blockedURI)),
    )
    const response = await page.goto(server.resolvedUrls.local[0])
    assert.equal(response.headers()['content-security-policy'], headers['Content-Security-Policy'])
    await steps(page)
    await page.close()
    assert.deepEqual(errors, [])
  })

const bar = (page, stat) => page.getByRole('meter', { name: stat }).evaluate((meter) => meter.value)
const item = (page, name) => page.getByRole('checkbox', { name })
const stored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY)

const reloadWith = async (page, edit) => {
  await item(page, 'Blessing').check()
  const text = edit(await stored(page))
  await page.evaluate(([key, value]) => localStorage.setItem(key, value), [KEY, text])
  await page.reload()
  return text
}

onPage('ticking items moves the bars, and strikes out what does not stack', async (page) => {
  assert.equal(await bar(page, 'charisma'), 11)
  for (const name of ['Silver lute', 'Chain shirt', 'Ogre gauntlets', 'Blessing', 'Heroism'])
    await item(page, name).check()
  assert.deepEqual(
    [await bar(page, 'charisma'), await bar(page, 'constitution'), await bar(page, 'strength')],
    [16, 21, 19],
  )
  assert.deepEqual(await page.locator('s').allTextContents(), ['Blessing (status) +1'])
  await item(page, 'Heroism').uncheck()
  assert.deepEqual([await bar(page, 'charisma'), await page.locator('s').count()], [14, 0])
})

const tooltip = (page, stat) => page.locator(`#${stat} li`).allTextContents()
const press = (page, name) => page.getByRole('button', { name }).click()

onPage('a derived stat follows the total that it is derived from', async (page) => {
  assert.deepEqual(await tooltip(page, 'health'), ['10 + 2 × constitution 34'])
  await item(page, 'Chain shirt').check()
  assert.deepEqual([await bar(page, 'health'), await tooltip(page, 'health')], [38, ['10 + 2 × constitution 38']])
})

onPage('a staged item comes after the rest, whenever it was put on', async (page) => {
  for (const name of ['Giant belt', 'Silver lute', 'Chain shirt', 'Blessing', 'Heroism']) await item(page, name).check()
  await press(page, 'Drink')
  assert.deepEqual([await bar(page, 'strength'), await bar(page, 'health')], [21, 69])
  const then = 'Round down, and then'
  assert.deepEqual(await tooltip(page, 'strength'), ['Base 10', 'Troll potion +4', then, 'Giant belt set to 21'])
  assert.deepEqual(await tooltip(page, 'health'), [
    '10 + 2 × constitution 52',
    'Troll potion +8',
    then,
    'Giant belt ×1.15',
  ])
  await page.mouse.move(0, 0)
  if (process.argv.includes('--screenshot')) await page.screenshot({ path: join(docs, 'sheet.png'), fullPage: true })
  await page.setViewportSize({ width: 340, height: 700 })
  assert.equal(await page.locator('html').evaluate((html) => html.scrollWidth), 340)
})

onPage('a potion does not stack with itself, survives a reload, and expires', async (page) => {
  for (const name of ['Drink', 'End turn', 'Drink', 'End turn', 'End turn']) await press(page, name)
  await page.reload()
  assert.equal(await page.locator('#turns').textContent(), 'Turns left: 1')
  assert.deepEqual([await bar(page, 'strength'), await tooltip(page, 'strength')], [14, ['Base 10', 'Troll potion +4']])
  await press(page, 'End turn')
  assert.deepEqual([await bar(page, 'strength'), await tooltip(page, 'strength')], [10, ['Base 10']])
})

onPage('a save from release 0.1.0 opens whole, and gains the new gear', async (page) => {
  await reloadWith(page, () => readFileSync(join(import.meta.dirname, '../fixtures/v1-sheet.json'), 'utf8'))
  assert.ok((await page.locator('#notice').isHidden()) && (await item(page, 'Heroism').isChecked()))
  assert.deepEqual([await bar(page, 'charisma'), await bar(page, 'health')], [16, 46])
  assert.equal(await item(page, 'Giant belt').isChecked(), false)
})

onPage('the keyboard works everything, and a reload restores it', async (page) => {
  for (const key of ['Tab', 'Enter', 'Tab', 'Space', 'Tab', 'Space']) await page.keyboard.press(key)
  await page.reload()
  assert.equal(await page.locator('#level').textContent(), 'Level 2')
  assert.equal(await page.getByRole('checkbox', { checked: true }).count(), 2)
  assert.deepEqual([await bar(page, 'charisma'), await bar(page, 'dexterity')], [15, 12])
  assert.ok(await page.locator('#notice').isHidden())
})

for (const [damage, edit, cause] of [
  ['cut short', (text) => text.slice(0, 40), /JSON/],
  ['with a misspelt key', (text) => text.replace('wisdom', 'wisom'), /attributes\.wisom.*did you mean "wisdom"/],
  ['with a bad modifier', (text) => text.replace('atLeast', 'floor'), /gear\[2\]\.modifiers\.strength/],
]) {
  onPage(`a save ${damage} gets a message, and is kept until the player says so`, async (page) => {
    const damaged = await reloadWith(page, edit)
    assert.match(await page.getByRole('alert').textContent(), cause)
    await item(page, 'Heroism').check()
    assert.equal(await stored(page), damaged)
    await page.getByRole('button', { name: 'Save this character instead' }).press('Enter')
    await page.reload()
    assert.ok((await page.locator('#notice').isHidden()) && (await item(page, 'Heroism').isChecked()))
  })
}

onPage('a save that cannot be written gets a message', async (page) => {
  await page.evaluate(() => {
    globalThis.Storage.prototype.setItem = () => {
      throw new Error('the disk is full')
    }
  })
  await item(page, 'Heroism').check()
  assert.match(await page.getByRole('alert').textContent(), /could not be saved \(the disk is full\)/)
})

onPage('names from a save stay text', async (page) => {
  const markup = '<b>bold</b>'
  await reloadWith(page, (text) => text.replace(/Wren the Bard|Blessing|status/g, markup))
  assert.equal(await page.locator('h1').textContent(), markup)
  assert.ok((await page.locator('#wisdom').textContent()).includes(`${markup} (${markup})`))
  assert.ok(await item(page, markup).isChecked())
  assert.equal(await page.locator('b').count(), 0)
})
