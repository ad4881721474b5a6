// The save: nothing may be lost in silence.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { bar, bloodied, card, item, onPage, press, reloadWith, store, stored, wear, workbench } from './page.mjs'

onPage('a potion does not stack with itself, survives a reload, and expires', async (page) => {
  for (const name of ['Drink', 'End turn', 'Drink', 'End turn', 'End turn']) await press(page, name)
  await page.reload()
  assert.equal(await page.locator('#turns').textContent(), 'Turns left: 1')
  assert.deepEqual([await bar(page, 'strength'), await card(page, 'strength')], [14, ['Base 10', 'Troll potion +4 14']])
  await press(page, 'End turn')
  assert.deepEqual([await bar(page, 'strength'), await card(page, 'strength')], [10, ['Base 10']])
})

const fixture = (name) => readFileSync(join(import.meta.dirname, '../fixtures', name), 'utf8')

onPage('a save from release 0.1.0 opens whole, and gains the new gear', async (page) => {
  await reloadWith(page, () => fixture('v1-sheet.json'))
  assert.ok((await page.locator('#notice').isHidden()) && (await item(page, 'Heroism').isChecked()))
  assert.deepEqual([await bar(page, 'charisma'), await bar(page, 'health')], [16, 46])
  assert.equal(await item(page, 'Giant belt').isChecked(), false)
})

for (const [name, totals, lines] of [
  ['v2-sheet.json', [21, 11, 21, 5, 16, 16, 69], ''],
  ['v3-sheet.json', [12, 15, 12, 6, 14, 11, 40], '+10% Intellect per Rage\nWisdom: 2d6'],
  [
    'v4-sheet.json',
    [16, 10, 14, 5, 14, 14, 54],
    '+3 Charisma when Strength >= 15 type item\nx2 Charisma unless Rage < 2.5',
  ],
  ['v8-sheet.json', [21, 13, 12, 5, 17, 11, 39], '+3 Wisdom type morale\nWisdom: 2d6'],
]) {
  onPage(`the save ${name} opens whole`, async (page) => {
    // A `setTo` is saved again in today's form.
    const inTodaysForm = (_, u) =>
      u?.exact ? JSON.parse(JSON.stringify({ ...u, kind: 'setTo', exact: undefined })) : u
    const saved = JSON.parse(await reloadWith(page, () => fixture(name)), inTodaysForm)
    assert.ok(await page.locator('#notice').isHidden())
    assert.deepEqual(await page.getByRole('meter').evaluateAll((meters) => meters.map(({ value }) => value)), totals)
    for (let click = 0; click < 2; click++) await item(page, 'Tower shield').click()
    const again = JSON.parse(await stored(page))
    assert.deepEqual(
      { ...again, gear: again.gear.slice(0, saved.gear.length) },
      { ...again, ...saved, workbench: lines },
    )
  })
}

onPage('gear that has no totals gets a message, and can come off', async (page) => {
  await reloadWith(page, (text) => text.replaceAll('"source":"Blessing"', '"per":"wisdom"'))
  assert.match(await page.getByRole('alert').textContent(), /^This gear has no totals .* "wisdom" needs "wisdom"\)/)
  assert.ok(await page.locator('#overwrite').isHidden())
  await item(page, 'Blessing').uncheck()
  assert.deepEqual([await bar(page, 'wisdom'), await page.locator('#notice').isHidden()], [14, true])
})

const changed = (change) => (text) => {
  const save = JSON.parse(text)
  change(save)
  return JSON.stringify(save)
}

onPage('a save of a very high level opens', async (page) => {
  await reloadWith(
    page,
    changed((save) => Object.assign(save, { level: 1e6, attributes: { ...save.attributes, charisma: 2_000_009 } })),
  )
  assert.deepEqual([await page.locator('#notice').isHidden(), await bar(page, 'charisma')], [true, 2_000_010])
})

onPage('a modifier that was edited into text or a number opens', async (page) => {
  await reloadWith(
    page,
    changed(({ gear }) => Object.assign(gear.find(({ worn }) => worn).modifiers, { wisdom: 'x2', strength: 3 })),
  )
  assert.ok(await page.locator('#notice').isHidden())
  assert.deepEqual([await bar(page, 'wisdom'), await bar(page, 'strength')], [28, 13])
})

