// Divides an item's text into its effects, so that a fault in one hides no fault in another.
import { MAX_FAULTS, refusal, type Checked, type Fault } from '../../decoder/validator.js'
import { describe } from '../../support/errors.js'
import { namingInvisible } from '../../support/invisible.js'
import { closingQuote, isTextFault, lengthProblem, type TextFault } from '../text/cursor.js'
import { isCommaInNumber, separatorOr } from '../text/separators.js'
import { isLoneDash, matchAt } from '../text/words.js'
import { allowingFullStop } from './full-stop.js'

const SEPARATOR_OR_QUOTE = /* @__PURE__ */ separatorOr('"', 'g')

/** Where each effect ends: at a separator outside quotes and numbers, or at the end of the text. */
const endsIn = (text: string): Array<number> => {
  const ends: Array<number> = []
  // After one quote that is never closed, the rest are ordinary characters. That keeps the time linear.
  let readsQuotes = true
  for (let from = 0, found; (found = matchAt(SEPARATOR_OR_QUOTE, text, from));) {
    from = found.index + 1
    if (found[0] !== '"') {
      if (!isCommaInNumber(text, found.index)) ends.push(found.index)
    } else if (readsQuotes) {
      const closing = closingQuote(text, found.index)
      if (closing < text.length) from = closing + 1
      else readsQuotes = false
    }
  }
  return ends.concat(text.length)
}

const faultAt = (
  start: number,
  effect: string,
  { position, problem }: Pick<TextFault, 'position' | 'problem'>,
): Fault => ({
  path: [],
  message: `at character ${start + position + 1}, in ${namingInvisible(describe(effect))}: ${problem}`,
})

/** Reads each effect with `read`, which throws a cursor's fault. The result has every faulty effect, up to 100. */
export const readEffects = <A>(text: string, read: (effect: string, isLater: boolean) => A): Checked<Array<A>> => {
  const tooLong = lengthProblem(text)
  if (tooLong) return refusal(tooLong)
  const value: Array<A> = []
  const issues: Array<Fault> = []
  let from = 0
  for (const end of isLoneDash(text) ? [] : endsIn(text)) {
    const fromStart = text.slice(from, end).trimStart()
    const [start, effect] = [end - fromStart.length, fromStart.trimEnd()]
    from = end + 1
    try {
      const isLater = value.length + issues.length > 0
      if (effect !== '') value.push(allowingFullStop(effect, (typed) => read(typed, isLater)))
      else if (text[end] === ',')
        issues.push(faultAt(end, ',', { position: 0, problem: 'no effect stands before this comma' }))
    } catch (fault) {
      if (!isTextFault(fault)) throw fault
      issues.push(faultAt(start, effect, fault))
    }
    if (issues.length === MAX_FAULTS) break
  }
  return issues.length > 0 ? { issues } : { value }
}
