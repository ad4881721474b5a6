import { configureStore } from '@reduxjs/toolkit'
import * as EM from 'enumap'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { catalogueMessages, potion, POTION_TURNS } from './gear.js'
import { load, save } from './save.js'
import { actions, reducer, selectTotals } from './store.js'
import { cellView, gearView, statViews, summary } from './view.js'

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement

const notify = (problem: string): void => {
  byId('notice').hidden = problem === ''
  byId('problem').textContent = problem
}

const loaded = load()
const store = configureStore({ reducer, preloadedState: E.isRight(loaded) ? loaded.right : undefined })

// A save that does not open may still be mended by hand, so it stays until the player gives it up.
let mayOverwrite = E.isRight(loaded)
if (E.isLeft(loaded))
  notify(`Your save could not be opened (${loaded.left}). It is untouched, and changes here are not saved.`)

const persist = (): void => {
  if (!mayOverwrite) return
  const saved = save(store.getState())
  notify(E.isLeft(saved) ? `This character could not be saved (${saved.left}).` : '')
}

const render = (): void => {
  const sheet = store.getState()
  byId('name').textContent = sheet.name
  byId('level').textContent = `Level ${sheet.level}`
  byId('turns').textContent = sheet.potionTurns > 0 ? `Turns left: ${sheet.potionTurns}` : `Lasts ${POTION_TURNS} turns`
  byId('rage').textContent = String(sheet.facts.rage)
  const { breakdown, remarks } = selectTotals(sheet)
  byId('stats').replaceChildren(
    ...(E.isRight(breakdown) ? statViews(breakdown.right) : [`This gear has no totals: ${breakdown.left}`]),
  )
  for (const [key, { text, isFault }] of remarks) {
    byId(`cell-${key}`).ariaInvalid = String(isFault)
    byId(`fault-${key}`).textContent = text
    byId(`total-${key}`).textContent = E.isRight(breakdown) ? String(breakdown.right[key].total) : ''
  }
}

// The inputs are made once, so that a keyboard user keeps their place.
byId('gear').append(
  ...store.getState().gear.map((item, index) => gearView(item, () => store.dispatch(actions.toggled(index)))),
)
byId('catalogue-faults').textContent = catalogueMessages.map((message) => `gear.csv: ${message}`).join('\n')
byId('cells').append(
  ...pipe(
    store.getState().workbench,
    EM.collect((key, text) => cellView(key, text, (typed) => store.dispatch(actions.typed([key, typed])))),
  ),
)
const bloodied = byId('bloodied') as HTMLInputElement
bloodied.checked = store.getState().facts.bloodied
bloodied.onchange = () => store.dispatch(actions.bled(bloodied.checked))
byId('less-rage').onclick = () => store.dispatch(actions.raged(-1))
byId('more-rage').onclick = () => store.dispatch(actions.raged(1))
byId('potion-name').textContent = potion.name
byId('potion-effects').textContent = summary(potion.modifiers)
byId('drink').onclick = () => store.dispatch(actions.drank())
byId('end-turn').onclick = () => store.dispatch(actions.endedTurn())
byId('level-up').onclick = () => store.dispatch(actions.levelledUp())
byId('overwrite').onclick = () => {
  mayOverwrite = true
  persist()
  byId('name').focus()
}

store.subscribe(render)
store.subscribe(persist)
render()
