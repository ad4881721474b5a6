// Keeps the sheet and its save the same, in every tab.
import { configureStore, type UnknownAction } from '@reduxjs/toolkit'
import * as E from 'fp-ts/lib/Either.js'
import { readSave } from './save.js'
import { actions, reducer, type Sheet } from './store.js'
import { brief } from './text.js'

const KEY = 'enumap-sheet'

export interface Session {
  readonly act: (action: UnknownAction) => void
  /** Saves the sheet, even over a damaged save or another tab's. */
  readonly overwrite: () => void
}

const attempt = <A>(action: () => A): E.Either<string, A> => E.tryCatch(action, (error) => E.toError(error).message)

/** `notify` gets what the player must be told, or `''` if all is well. */
export const startSession = (render: (sheet: Sheet) => void, notify: (problem: string) => void): Session => {
  const store = configureStore({ reducer })
  /** The save as this tab last read or wrote it. */
  let known: string | null = null
  /** This tab has changes that are not in the save. */
  let isAhead = false
  /** The save is damaged, or has another tab's changes. It stays until the player gives it up. */
  let isHeld = false

  const hold = (problem: string): void => {
    isHeld = true
    notify(`${problem} It is untouched, and changes here are not saved.`)
  }

  const follow = (): void => {
    const opened = E.flatMap(
      attempt(() => localStorage.getItem(KEY)),
      (text): E.Either<string, Sheet | 'same' | 'deleted'> => {
        if (text === known) return E.right('same')
        known = text
        return text === null ? E.right('deleted') : readSave(text)
      },
    )
    if (E.isLeft(opened)) hold(`Your save could not be opened (${brief(opened.left)}).`)
    else if (opened.right === 'same') return
    else if (opened.right !== 'deleted' && isAhead) hold('Another tab has changed your save. Reload to open it.')
    else {
      isHeld = false
      notify('')
      if (opened.right !== 'deleted') store.dispatch(actions.replaced(opened.right))
    }
  }

  const overwrite = (): void => {
    const text = JSON.stringify(store.getState())
    const saved = attempt(() => {
      localStorage.setItem(KEY, text)
      known = text
    })
    isHeld = false
    isAhead = E.isLeft(saved)
    notify(E.isLeft(saved) ? `This character could not be saved (${brief(saved.left)}).` : '')
  }

  /** Also tries a failed write again, because another tab may have made room for it. */
  const catchUp = (): void => {
    follow()
    if (isAhead && !isHeld) overwrite()
  }

  const act = (action: UnknownAction): void => {
    // A tab that was asleep may have missed the event.
    follow()
    store.dispatch(action)
    isAhead = true
    if (!isHeld) overwrite()
  }

  follow()
  render(store.getState())
  store.subscribe(() => {
    render(store.getState())
  })
  addEventListener('storage', catchUp)
  addEventListener('pageshow', catchUp)
  return { act, overwrite }
}
