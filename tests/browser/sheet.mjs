// Builds the character sheet and uses it in headless Chromium. `--screenshot` also renews the README's picture.
import { buildSync } from 'esbuild'
import assert from 'node:assert/strict'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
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
    'Giant belt x1.15',
  ])
})

const bloodied = (page) => page.getByRole('switch', { name: 'Bloodied' })
const cell = (page, name) => page.getByRole('textbox', { name })
const fault = (page, stat) => page.locator(`#fault-${stat}`).textContent()

onPage('a condition switches a term, and a counter counts its stacks', async (page) => {
  await item(page, 'Berserker’s axe').check()
  const [inactive, active] = ['Berserker’s axe +25% when bloodied off', 'Berserker’s axe +25% when bloodied']
  assert.deepEqual([await bar(page, 'dexterity'), await page.locator('.inactive').allTextContents()], [12, [inactive]])
  assert.equal(await page.locator('s').count(), 0)
  await bloodied(page).check()
  assert.deepEqual([await bar(page, 'dexterity'), (await tooltip(page, 'dexterity')).at(-1)], [15, active])
  for (const name of ['Less rage', ...Array(12).fill('More rage'), 'Less rage']) await press(page, name)
  await page.reload()
  assert.deepEqual([await page.locator('#rage').textContent(), await bloodied(page).isChecked()], ['9', true])
  assert.deepEqual(await tooltip(page, 'strength'), ['Base 10', 'Berserker’s axe +1 per rage limit 5: +5'])
})

onPage('a counted line shows what it came to', async (page) => {
  for (const name of ['Tower shield', 'Sage’s tome']) await item(page, name).check()
  assert.deepEqual(
    [(await tooltip(page, 'health'))[1], (await tooltip(page, 'wisdom'))[1]],
    ['Tower shield +1 per 2 strength: +5', 'Sage’s tome +4 until 16: +2'],
  )
})

onPage('the workbench follows each key that is typed, and shows a fault beside its cell', async (page) => {
  await cell(page, 'wisdom').fill('x2')
  await cell(page, 'strength').pressSequentially('+5')
  assert.deepEqual([await bar(page, 'strength'), await tooltip(page, 'strength')], [15, ['Base 10', 'Workbench +5']])
  assert.equal(await page.locator('#total-strength').textContent(), '15')
  for (const [text, cause] of [
    ['+1 per wisom', /^at character 8: unknown name "wisom"; did you mean "wisdom"\?$/],
    ['+1 per Strength', /^the terms, facts and formulas form a cycle: "strength" needs "strength"; "Workbench" makes/],
    ['x1e308', /^the total of strength is too large$/],
    ['<b>5</b>', /got "<b>5<\/b>"$/],
  ]) {
    await cell(page, 'strength').fill(text)
    assert.match(await fault(page, 'strength'), cause)
    assert.equal(await cell(page, 'strength').getAttribute('aria-invalid'), 'true')
    assert.deepEqual(
      [await bar(page, 'strength'), await bar(page, 'wisdom'), await fault(page, 'wisdom')],
      [10, 28, ''],
    )
    assert.equal(await page.locator('b').count(), 0)
  }
  await cell(page, 'strength').fill('+1 when Wisdom ≥ 15 type Item')
  await page.reload()
  assert.equal(await cell(page, 'strength').inputValue(), '+1 when Wisdom ≥ 15 type Item')
  assert.deepEqual(
    [await tooltip(page, 'strength'), await fault(page, 'strength')],
    [['Base 10', 'Workbench (item) +1 when wisdom >= 15'], ''],
  )
})

onPage('a saved cell with another type or decimal mark counts, with a warning', async (page) => {
  for (const [text, total, warning] of [
    ['+2 type morale', 12, /^warning: read as \+2 type morale .*unknown type "morale"/],
    ['+1 type staus', 11, /unknown type "staus"; did you mean "status"\?/],
    ['x1,5', 15, /^warning: read as x1\.5 .*the decimal mark is "\."/],
    ['+5,20%', 10, /^warning: read as \+5\.2% .*the decimal mark is "\."/],
  ]) {
    await cell(page, 'strength').fill(text)
    await page.reload()
    assert.equal(await bar(page, 'strength'), total)
    assert.match(await fault(page, 'strength'), warning)
    assert.equal(await cell(page, 'strength').getAttribute('aria-invalid'), 'false')
  }
})

onPage('the workbench warns of a cycle with gear that is not worn', async (page) => {
  assert.equal(await page.locator('#catalogue-faults').textContent(), '')
  await cell(page, 'strength').fill('+1 per 10 health')
  assert.match(await fault(page, 'strength'), /"Tower shield" makes "health" need "strength"/)
  assert.match(await fault(page, 'strength'), /"Workbench" makes "strength" need "health"/)
  assert.equal(await bar(page, 'strength'), 13)
})

