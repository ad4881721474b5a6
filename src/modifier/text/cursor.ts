// Reads the numbers and names in a modifier's text, from left to right. It throws a SyntaxError for anything else.
import { describe } from '../../support/errors.js'
import { namingInvisible } from '../../support/invisible.js'
import { withNumerals } from '../terms/numerals.js'
import { hintForBound, hintForOtherMark, hintForSpacedDigits, SPACE_AFTER_COMMA } from './hints.js'
import { isCommaInNumber, SEPARATOR, SPACES } from './separators.js'
import type { Found } from './vocabulary.js'
import { isKeyword, matchAt, mayMarkThousands, startsTerm, WORD } from './words.js'

const SIGN = /* @__PURE__ */ withNumerals(/<sign>/y)
const FRACTION = /* @__PURE__ */ withNumerals(/<fraction>/y)
const DECIMAL = /* @__PURE__ */ withNumerals(/(\d+,\d+|<digits>)<exponent>?/iy)
const DIGITS_AND_MARKS = /[\d.,]*\d/y
const MORE_DIGITS = /[.,]\d/y

/** Enough for a few words and a number. */
const LOOKAHEAD = 30

const MAX_LENGTH = 1_000_000

/** Why a text is too long to be read, or `''`. */
export const lengthProblem = ({ length }: string): string =>
  length > MAX_LENGTH ? `expected at most ${MAX_LENGTH} characters, got ${length}` : ''

/** What a cursor throws. */
export interface TextFault extends SyntaxError {
  readonly position: number
  readonly problem: string
}

export const isTextFault = (thrown: unknown): thrown is TextFault => thrown instanceof SyntaxError

/** The position of the quote that closes the one at `start`. If there is none, it is past the end. */
export const closingQuote = (text: string, start: number): number => {
  let end = start + 1
  while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1
  return end
}

export class Cursor {
  /** Always past any spaces. */
  position = 0
  /** Where the digits of the last number start, and where the cursor stood after them. */
  private digitsStart = 0
  private afterDigits = -1
  private readonly decimalMark: string

  constructor(
    readonly text: string,
    private readonly givenMark: string | undefined,
  ) {
    this.decimalMark = givenMark ?? '.'
    this.advance(0)
  }

  get isAtEnd(): boolean {
    return this.position === this.text.length
  }

  get isAtQuote(): boolean {
    return this.text[this.position] === '"'
  }

  /** At a comma that could be a decimal mark. */
  get isBetweenDigits(): boolean {
    return isCommaInNumber(this.text, this.position)
  }

