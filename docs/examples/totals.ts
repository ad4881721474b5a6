// What both examples do with the totals of items that somebody typed.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/lib/Either.js'

/** Each cell may be sound, and yet together they form a cycle or overflow. */
export const tryTotals = <S extends EM.Schema>(
  explain: () => EM.Enumap<S, Mod.Explanation>,
): E.Either<string, EM.Enumap<S, Mod.Explanation>> =>
  E.tryCatch(
    () => {
      const breakdown = explain()
      const endless = EM.entries(breakdown).find(([, { total }]) => !Number.isFinite(total))
      if (endless) throw new Error(`the total of ${endless[0]} is too large`)
      return breakdown
    },
    (error) => E.toError(error).message.replace(/^enumap\.[\w.]+: /, ''),
  )

/** A line's text, and what it came to: "+1 per 2 strength: +5". */
export const lineText = (line: Mod.Line): string => {
  const { kind, exact, applied } = line
  if (applied === undefined || !Number.isFinite(applied)) return Mod.show(line)
  return `${Mod.show(line)}: ${Mod.show({ kind, exact, amount: applied })}`
}
