// Keeps the sheet and its save the same, in every tab.
import { configureStore, type UnknownAction } from '@reduxjs/toolkit'
import * as E from 'fp-ts/lib/Either.js'
import { readSave } from './save.js'
import { actions, reducer, type Sheet } from './store.js'

const KEY = 'enumap-sheet'

export interface Session {
  readonly act: (action: UnknownAction) => void
  /** Saves the sheet, even over a save that does not open. */
  readonly overwrite: () => void
}

const attempt = <A>(action: () => A): E.Either<string, A> => E.tryCatch(action, (error) => E.toError(error).message)

/** `notify` gets what the player must be told, or `''` if all is well. */
export const startSession = (render: (sheet: Sheet) => void, notify: (problem: string) => void): Session => {
  const store = configureStore({ reducer })
  /** The save as this tab last read or wrote it. */
  let known: string | null = null
  // A save that does not open may still be mended by hand, so it stays until the player gives it up.
  let isDamaged = false

  const follow = (): void => {
    const opened = E.flatMap(
      attempt(() => localStorage.getItem(KEY)),
      (text) => {
        if (text === known) return E.right(undefined)
        known = text
        // If the save was deleted, the next change writes it again.
        return text === null ? E.right(store.getState()) : readSave(text)
      },
    )
    if (E.isLeft(opened)) {
      isDamaged = true
      notify(`Your save could not be opened (${opened.left}). It is untouched, and changes here are not saved.`)
    } else if (opened.right) {
      isDamaged = false
      notify('')
      store.dispatch(actions.replaced(opened.right))
    }
  }

  const overwrite = (): void => {
    isDamaged = false
    const text = JSON.stringify(store.getState())
    const saved = attempt(() => {
      localStorage.setItem(KEY, text)
      known = text
    })
    notify(E.isLeft(saved) ? `This character could not be saved (${saved.left}).` : '')
  }

  const act = (action: UnknownAction): void => {
    // A tab that was asleep may have missed the event.
    follow()
    store.dispatch(action)
    if (!isDamaged) overwrite()
  }

  follow()
  render(store.getState())
  store.subscribe(() => {
    render(store.getState())
  })
  addEventListener('storage', follow)
  addEventListener('pageshow', follow)
  return { act, overwrite }
}
