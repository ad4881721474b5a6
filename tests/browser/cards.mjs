// What the cards say, and that a player can add it up.
import assert from 'node:assert/strict'
import { bar, bloodied, card, item, onPage, press, wear, workbench } from './page.mjs'

onPage('ticking items moves the bars, and a line that does not stack names the item that beat it', async (page) => {
  assert.equal(await bar(page, 'charisma'), 11)
  await wear(page, 'Silver lute', 'Chain shirt', 'Ogre gauntlets', 'Blessing', 'Heroism')
  assert.deepEqual([await bar(page, 'constitution'), await bar(page, 'strength')], [21, 19])
  assert.deepEqual(await card(page, 'charisma'), [
    'Base 11',
    'Silver lute, type item +2 13',
    'Heroism, type status +3 16',
    'Blessing, type status +1 Does not stack: beaten by Heroism',
  ])
  assert.ok(await page.getByText('beaten by Heroism').isVisible())
  await item(page, 'Heroism').uncheck()
  assert.deepEqual([await bar(page, 'charisma'), await page.locator('s').count()], [14, 0])
})

onPage('a penalty is beaten by a penalty, and a limit by a tighter one', async (page) => {
  await wear(page, 'Silver lute', 'Chain shirt', 'Leg irons', 'Giant belt')
  await workbench(page).fill(
    '+1 Dexterity per 9 wisdom limit -1 type item\nDexterity at most 9\nStrength at most 30 stage 1',
  )
  assert.deepEqual((await card(page, 'dexterity')).slice(-2), [
    'Workbench, type item +1 per 9 Wisdom limit -1 Does not stack: beaten by Chain shirt',
    'Workbench at most 9 Does not stack: beaten by Leg irons',
  ])
  assert.equal((await card(page, 'strength')).at(-1), 'Workbench at most 30 Does not stack: beaten by Giant belt')
})

onPage('a beaten line shows its whole term', async (page) => {
  await wear(page, 'Blessing')
  await workbench(page).fill('+5 Wisdom per rage type status')
  assert.equal(
    (await card(page, 'wisdom')).at(-1),
    'Workbench, type status +5 per Rage Does not stack: beaten by Blessing',
  )
})

onPage('the rows come in the order of the calculation', async (page) => {
  await wear(page, 'Fox tonic', 'Sage’s tome', 'Leg irons', 'Berserker’s axe')
  assert.deepEqual(await card(page, 'intellect'), ['Base 5', 'Sage’s tome +2 7 +2 until 20', 'Fox tonic x2 14'])
  assert.deepEqual((await card(page, 'dexterity')).slice(0, 3), [
    'Base 13',
    'Berserker’s axe -1 12',
    'Leg irons at most 8 8',
  ])
})

onPage('percentages add up first, and rounding has a row', async (page) => {
  await wear(page, 'Heroism')
  await workbench(page).fill('+15% Constitution')
  assert.deepEqual(await card(page, 'constitution'), [
    'Base 12',
    'Heroism +50%',
    'Workbench +15%',
    'Percentages add up +65% 19.8',
    'Rounded down 19',
  ])
})

onPage('a derived stat follows its source, and a staged item comes after the rest', async (page) => {
  assert.deepEqual(await card(page, 'health'), ['10 + 2 × Constitution 34'])
  await wear(page, 'Giant belt', 'Chain shirt', 'Heroism', 'Tower shield')
  await press(page, 'Drink')
  assert.deepEqual(await card(page, 'strength'), ['Base 10', 'Troll potion +4 14', 'Giant belt set to 21 21'])
  assert.deepEqual(await card(page, 'health'), [
    '10 + 2 × Constitution 52',
    'Tower shield +10 62 +1 per 2 Strength',
    'Troll potion +8 70',
    'Giant belt x1.15 80.5',
    'Rounded down 80',
  ])
})

onPage('a line that is off names the condition, and a counter counts its stacks', async (page) => {
  await wear(page, 'Berserker’s axe')
  assert.equal((await card(page, 'dexterity')).at(-1), 'Berserker’s axe +25% when Bloodied Off: needs Bloodied')
  await bloodied(page).check()
  assert.equal((await card(page, 'dexterity')).at(-1), 'Berserker’s axe +25% 15 +25% when Bloodied')
  await workbench(page).fill('+1 Wisdom when bloodied and strength >= 20 unless rage or dexterity = 15')
  assert.match((await card(page, 'wisdom')).at(-1), /Off: needs Strength >= 20, stopped by Dexterity = 15$/)
  for (const name of ['Less rage', ...Array(12).fill('More rage'), 'Less rage']) await press(page, name)
  await page.reload()
  assert.deepEqual([await page.locator('#rage').textContent(), await bloodied(page).isChecked()], ['9', true])
  assert.deepEqual(await card(page, 'strength'), ['Base 10', 'Berserker’s axe +5 15 +1 per Rage limit 5'])
})

