import * as EM from 'enumap'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { TYPES } from '../game.js'
import { forPlayers } from './advice.js'
import { cardsFor } from './card.js'
import { catalogueMessages, potion, POTION_TURNS, type Gear } from './gear.js'
import { keepingPlace, watchScrolling } from './scroll.js'
import { startSession } from './session.js'
import { names, Stat } from './stats.js'
import { actions, newSheet, selectTotals, type Sheet } from './store.js'
import { brief, caption, figure } from './text.js'
import { cardView, cellView, gearView, glanceView } from './view.js'

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement
const inputById = (id: string): HTMLInputElement => byId(id) as HTMLInputElement

const problems = { save: '', totals: '' }

/** Shows a problem in the notice. An empty text takes it away. */
const notify = (topic: keyof typeof problems, problem: string): void => {
  // A screen reader would announce the same text again.
  if (problems[topic] === problem) return
  problems[topic] = problem
  const text = `${problems.save}\n${problems.totals}`.trim()
  byId('notice').hidden = text === ''
  byId('problem').textContent = text
  byId('overwrite').hidden = problems.save === ''
}

let listedGear = ''

// The checkboxes are made again only for other gear, so that a keyboard user keeps their place.
const renderGear = (gear: ReadonlyArray<Gear>): void => {
  const listed = JSON.stringify(gear.map(({ name, modifiers }) => [name, modifiers]))
  if (listed !== listedGear) {
    const views = gear.map((item, index) =>
      gearView(item, (worn) => {
        act(actions.wore([index, worn]))
      }),
    )
    byId('items').replaceChildren(...views)
    listedGear = listed
  }
  byId('items')
    .querySelectorAll('input')
    .forEach((checkbox, index) => (checkbox.checked = gear[index].worn))
}

const renderTotals = (sheet: Sheet): void => {
  const { breakdowns, remarks } = selectTotals(sheet)
  notify(
    'totals',
    E.isLeft(breakdowns) ? `This gear has no totals (${brief(forPlayers(breakdowns.left))}). Take an item off.` : '',
  )
  const cards = E.isLeft(breakdowns) ? [] : pipe(cardsFor(breakdowns.right, sheet.facts), EM.collect(cardView))
  byId('stats').replaceChildren(...cards)
  for (const [key, { text, isFault }] of EM.entries(remarks)) {
    const total = E.isRight(breakdowns) ? figure(breakdowns.right[key].total) : '–'
    byId(`glance-${key}`).textContent = total
    byId(`total-${key}`).textContent = total
    byId(`cell-${key}`).ariaInvalid = String(isFault)
    byId(`fault-${key}`).textContent = text
  }
}

const render = (sheet: Sheet): void => {
  byId('name').textContent = sheet.name
  byId('level').textContent = `Level ${sheet.level}`
  byId('turns').textContent = sheet.potionTurns > 0 ? `Turns left: ${sheet.potionTurns}` : `Lasts ${POTION_TURNS} turns`
  byId('rage').textContent = String(sheet.facts.rage)
  inputById('bloodied').checked = sheet.facts.bloodied
  for (const [key, text] of EM.entries(sheet.workbench)) {
    // Setting the value would end a half-typed accent or syllable.
    if (inputById(`cell-${key}`).value !== text) inputById(`cell-${key}`).value = text
  }
  renderGear(sheet.gear)
  keepingPlace(() => {
    renderTotals(sheet)
  })
}

byId('glance').append(...Stat.keys.map(glanceView))
byId('catalogue-faults').textContent = catalogueMessages.map((message) => `gear.csv: ${message}`).join('\n')
byId('potion-name').textContent = potion.name
byId('potion-effects').textContent = caption(potion.modifiers)
byId('names').textContent = `Names: ${names.join(', ')}.\nTypes: ${TYPES.join(', ')}.`
for (const key of Stat.keys) {
  byId('cells').append(
    cellView(key, (text) => {
      act(actions.typed([key, text]))
    }),
  )
}

watchScrolling(byId('pinned'))

const { act, overwrite } = startSession(render, (problem) => {
  byId('details').hidden = problem?.details === undefined
  byId('cause').textContent = brief(problem?.details ?? '')
  notify('save', problem?.text ?? '')
})

const BUTTONS = {
  'less-rage': actions.raged(-1),
  'more-rage': actions.raged(1),
  drink: actions.drank(),
  'end-turn': actions.endedTurn(),
  'level-up': actions.levelledUp(),
}
for (const [id, action] of Object.entries(BUTTONS)) {
  byId(id).onclick = () => {
    act(action)
  }
}
byId('bloodied').onchange = () => {
  act(actions.bled(inputById('bloodied').checked))
}
byId('overwrite').onclick = () => {
  overwrite()
  byId('name').focus()
}
byId('reset').onclick = () => {
  if (!confirm('Start again with a new character? This replaces your save.')) return
  act(actions.replaced(newSheet))
  overwrite()
  byId('name').focus()
}
