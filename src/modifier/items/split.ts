// Divides an item's text into its effects, so that a fault in one hides no fault in another.
import { MAX_FAULTS, refusal, type Checked, type Fault } from '../../decoder/validator.js'
import { describe } from '../../support/errors.js'
import { namingInvisible } from '../../support/invisible.js'
import { closingQuote, lengthProblem, type TextFault } from '../text/cursor.js'
import { isLoneDash, matchAt } from '../text/words.js'

const SEPARATOR_OR_QUOTE = /[",;\n\r\u2028\u2029]/g
const BLANK_EFFECTS = /[\s;]*/y
const COMMA_IN_NUMBER = /\d,\d/y

/** The position of the separator after the effect at `start`. */
const endOfEffect = (text: string, start: number, quotes: { isClosed: boolean }): number => {
  for (let from = start, found; (found = matchAt(SEPARATOR_OR_QUOTE, text, from));) {
    const { index } = found
    from = index + 1
    if (found[0] !== '"') {
      if (index === 0 || !matchAt(COMMA_IN_NUMBER, text, index - 1)) return index
    } else if (quotes.isClosed) {
      const closing = closingQuote(text, index)
      quotes.isClosed = closing < text.length
      if (quotes.isClosed) from = closing + 1
    }
  }
  return text.length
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
export const readEffects = <A>(text: string, read: (effect: string) => A): Checked<Array<A>> => {
  const tooLong = lengthProblem(text)
  if (tooLong) return refusal(tooLong)
  const value: Array<A> = []
  const issues: Array<Fault> = []
  // After one quote that is never closed, the rest are ordinary characters. That keeps the time linear.
  const quotes = { isClosed: true }
  for (let from = isLoneDash(text) ? text.length : 0; from < text.length && issues.length < MAX_FAULTS;) {
    const start = from + (matchAt(BLANK_EFFECTS, text, from) as RegExpExecArray)[0].length
    if (start === text.length) break
    const end = endOfEffect(text, start, quotes)
    const effect = text.slice(start, end).trimEnd()
    from = end + 1
    try {
      if (effect === '')
        issues.push(faultAt(start, ',', { position: 0, problem: 'no effect stands before this comma' }))
      else value.push(read(effect))
    } catch (fault) {
      if (!(fault instanceof SyntaxError)) throw fault
      issues.push(faultAt(start, effect, fault as TextFault))
    }
  }
  return issues.length > 0 ? { issues } : { value }
}