for (const [damage, edit, cause] of [
  ['cut short', (text) => text.slice(0, 40), /JSON/],
  ['with a misspelt key', (text) => text.replace('wisdom', 'wisom'), /attributes\.wisom.*did you mean "wisdom"/],
  ['with a bad modifier', (text) => text.replace('atLeast', 'floor'), /gear\[2\]\.modifiers\.strength/],
  ['with a huge score', changed((save) => (save.attributes.constitution = 1e308)), /constitution: 1e\+308 is out of/],
  ['with gear that has no modifiers', changed((save) => (save.gear[1].modifiers = {})), /gear\[1\].*missing key/],
  ['with gear that lacks health', changed((save) => delete save.gear[7].modifiers.health), /missing key "health"/],
  ['with null as a modifier', changed((save) => (save.gear[2].modifiers.strength = null)), /expected a modifier/],
  ['with no effects', changed((save) => delete save.effects), /^effects: /],
  ['with a workbench that is no text', changed((save) => (save.workbench = {})), /^workbench: /],
  ['with no types', changed((save) => delete save.types), /^types: /],
  [
    'with fields that are missing',
    () => fixture('v4-sheet.json').replace('"workbench":{"strength":"",', '"workbench":{'),
    /workbench\.strength/,
  ],
  ['that is null', () => 'null', /expected object/],
  ['with a very long field', changed((save) => (save['x'.repeat(9999)] = 1)), /^.{100,300}$/],
  ['with a very long key', changed((save) => (save.attributes['x'.repeat(9999)] = 1)), /^.{100,300}$/],
]) {
  onPage(`a save ${damage} gets a message, and is kept until the player says so`, async (page) => {
    const damaged = await reloadWith(page, edit)
    assert.match(
      await page.getByRole('alert').textContent(),
      /^Your save is damaged, so it could not be opened\. It is/,
    )
    await page.getByText('Details').click()
    assert.match(await page.locator('#cause').innerText(), cause)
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
  assert.match(await page.getByRole('alert').textContent(), /^This character could not be saved\. Keep this tab open/)
  assert.equal(await page.locator('#cause').textContent(), 'the disk is full')
})

onPage('storage that is switched off gets its own message', async (page) => {
  await page.addInitScript(() => {
    globalThis.Storage.prototype.getItem = () => {
      throw new Error('Access is denied')
    }
  })
  await page.reload()
  assert.match(
    await page.getByRole('alert').textContent(),
    /^This browser does not let the page open your save\. Allow/,
  )
})

onPage('names from a save stay text', async (page) => {
  const markup = '<b>bold</b>'
  await reloadWith(page, (text) => text.replace(/Wren the Bard|Blessing|status/g, markup))
  assert.equal(await page.locator('h1').textContent(), markup)
  assert.ok((await page.locator('#wisdom').textContent()).includes(`${markup}, type ${markup}`))
  assert.ok(await item(page, `${markup} +1 wisdom`).isChecked())
  assert.equal(await page.locator('b').count(), 0)
})

const ticked = (page, name) => page.getByRole('checkbox', { name, checked: true }).waitFor()

onPage('two tabs follow each other, and neither loses a change', async (first, openTab) => {
  const second = await openTab()
  await wear(first, 'Heroism')
  await ticked(second, 'Heroism')
  await bloodied(second).check()
  await workbench(second).fill('+3 Wisdom')
  await first.locator('#wisdom').getByText('Workbench').waitFor()
  assert.deepEqual([await bloodied(first).isChecked(), await workbench(first).inputValue()], [true, '+3 Wisdom'])
  await first.reload()
  assert.deepEqual([await bar(first, 'charisma'), await bar(first, 'wisdom')], [14, 17])
})

onPage('a tab that missed a change keeps it all the same', async (page) => {
  await wear(page, 'Blessing')
  // A page gets no event for its own write.
  await store(page, changed((save) => (save.level = 7))(await stored(page)))
  await wear(page, 'Fox tonic')
  const { level, gear } = JSON.parse(await stored(page))
  assert.deepEqual([level, gear.filter(({ worn }) => worn).map(({ name }) => name)], [7, ['Blessing', 'Fox tonic']])
})

onPage('damage from another tab gets the notice, which goes when the save is mended', async (first, openTab) => {
  await wear(first, 'Blessing')
  const [second, good] = [await openTab(), await stored(first)]
  await store(second, '{')
  await first.getByRole('alert').waitFor()
  await store(second, good)
  await first.getByRole('alert').waitFor({ state: 'hidden' })
})

onPage('changes that were made while the save was damaged stay when it is mended', async (first, openTab) => {
  await wear(first, 'Blessing')
  const [second, good] = [await openTab(), await stored(first)]
  await store(second, '{')
  await first.getByRole('alert').waitFor()
  await wear(first, 'Heroism')
  assert.equal(await stored(first), '{')
  await store(second, good)
  await first.getByText('Another tab has changed your save').waitFor()
  assert.deepEqual([await item(first, 'Heroism').isChecked(), await stored(first)], [true, good])
})

/** Levels up in a tab whose storage is full. */
const levelUpUnsaved = async (page) => {
  await page.evaluate(() => {
    for (let size = 2 ** 22, filler = ''; size >= 1; size /= 2) {
      try {
        globalThis.localStorage.setItem('filler', filler + 'x'.repeat(size))
        filler += 'x'.repeat(size)
      } catch {
        // It did not fit, so try half as much.
      }
    }
  })
  await press(page, 'Level up')
  await page.getByText('could not be saved').waitFor()
}

const freeStorage = (page) => page.evaluate(() => globalThis.localStorage.removeItem('filler'))

onPage('progress that did not fit is saved when another tab makes room', async (first, openTab) => {
  await levelUpUnsaved(first)
  const second = await openTab()
  await freeStorage(second)
  await second.getByText('Level 2').waitFor()
  assert.ok(await first.locator('#notice').isHidden())
})

onPage(
  "progress that did not fit is not lost to another tab's change, nor that change to it",
  async (first, openTab) => {
    await levelUpUnsaved(first)
    const second = await openTab()
    await freeStorage(first)
    await wear(second, 'Heroism')
    await first.getByText('Another tab has changed your save').waitFor()
    const theirs = await stored(second)
    await press(first, 'Level up')
    assert.deepEqual([await first.locator('#level').textContent(), await stored(first)], ['Level 3', theirs])
    await press(first, 'Save this character instead')
    await second.getByText('Level 3').waitFor()
  },
)

onPage('after Back, the ticks are those of the save', async (first, openTab) => {
  await wear(first, 'Heroism')
  await bloodied(first).check()
  await first.goto('about:blank')
  const second = await openTab()
  for (const box of [item(second, 'Heroism'), bloodied(second)]) await box.uncheck()
  await first.goBack()
  // A browser restores fields a moment after the page has loaded.
  await first.evaluate(() => new Promise((done) => setTimeout(done, 100)))
  assert.deepEqual([await first.locator('input:checked').count(), await bar(first, 'charisma')], [0, 11])
})

onPage('starting again asks first, and other tabs follow', async (page, openTab) => {
  await reloadWith(
    page,
    changed((save) => (save.gear[0].name = 'Old harp')),
  )
  await press(page, 'Level up')
  const [other, before] = [await openTab(), await stored(page)]
  page.once('dialog', (dialog) => dialog.dismiss())
  await press(page, 'Start again')
  assert.equal(await stored(page), before)
  page.once('dialog', (dialog) => dialog.accept())
  await press(page, 'Start again')
  for (const tab of [page, other]) {
    await tab.getByText('Level 1').waitFor()
    assert.equal(await tab.getByRole('checkbox', { checked: true }).count(), 0)
    assert.equal(await item(tab, 'Old harp').count(), 0)
  }
})

onPage('starting again is a way out of a damaged save', async (page) => {
  await reloadWith(page, () => '{')
  page.once('dialog', (dialog) => dialog.accept())
  await press(page, 'Start again')
  await page.reload()
  assert.ok(await page.locator('#notice').isHidden())
})