onPage('everything fits the width of a phone', async (page) => {
  const worn = ['Silver lute', 'Blessing', 'Heroism', 'Giant belt', 'Berserker’s axe', 'Tower shield', 'Sage’s tome']
  for (const name of worn) await item(page, name).check()
  for (const name of ['More rage', 'More rage', 'More rage']) await press(page, name)
  await cell(page, 'intellect').fill('+10% per rage')
  await cell(page, 'health').fill('+1 per 2 strenght')
  await page.locator('h1').click()
  if (process.argv.includes('--screenshot')) await page.screenshot({ path: join(docs, 'sheet.png'), fullPage: true })
  await cell(page, 'wisdom').fill(`+1 type ${'x'.repeat(90)}`)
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

const fixture = (name) => readFileSync(join(import.meta.dirname, '../fixtures', name), 'utf8')

onPage('a save from release 0.1.0 opens whole, and gains the new gear', async (page) => {
  await reloadWith(page, () => fixture('v1-sheet.json'))
  assert.ok((await page.locator('#notice').isHidden()) && (await item(page, 'Heroism').isChecked()))
  assert.deepEqual([await bar(page, 'charisma'), await bar(page, 'health')], [16, 46])
  assert.equal(await item(page, 'Giant belt').isChecked(), false)
})

for (const [name, totals] of [
  ['v2-sheet.json', [21, 11, 21, 5, 16, 16, 69]],
  ['v3-sheet.json', [12, 15, 12, 6, 14, 11, 40]],
  ['v4-sheet.json', [16, 10, 14, 5, 14, 14, 54]],
]) {
  onPage(`the save ${name} opens whole`, async (page) => {
    const saved = JSON.parse(await reloadWith(page, () => fixture(name)))
    assert.ok(await page.locator('#notice').isHidden())
    assert.deepEqual(await page.getByRole('meter').evaluateAll((meters) => meters.map(({ value }) => value)), totals)
    for (let click = 0; click < 2; click++) await item(page, 'Tower shield').click()
    const again = JSON.parse(await stored(page))
    assert.deepEqual({ ...again, gear: again.gear.slice(0, saved.gear.length) }, { ...again, ...saved })
  })
}

onPage('gear that has no totals gets a message, and can come off', async (page) => {
  await reloadWith(page, (text) => text.replaceAll('"source":"Blessing"', '"per":"wisdom"'))
  assert.match(await page.locator('#stats').textContent(), /^This gear has no totals: .* "wisdom" needs "wisdom"$/)
  await item(page, 'Blessing').uncheck()
  assert.equal(await bar(page, 'wisdom'), 14)
})

onPage('the keyboard works everything, and a reload restores it', async (page) => {
  for (const key of ['Tab', 'Enter', 'Tab', 'Space', 'Tab', 'Space']) await page.keyboard.press(key)
  await item(page, 'Sage’s tome').focus()
  for (const key of ['Tab', 'Space', 'Tab', 'Tab', 'Enter', 'Tab', 'Tab', 'Tab']) await page.keyboard.press(key)
  await page.keyboard.type('+3 per rage when bloodied')
  await page.reload()
  assert.equal(await bar(page, 'strength'), 13)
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

// The other tests show that the ordinary entry points cause no report. This one shows that an attempt would.
test('jit is refused by the policy, which reports it, and its enumaps work all the same', async () => {
  const contents = `
    import * as EM from 'enumap'
    import { jit } from 'enumap/Jit'
    addEventListener('securitypolicyviolation', (event) => (globalThis.blocked = event.blockedURI))
    globalThis.pool = String(EM.set('mana', 2)(EM.make(jit(EM.schema(['health', 'mana'])), 1)))`
  buildSync({ stdin: { contents, resolveDir: docs }, bundle: true, outfile: join(outDir, 'jit.js') })
  writeFileSync(join(outDir, 'jit.html'), '<script src="jit.js"></script>')
  const page = await browser.newPage()
  await page.goto(`${server.resolvedUrls.local[0]}jit.html`)
  const [blocked, pool] = await page.evaluate(async () => {
    for (let wait = 0; !globalThis.blocked && wait < 100; wait++) await new Promise((done) => setTimeout(done, 50))
    return [globalThis.blocked, globalThis.pool]
  })
  assert.match(blocked, /^(eval|trusted-types-sink)$/)
  assert.equal(pool, 'Enumap { health: 1, mana: 2 }')
})

onPage('names from a save stay text', async (page) => {
  const markup = '<b>bold</b>'
  await reloadWith(page, (text) => text.replace(/Wren the Bard|Blessing|status/g, markup))
  assert.equal(await page.locator('h1').textContent(), markup)
  assert.ok((await page.locator('#wisdom').textContent()).includes(`${markup} (${markup})`))
  assert.ok(await item(page, `${markup} wisdom`).isChecked())
  assert.equal(await page.locator('b').count(), 0)
})
