// Keeps the sheet and its save the same, in every tab.
import { configureStore, type UnknownAction } from '@reduxjs/toolkit'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { readSave } from './save.js'
import { actions, reducer, type Sheet } from './store.js'

const KEY = 'enumap-sheet'

export interface Session {
  readonly act: (action: UnknownAction) => void
  /** Saves the sheet, even over a damaged save or another tab's. */
  readonly overwrite: () => void
}

/** `text` is for the player, and `details` has the technical cause. */
export interface Problem {
  readonly text: string
  readonly details?: string
}

const BLOCKED = 'This browser does not let the page open your save. Allow this site to store data, and reload.'
const DAMAGED = 'Your save is damaged, so it could not be opened.'
const CHANGED = 'Another tab has changed your save. Reload to open it.'
const NOT_SAVED =
  'This character could not be saved. Keep this tab open, and free some space or allow this site to store data.'

const attempt = <A>(action: () => A, text: string): E.Either<Problem, A> =>
  E.tryCatch(action, (error) => ({ text, details: E.toError(error).message }))

/** `notify` gets what the player must be told, or nothing if all is well. */
export const startSession = (render: (sheet: Sheet) => void, notify: (problem?: Problem) => void): Session => {
  const store = configureStore({ reducer })
  /** The save as this tab last read or wrote it. */
  let known: string | null = null
  /** This tab has changes that are not in the save. */
  let isAhead = false
  /** The save is damaged, or has another tab's changes. It stays until the player gives it up. */
  let isHeld = false

  const hold = ({ text, details }: Problem): void => {
    isHeld = true
    notify({ text: `${text} It is untouched, and changes here are not saved.`, details })
  }

  const follow = (): void => {
    const opened = E.flatMap(
      attempt(() => localStorage.getItem(KEY), BLOCKED),
      (text): E.Either<Problem, Sheet | 'same' | 'deleted'> => {
        if (text === known) return E.right('same')
        known = text
        if (text === null) return E.right('deleted')
        return pipe(
          readSave(text),
          E.mapLeft((details) => ({ text: DAMAGED, details })),
        )
      },
    )
    if (E.isLeft(opened)) hold(opened.left)
    else if (opened.right === 'same') return
    else if (opened.right !== 'deleted' && isAhead) hold({ text: CHANGED })
    else {
      isHeld = false
      notify()
      if (opened.right !== 'deleted') store.dispatch(actions.replaced(opened.right))
    }
  }

  const overwrite = (): void => {
    const text = JSON.stringify(store.getState())
    const saved = attempt(() => {
      localStorage.setItem(KEY, text)
      known = text
    }, NOT_SAVED)
    isHeld = false
    isAhead = E.isLeft(saved)
    notify(E.isLeft(saved) ? saved.left : undefined)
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
