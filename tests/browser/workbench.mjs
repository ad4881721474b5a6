// The item that a player types.
import assert from 'node:assert/strict'
import { bar, card, cell, fault, item, onPage, press, wear } from './page.mjs'

onPage('the workbench follows each key that is typed, and shows a fault beside its cell', async (page) => {
  await cell(page, 'wisdom').fill('x2')
  await cell(page, 'strength').pressSequentially('+5')
  assert.deepEqual([await bar(page, 'strength'), await card(page, 'strength')], [15, ['Base 10', 'Workbench +5 15']])
  assert.equal(await page.locator('#total-strength').textContent(), '15')
  for (const [text, cause] of [
    ['+1 per wisom', /^Left out: at character 8: unknown name "wisom"; did you mean "wisdom"\?$/],
    ['+1 per Strength', /^Left out: these stats form a cycle: "strength" needs "strength"; "Workbench" makes/],
    ['x1e308', /^Left out: the total of strength is too large$/],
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
    [await card(page, 'strength'), await fault(page, 'strength')],
    [['Base 10', 'Workbench (item) +1 11 +1 when Wisdom >= 15'], ''],
  )
})

onPage('a saved cell with another type or decimal mark counts, with a warning', async (page) => {
  for (const [text, total, warning] of [
    ['+2 type morale', 12, /^Counted, with a warning: read as \+2 type morale .*unknown type "morale"/],
    ['+1 type staus', 11, /unknown type "staus"; did you mean "status"\?/],
    [
      '+2 unless rage and bloodied',
      12,
      /^Counted, with a warning: read as \+2 unless rage unless bloodied .*write "or"/,
    ],
    ['x1,5', 15, /^Counted, with a warning: read as x1\.5 .*the decimal mark is "\."/],
    ['+5,20%', 10, /^Counted, with a warning: read as \+5\.2% .*the decimal mark is "\."/],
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
  assert.match(await fault(page, 'strength'), /^Counted, with a warning: with Tower shield, which is not worn now, /)
  assert.equal(await bar(page, 'strength'), 13)
})

onPage('it does not blame unworn gear for a cycle that only a condition keeps from forming', async (page) => {
  await wear(page, 'Tower shield')
  await cell(page, 'strength').fill('+1 per 10 health when bloodied')
  assert.match(await fault(page, 'strength'), /^Counted, with a warning: if all their conditions hold, .* form a cycle/)
})

onPage('the valid names and types are listed', async (page) => {
  const list = page.locator('#workbench').getByText(/^Names/)
  assert.ok(await list.isVisible())
  assert.match(await list.textContent(), /strength, .*health, bloodied, rage\.\nTypes: item, status\.$/)
})

onPage("each line of a caption, typed in its stat's field, does what the item does", async (page) => {
  const stats = await page.locator('.stat').evaluateAll((cards) => cards.map(({ id }) => id))
  // The workbench is equipped last, so its rows may come in another order.
  const cards = async () => ({
    effects: (await page.locator('.stat .effect').allTextContents()).sort(),
    totals: await page.locator('.stat h2 .total').allTextContents(),
  })
  const typeIn = async (caption) => {
    const lines = caption.split('\n')
    const statOf = (line) => stats.find((stat) => new RegExp(`^(\\S+ )?${stat}`, 'i').test(line))
    for (const stat of stats) await cell(page, stat).fill(lines.filter((line) => statOf(line) === stat).join('; '))
    assert.equal((await page.locator('.cell [aria-invalid=true]').all()).length, 0, caption)
  }
  await press(page, 'More rage')
  await page.getByRole('switch').check()
  await press(page, 'Drink')
  for (const label of await page.locator('#items label').all()) {
    const [name, caption] = await label.locator('span, small').allTextContents()
    await item(page, name).check()
    const worn = await cards()
    await item(page, name).uncheck()
    await typeIn(caption)
    assert.deepEqual(await cards(), worn, name)
    await typeIn('')
  }
})

onPage("another stat's effect points to that stat's field", async (page) => {
  await cell(page, 'strength').fill('+2 Charisma (item)')
  assert.equal(await fault(page, 'strength'), 'Left out: an effect on Charisma goes in the Charisma field')
})
