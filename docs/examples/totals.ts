// What both examples do with the totals of items that somebody typed.
import * as EM from 'enumap'
import * as E from 'fp-ts/lib/Either.js'

/** Each cell may be sound, and yet together they form a cycle or overflow. */
export const tryTotals = <S extends EM.Schema, A extends { readonly total: number }>(
  compute: () => EM.Enumap<S, A>,
): E.Either<string, EM.Enumap<S, A>> =>
  E.tryCatch(
    () => {
      const results = compute()
      const endless = EM.entries(results).find(([, { total }]) => !Number.isFinite(total))
      if (endless) throw new Error(`the total of ${endless[0]} is too large`)
      return results
    },
    (error) => E.toError(error).message.replace(/^enumap\.[\w.]+: /, ''),
  )