  peek(pattern: RegExp): RegExpExecArray | null {
    return matchAt(pattern, this.text, this.position)
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern)
    if (match) this.advance(match[0].length)
    return match
  }

  /** The text from `start` up to here. */
  since(start: number): string {
    return this.text.slice(start, this.position).trimEnd()
  }

  /** The next few words of this term, for advice. */
  ahead(): string {
    return this.text.slice(this.position, this.position + LOOKAHEAD).split(SEPARATOR)[0]
  }

  fault(given: string, position: number): TextFault {
    // Whatever is wrong with a number or straight after it, the 000 in "29 000" belongs to that number.
    const isAtNumber = position === this.afterDigits || this.position === this.afterDigits
    const spaced = isAtNumber ? hintForSpacedDigits(this.text, this.digitsStart) : undefined
    const problem = namingInvisible(spaced ?? given)
    return Object.assign(new SyntaxError(`at character ${position + 1}: ${problem}`), { position, problem })
  }

  expected(what: string, hint = ''): Error {
    const found = this.isAtEnd ? 'the end' : describe(this.peek(WORD)?.[0] ?? this.text[this.position])
    return this.fault(`expected ${what}, got ${found}${hint}`, this.position)
  }

  /** A number with any sign. */
  number(what: string): number {
    const sign = this.take(SIGN)?.[0] ?? '+'
    const size = this.fraction() ?? this.decimal()
    if (size === undefined) throw this.expected(what)
    return sign === '+' ? size : -size
  }

  /** A JSON string, or the words up to the next keyword or separator. It also ends where `stop` matches. */
  name(what: string, stop?: RegExp, hintFor = hintForBound): string {
    const start = this.position
    if (this.isAtQuote) return this.quoted()
    let end = start
    let before = ''
    for (let word = this.peek(WORD); word && !isKeyword(word[0]); word = this.peek(WORD)) {
      if (end > start && stop && this.peek(stop)) break
      if (end > start && startsTerm(this.text, this.position, before)) throw this.termInName(start, hintFor)
      before = word[0]
      end = this.position + before.length
      this.advance(before.length)
    }
    if (end === start) throw this.expected(what)
    return this.text.slice(start, end)
  }

  /** The word that was found. If none was, it throws a fault at `position`. */
  known(position: number, found: Found): string {
    if (typeof found !== 'string') throw this.fault(found.problem, position)
    return found
  }

  /** Moves past the separator that ends a term, if one comes next. */
  separator(): boolean {
    if (this.decimalMark === '.' && this.isBetweenDigits)
      throw this.otherMark(this.text.slice(this.position - 1, this.position + 2), ',', SPACE_AFTER_COMMA)
    return this.take(SEPARATOR) !== null
  }

  /** A comma before "at most 10" would cap the stat, where the bonus may be meant. So that gets other advice. */
  private termInName(start: number, hintFor: (typed: string) => string): Error {
    const hint = hintFor(`${this.since(start)} ${this.ahead()}`)
    return this.expected(hint ? 'the end of the name' : 'a comma before the next term', hint)
  }

  private otherMark(digits: string, mark: string, advice: string): Error {
    const problem = `${describe(digits)} has a "${mark}", but the decimal mark is ${describe(this.decimalMark)}`
    return this.fault(`${problem}; ${advice}`, this.position)
  }

  private advance(length: number): void {
    this.position += length
    this.position += (this.peek(SPACES) as RegExpExecArray)[0].length
  }

  private fraction(): number | undefined {
    const match = this.peek(FRACTION)
    return match ? this.checked(match[0], match[1], Number(match[1]) / Number(match[2])) : undefined
  }

  private decimal(): number | undefined {
    const match = this.peek(DECIMAL)
    if (!match) return undefined
    const [typed, digits] = match
    const mark = /\d([.,])\d/.exec(digits)?.[1]
    if (mark && mark !== this.decimalMark) {
      const [whole] = this.peek(DIGITS_AND_MARKS) as RegExpExecArray
      throw this.otherMark(whole, mark, hintForOtherMark(whole, mark, this.decimalMark))
    }
    const { position } = this
    const value = this.checked(typed, digits, Number(typed.replace(',', '.')))
    if (!this.givenMark && mayMarkThousands(typed)) {
      const choices = `write ${typed.replace('.', '')} or ${value}`
      throw this.fault(`the point in ${describe(typed)} could mark thousands or decimals; ${choices}`, position)
    }
    return value
  }

  /** Moves past a number. It throws if more digits follow, or if the number overflows or underflows. */
  private checked(typed: string, digits: string, value: number): number {
    if (matchAt(MORE_DIGITS, this.text, this.position + typed.length)) {
      const advice = 'write one number with no marks for thousands, or put a semicolon between two terms'
      throw this.fault(`more digits follow ${describe(typed)}; ${advice}`, this.position)
    }
    if (!Number.isFinite(value) || (value === 0 && /[1-9]/.test(digits))) {
      throw this.fault(`the number ${describe(typed)} is out of range`, this.position)
    }
    this.digitsStart = this.position
    this.advance(typed.length)
    this.afterDigits = this.position
    return value
  }

  private quoted(): string {
    const start = this.position
    const end = closingQuote(this.text, start)
    let name: string
    try {
      name = JSON.parse(this.text.slice(start, end + 1)) as string
    } catch {
      throw this.fault('expected a name in quotes to be a whole JSON string', start)
    }
    this.advance(end + 1 - start)
    return name
  }
}
