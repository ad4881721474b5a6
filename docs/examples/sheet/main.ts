import * as EM from 'enumap'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { forPlayers } from './advice.js'
import { cardsFor } from './card.js'
import { catalogueFaults, potion, POTION_TURNS, type Gear } from './gear.js'
import { showBelow, watchScrolling } from './scroll.js'
import { startSession } from './session.js'
import { names, Stat } from './stats.js'
import { actions, newSheet, selectTotals, selectTypes, type Sheet } from './store.js'
import { brief, caption, figure } from './text.js'
import { cardView, gearView, glanceView } from './view.js'

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement
const inputById = (id: string): HTMLInputElement => byId(id) as HTMLInputElement

const workbench = byId('lines') as HTMLTextAreaElement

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
  const { breakdowns, leftOut } = selectTotals(sheet)
  notify(
    'totals',
    E.isLeft(breakdowns) ? `This gear has no totals (${brief(forPlayers(breakdowns.left))}). Take an item off.` : '',
  )
  const cards = E.isLeft(breakdowns) ? [] : pipe(cardsFor(breakdowns.right, sheet.facts, leftOut), EM.collect(cardView))
  byId('stats').replaceChildren(...cards)
  for (const key of Stat.keys) {
    byId(`glance-${key}`).textContent = E.isRight(breakdowns) ? figure(breakdowns.right[key].total) : '–'
  }
  const faults = leftOut
    .map(({ number, text, cause }) => `Line ${number}, “${brief(text)}”, is left out: ${cause}`)
    .join('\n')
  // A screen reader would announce the same text again.
  if (byId('left-out').textContent !== faults) byId('left-out').textContent = faults
  workbench.ariaInvalid = String(leftOut.length > 0)
}

const render = (sheet: Sheet): void => {
  byId('name').textContent = sheet.name
  byId('level').textContent = `Level ${sheet.level}`
  byId('turns').textContent = sheet.potionTurns > 0 ? `Turns left: ${sheet.potionTurns}` : `Lasts ${POTION_TURNS} turns`
  byId('rage').textContent = String(sheet.facts.rage)
  inputById('bloodied').checked = sheet.facts.bloodied
  byId('names').textContent = `Names: ${names.join(', ')}.\nTypes: ${selectTypes(sheet).join(', ')}.`
  // Setting the value would end a half-typed accent or syllable.
  if (workbench.value !== sheet.workbench) workbench.value = sheet.workbench
  renderGear(sheet.gear)
  renderTotals(sheet)
}

byId('glance').append(...Stat.keys.map(glanceView))
byId('catalogue-faults').textContent = catalogueFaults.map((message) => `gear.csv: ${message}`).join('\n')
byId('potion-name').textContent = potion.name
byId('potion-effects').textContent = caption(potion.modifiers)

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
workbench.oninput = () => {
  act(actions.typed(workbench.value))
  showBelow(workbench, byId('left-out'))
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
