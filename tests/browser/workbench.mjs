// The item that a player types.
import assert from 'node:assert/strict'
import { bar, card, DESKTOP, item, leftOut, onPage, PHONE, press, workbench } from './page.mjs'

onPage('the workbench follows each key that is typed, and leaves out only a line with a fault', async (page) => {
  await workbench(page).pressSequentially('x2 Wisdom\n+5 Strength')
  assert.deepEqual([await bar(page, 'strength'), await card(page, 'strength')], [15, ['Base 10', 'Workbench +5 15']])
  for (const [text, cause] of [
    ['+1 Strength per wisom', /^unknown name "wisom"; did you mean "wisdom"\?$/],
    ['+1 Strength per Strength', /^these stats form a cycle: "strength" needs "strength"; "Workbench" makes/],
    ['x1e308 Strength', /^the total of strength is too large$/],
    ['+1 <b>Strength</b>', /^unknown stat "<b>Strength<\/b>"/],
  ]) {
    await workbench(page).fill(`\n${text}\nx2 Wisdom`)
    assert.match((await leftOut(page)).replace(`Line 2, “${text}”, is left out: `, ''), cause)
    assert.equal(await workbench(page).getAttribute('aria-invalid'), 'true')
    assert.deepEqual([await bar(page, 'strength'), await bar(page, 'wisdom')], [10, 28])
    assert.equal(await page.locator('b').count(), 0)
  }
  const lines = 'x2 Wisdom\n+1 Strength when Wisdom ≥ 15 type Item'
  await workbench(page).fill(lines)
  await page.reload()
  assert.equal(await workbench(page).inputValue(), lines)
  assert.deepEqual(
    [await card(page, 'strength'), await leftOut(page)],
    [['Base 10', 'Workbench, type item +1 11 +1 when Wisdom >= 15'], ''],
  )
})

onPage("if ticking gear makes a line drop out, that stat's card says so", async (page) => {
  assert.equal(await page.locator('#catalogue-faults').textContent(), '')
  await workbench(page).fill('+2 Strength when Health > 20\n+1 Wisdom')
  assert.deepEqual([await bar(page, 'strength'), await leftOut(page)], [12, ''])
  await item(page, 'Tower shield').check()
  assert.deepEqual([await bar(page, 'strength'), await bar(page, 'wisdom')], [10, 15])
  assert.match(
    (await card(page, 'strength')).at(-1),
    /^Workbench \+2 Strength when Health > 20 Left out: .* "Tower shield" makes "health" need "strength"/,
  )
  await item(page, 'Tower shield').uncheck()
  assert.deepEqual([await bar(page, 'strength'), await leftOut(page)], [12, ''])
})

onPage('the valid names and types are listed', async (page) => {
  const list = page.locator('#workbench').getByText(/^Names/)
  assert.ok(await list.isVisible())
  assert.match(await list.textContent(), /strength, .*health, bloodied, rage\.\nTypes: item, status\.$/)
})

const cards = async (page) => ({
  effects: await page.locator('.stat .effect').allTextContents(),
  totals: await page.locator('.stat h2 .total').allTextContents(),
})

for (const viewport of [DESKTOP, PHONE]) {
  const pasteEach = async (page) => {
    await press(page, 'More rage')
    await page.getByRole('switch').check()
    const paste = async (caption) => {
      await workbench(page).focus()
      await page.keyboard.insertText(caption)
      const pasted = await cards(page)
      assert.equal(await leftOut(page), '', caption)
      await workbench(page).clear()
      return pasted
    }
    const labels = await page.locator('#items label').all()
    assert.equal(labels.length, 11)
    for (const label of labels) {
      const [name, caption] = await label.locator('span, small').allTextContents()
      const pasted = await paste(caption)
      await item(page, name).check()
      assert.deepEqual(pasted, await cards(page), name)
      await item(page, name).uncheck()
    }
    const potion = await paste(await page.locator('#potion-effects').textContent())
    await press(page, 'Drink')
    assert.deepEqual(potion, await cards(page))
  }
  onPage(`at ${viewport.width} px, each caption, pasted whole, does what its item does`, pasteEach, viewport)
}

/** Swaps two letters. In a number, it types a letter. */
const withTypo = (word) => (/\d/.test(word) ? word.replace(/\d/, '$&q') : word.replace(/(.)(.)$/, '$2$1'))

onPage(
  'a typo in any word of any caption leaves out that line alone, and no advice leads to another word',
  async (page) => {
    let typos = 0
    for (const caption of await page.locator('#items small, #potion-effects').allTextContents()) {
      const lines = caption.split('\n')
      for (const [row, line] of lines.entries()) {
        await workbench(page).fill(lines.toSpliced(row, 1).join('\n'))
        const others = await cards(page)
        for (const [at, word] of line.split(' ').entries()) {
          const typed = line.split(' ').with(at, withTypo(word)).join(' ')
          await workbench(page).fill(lines.with(row, typed).join('\n'))
          const message = await leftOut(page)
          assert.ok(message.startsWith(`Line ${row + 1}, “${typed}”, is left out: `) && !message.includes('\n'), typed)
          assert.deepEqual(await cards(page), others, typed)
          const [, offered] = /did you mean "(.+?)"/.exec(message) ?? []
          if (offered) assert.ok(offered.split(' ').includes(word.toLowerCase()), message)
          typos++
        }
      }
    }
    assert.ok(typos > 70)
  },
)
