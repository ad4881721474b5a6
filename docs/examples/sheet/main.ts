import * as EM from 'enumap'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { TYPES } from '../game.js'
import { cardsFor } from './card.js'
import { catalogueMessages, potion, POTION_TURNS, type Gear } from './gear.js'
import { startSession } from './session.js'
import { names, Stat } from './stats.js'
import { actions, newSheet, selectTotals, type Sheet } from './store.js'
import { caption, figure } from './text.js'
import { cardView, cellView, gearView, glanceView } from './view.js'

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement
const inputById = (id: string): HTMLInputElement => byId(id) as HTMLInputElement

const notify = (problem: string): void => {
  byId('notice').hidden = problem === ''
  byId('problem').textContent = problem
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
  if (E.isLeft(breakdowns)) byId('stats').replaceChildren(`This gear has no totals: ${breakdowns.left}`)
  else byId('stats').replaceChildren(...pipe(cardsFor(breakdowns.right, sheet.facts), EM.collect(cardView)))
  for (const [key, { text, isFault }] of remarks) {
    const total = E.isRight(breakdowns) ? figure(breakdowns.right[key].total) : '–'
    byId(`glance-${key}`).textContent = total
    byId(`total-${key}`).textContent = total
    byId(`cell-${key}`).ariaInvalid = String(isFault)
    byId(`fault-${key}`).textContent = text
  }
}

/** A card above the control that has the focus may grow. This scrolls by as much, so that the control stays put. */
const keepingPlace = (change: () => void): void => {
  const focused = document.activeElement
  const topOfFocus = (): number => (focused instanceof HTMLInputElement ? focused.getBoundingClientRect().top : 0)
  const before = topOfFocus()
  change()
  const shift = topOfFocus() - before
  if (shift === 0) return
  const top = scrollY + shift
  // At the end of the page, there may be no room to scroll.
  document.documentElement.style.minHeight = `${top + innerHeight}px`
  scrollTo({ top })
}

const render = (sheet: Sheet): void => {
  byId('name').textContent = sheet.name
  byId('level').textContent = `Level ${sheet.level}`
  byId('turns').textContent = sheet.potionTurns > 0 ? `Turns left: ${sheet.potionTurns}` : `Lasts ${POTION_TURNS} turns`
  byId('rage').textContent = String(sheet.facts.rage)
  inputById('bloodied').checked = sheet.facts.bloodied
  for (const [key, text] of sheet.workbench) {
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

const { act, overwrite } = startSession(render, notify)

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
