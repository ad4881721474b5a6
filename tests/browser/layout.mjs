// What a player can see and reach, on a desktop and on a phone. `--screenshot` also renews the README's picture.
import axe from 'axe-core'
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { bar, cell, DESKTOP, docs, item, onPage, PHONE, press, reloadWith, store, wear } from './page.mjs'

/** Whether all of an element is in the window, with nothing on top of it. */
const isInSight = (locator) =>
  locator.evaluate((element) => {
    const { top, bottom, left, width } = element.getBoundingClientRect()
    return [top + 1, bottom - 1].every((y) =>
      element.contains(globalThis.document.elementFromPoint(left + width / 2, y)),
    )
  })

const scrollToBottomEdge = (locator) =>
  locator.evaluate((element) => globalThis.scrollBy(0, element.getBoundingClientRect().bottom - globalThis.innerHeight))

/** A sheet with a row of each kind, and a fault. */
const fillIn = async (page) => {
  await wear(
    page,
    'Silver lute',
    'Blessing',
    'Heroism',
    'Fox tonic',
    'Giant belt',
    'Berserker’s axe',
    'Tower shield',
    'Sage’s tome',
  )
  for (const name of ['More rage', 'More rage', 'More rage']) await press(page, name)
  await cell(page, 'constitution').fill('+5% per rage')
  await cell(page, 'health').fill('+1 per 2 strenght')
  await page.locator('h1').click()
}

onPage('everything fits the width of a small phone', async (page) => {
  await fillIn(page)
  if (process.argv.includes('--screenshot')) await page.screenshot({ path: join(docs, 'sheet.png'), fullPage: true })
  await cell(page, 'wisdom').fill(`x1e300 type ${'x'.repeat(90)}`)
  await page.setViewportSize({ width: 340, height: 700 })
  assert.equal(await page.locator('html').evaluate((html) => html.scrollWidth - html.clientWidth), 0)
})

onPage(
  'on a phone, the totals are in sight from every checkbox',
  async (page) => {
    for (const checkbox of await page.getByRole('checkbox').all()) {
      await checkbox.check()
      assert.ok(await isInSight(checkbox))
      for (const total of await page.locator('#glance .total').all()) assert.ok(await isInSight(total))
      assert.equal(Number(await page.locator('#glance-health').textContent()), await bar(page, 'health'))
    }
  },
  PHONE,
)

for (const viewport of [DESKTOP, PHONE]) {
  const atWidth = (name, use) => onPage(`at ${viewport.width} px, ${name}`, use, viewport)

  atWidth('a total of many digits stays on one line', async (page) => {
    const height = async () => Math.round((await page.locator('#total-health').boundingBox()).height)
    const before = await height()
    for (const text of ['+100', '+100000']) {
      await cell(page, 'health').fill(text)
      assert.equal(await height(), before)
    }
  })

  atWidth('a field is wide, stays put while one types, and has its message in sight', async (page) => {
    for (const stat of ['strength', 'health']) {
      const field = cell(page, stat)
      await field.focus()
      await page.keyboard.press('Shift+Tab')
      await scrollToBottomEdge(field)
      await page.keyboard.press('Tab')
      // At the end of the page, there is no room to scroll by.
      if (stat === 'health') await page.evaluate(() => globalThis.scrollTo(0, 99_999))
      const { y, width } = await field.boundingBox()
      assert.ok(width >= 280, `the field is ${width} px wide`)
      // Firefox rounds a scroll to whole pixels, so there the field may move by a little more than one.
      for (const letter of '+5, +20%, x2 when luck') {
        await page.keyboard.type(letter)
        assert.ok(Math.abs((await field.boundingBox()).y - y) < 2, `${stat} moved from ${y} at "${letter}"`)
      }
      assert.ok(await isInSight(page.locator(`#fault-${stat}`)))
    }
  })

  atWidth('a double click at the bottom of the window stays in its field', async (page) => {
    const field = cell(page, 'strength')
    await scrollToBottomEdge(field)
    const { x, y } = await field.boundingBox()
    await page.mouse.dblclick(x + 20, y + 10, { delay: 30 })
    await page.keyboard.type('+5')
    assert.equal(await field.inputValue(), '+5')
  })

  atWidth('a message comes into sight in a field that was clicked at the bottom of the window', async (page) => {
    const field = cell(page, 'strength')
    await scrollToBottomEdge(field)
    const { x, y } = await field.boundingBox()
    await page.mouse.click(x + 20, y + 10)
    await page.keyboard.type('+2 up to 20')
    assert.ok((await isInSight(page.locator('#fault-strength'))) && (await isInSight(field)))
  })

  atWidth('a notice that appears does not cover the button that has the focus', async (page) => {
    const button = page.getByRole('button', { name: 'More rage' })
    await page.setViewportSize({ width: viewport.width, height: 400 })
    await button.focus()
    await button.evaluate((element) => element.scrollIntoView({ block: 'start' }))
    await store(page, '{')
    await page.keyboard.press('Enter')
    await page.getByRole('alert').waitFor()
    await page.evaluate(() => new Promise((done) => globalThis.requestAnimationFrame(() => setTimeout(done))))
    assert.ok(await isInSight(button))
  })

  atWidth('typing leaves no blank page behind', async (page) => {
    const height = () => page.locator('html').evaluate((html) => html.scrollHeight)
    const before = await height()
    await cell(page, 'health').fill('+1, '.repeat(30))
    page.once('dialog', (dialog) => dialog.accept())
    await press(page, 'Start again')
    await page.waitForFunction(() => globalThis.scrollY < 100)
    await page.evaluate(() => new Promise(globalThis.requestAnimationFrame))
    assert.equal(await height(), before)
  })

  atWidth('the notice covers no checkbox that has the focus', async (page) => {
    await reloadWith(page, (text) => text.replace('"level"', `"${'x'.repeat(9999)}":1,"level"`))
    assert.ok((await page.locator('#notice').boundingBox()).height < viewport.height / 2)
    await cell(page, 'health').focus()
    for (let presses = 0; presses < 22; presses++) {
      await page.keyboard.press('Shift+Tab')
      assert.ok(await isInSight(page.locator(':focus')), `after ${presses + 1} presses`)
    }
    assert.ok(await item(page, 'Silver lute').evaluate((box) => box.matches(':focus')))
  })

  atWidth('the reason that gear has no totals is in sight', async (page) => {
    await reloadWith(page, (text) => text.replaceAll('"flat","amount":1,', '"times","amount":1e308,'))
    assert.match(await page.getByRole('alert').textContent(), /no totals \(the total of wisdom is too large\)/)
    assert.ok(await isInSight(page.getByRole('alert')))
  })

  atWidth('the notice is in sight, however far down the page is', async (page) => {
    await cell(page, 'health').click()
    await store(page, '{')
    await page.reload()
    await page.getByRole('alert').waitFor()
    for (const top of [0, 500, 99_999]) {
      await page.evaluate((y) => globalThis.scrollTo(0, y), top)
      assert.ok(await isInSight(page.getByRole('alert')), `scrolled to ${top}`)
    }
  })

  for (const colorScheme of ['light', 'dark']) {
    atWidth(`axe-core finds no violation in the ${colorScheme} scheme`, async (page) => {
      await page.emulateMedia({ colorScheme })
      await reloadWith(page, () => '{')
      await fillIn(page)
      await page.evaluate(axe.source)
      const { violations, passes } = await page.evaluate(() => globalThis.axe.run({ preload: false }))
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join()}`),
        [],
      )
      assert.ok(passes.some(({ id }) => id === 'color-contrast'))
    })
  }
}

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