onPage("captions have a player's words, and numbers are short", async (page) => {
  const captions = await page.locator('#gear small').allTextContents()
  assert.equal(captions[0], '+1 Dexterity type item\n+2 Charisma type item')
  assert.equal(captions[7], 'Strength set to 21 stage 1\nx1.15 Health stage 1')
  assert.doesNotMatch(captions.join(), /[()]/)
  for (const [text, rows] of [
    ['x1.1 per wisdom', ['Workbench x3.797 37.975 x1.1 per Wisdom', 'Rounded down 37']],
    ['-0.00001', ['Workbench -0.00001 9.99999', 'Rounded down 9']],
    ['x1.0004', ['Workbench x1.0004 10.004', 'Rounded down 10']],
    ['x1.0014', ['Workbench x1.0014 10.014', 'Rounded down 10']],
    ['x1.00001 per wisdom', ['Workbench x1.00014 10.001 x1.00001 per Wisdom', 'Rounded down 10']],
    [
      '+1e308 per wisdom, Strength at most 5',
      ['Workbench too large Infinity +1.00e+308 per Wisdom', 'Workbench at most 5 5'],
    ],
  ]) {
    await workbench(page).fill(text.replace(/^\S+/, '$& Strength'))
    assert.deepEqual((await card(page, 'strength')).slice(1), rows)
  }
})

/** Runs in the page. It tries every set of gear, with one click each, and lists the different cards that it sees. */
const everyCard = () => {
  const { document } = globalThis
  const boxes = document.querySelectorAll('#gear input')
  const textOf = (parent, part) => parent.querySelector(part).textContent
  const seen = new Set()
  const sets = new Set()
  for (let click = 1; click <= 2 ** boxes.length; click++) {
    boxes[Math.min(Math.log2(click & -click), boxes.length - 1)].click()
    sets.add(Array.from(boxes, (box) => Number(box.checked)).join(''))
    for (const stat of document.querySelectorAll('.stat')) {
      const rows = Array.from(stat.querySelectorAll('li:not(:has(s))'), (row) =>
        ['.title', '.effect', '.value'].map((part) => textOf(row, part)),
      )
      seen.add(JSON.stringify({ total: textOf(stat, 'h2 .total'), rows }))
    }
  }
  return { sets: sets.size, cards: Array.from(seen, (text) => JSON.parse(text)) }
}

const numberIn = (effect) => Number(/[-+]?[\d.]+/.exec(effect)[0])

/** What a player does with one row. */
const afterRow = (value, title, effect) => {
  if (title === 'Rounded down') return Math.floor(value)
  const n = numberIn(effect)
  if (effect.endsWith('%')) return (value * (100 + n)) / 100
  if (effect.startsWith('x')) return value * n
  if (effect.startsWith('at least')) return Math.max(value, n)
  if (effect.startsWith('at most')) return Math.min(value, n)
  return effect.startsWith('set to') ? n : value + n
}

const assertAddsUp = ({ total, rows: [[, , base], ...rows] }) => {
  const message = JSON.stringify({ base, rows, total })
  let value = Number(base)
  let parts = []
  for (const [title, effect, shown] of rows) {
    if (shown === '') parts.push(numberIn(effect))
    else {
      if (parts.length > 0)
        assert.equal(
          parts.reduce((a, b) => a + b),
          numberIn(effect),
          message,
        )
      parts = []
      assert.ok(Math.abs(afterRow(value, title, effect) - Number(shown)) < 0.001, message)
      value = Number(shown)
    }
  }
  assert.equal(value, Number(total), message)
}

for (const isFighting of [false, true]) {
  onPage(`in every set of gear, ${isFighting ? 'in a fight' : 'at rest'}, the rows give the total`, async (page) => {
    if (isFighting) {
      await bloodied(page).check()
      for (const name of ['More rage', 'More rage', 'More rage', 'Drink']) await press(page, name)
      await workbench(page).fill('+5% Constitution per rage\nx1.5 Constitution stage 1')
    }
    const { sets, cards } = await page.evaluate(everyCard)
    assert.equal(sets, 2048)
    assert.ok(cards.some(({ rows }) => rows.some(([title]) => title === 'Rounded down')))
    cards.forEach(assertAddsUp)
  })
}
