// What a player can see and reach, on a desktop and on a phone. `--screenshot` also renews the README's picture.
import axe from 'axe-core'
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { bar, DESKTOP, docs, item, onPage, PHONE, press, reloadWith, store, wear, workbench } from './page.mjs'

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
  await workbench(page).fill('+5% Constitution per Rage\n+1 Health per 2 Strenght')
  await page.locator('h1').click()
}

onPage('everything fits the width of a small phone', async (page) => {
  await fillIn(page)
  if (process.argv.includes('--screenshot')) await page.screenshot({ path: join(docs, 'sheet.png'), fullPage: true })
  await workbench(page).fill(
    `x1e300 Wisdom\n+1 Wisdom type ${'x'.repeat(90)}\n+1 Wisdom per Wisdom limit ${'9'.repeat(90)}`,
  )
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
    const height = async () => Math.round((await page.locator('#health .total').boundingBox()).height)
    const before = await height()
    for (const text of ['+100', '+100000']) {
      await workbench(page).fill(`${text} Health`)
      assert.equal(await height(), before)
    }
  })

  atWidth('the workbench is wide, stays put while one types, and has its message in sight', async (page) => {
    await workbench(page).evaluate((element) => element.scrollIntoView({ block: 'center' }))
    await workbench(page).focus()
    const { y, width } = await workbench(page).boundingBox()
    assert.ok(width >= 280, `it is ${width} px wide`)
    for (const letter of '+5 Strength\nx2 Health when luck') {
      await page.keyboard.type(letter)
      assert.equal((await workbench(page).boundingBox()).y, y, `it moved at "${letter}"`)
    }
    assert.ok(await isInSight(page.locator('#left-out')))
  })

  atWidth('a message comes into sight if the workbench is at the bottom of the window', async (page) => {
    await page.setViewportSize({ width: viewport.width, height: 260 })
    await scrollToBottomEdge(workbench(page))
    const { x, y } = await workbench(page).boundingBox()
    await page.mouse.dblclick(x + 20, y + 10, { delay: 30 })
    await page.keyboard.type('+2 Strenght')
    assert.equal(await workbench(page).inputValue(), '+2 Strenght')
    assert.ok((await isInSight(page.locator('#left-out'))) && (await isInSight(workbench(page))))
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

  atWidth('the notice covers no checkbox that has the focus', async (page) => {
    await reloadWith(page, (text) => text.replace('"level"', `"${'x'.repeat(9999)}":1,"level"`))
    assert.ok((await page.locator('#notice').boundingBox()).height < viewport.height / 2)
    await workbench(page).focus()
    for (let presses = 0; presses < 16; presses++) {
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
    await workbench(page).click()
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
  await page.keyboard.type('+1 Wisdom\n+3 Strength per rage when bloodied')
  await page.keyboard.press('Tab')
  assert.equal(await page.locator(':focus').textContent(), 'Start again')
  await page.reload()
  assert.equal(await bar(page, 'strength'), 13)
  assert.equal(await page.locator('#level').textContent(), 'Level 2')
  assert.equal(await page.getByRole('checkbox', { checked: true }).count(), 2)
  assert.deepEqual([await bar(page, 'charisma'), await bar(page, 'dexterity')], [15, 12])
  assert.ok(await page.locator('#notice').isHidden())
})
