// Reads the numbers and names in a modifier's text, from left to right. What it cannot read throws a SyntaxError.
import { describe } from '../../support/errors.js'
import { isKeyword, matchAt, NEXT_TERM, WORD } from './words.js'

/** Any space but a line break, which separates terms. */
const SPACES = /[^\S\n\r\u2028\u2029]*/y
const SIGN = /[-+−–]/y
const FRACTION = /(\d+)[^\S\n\r]*\/[^\S\n\r]*(\d+)/y
const DECIMAL = /(\d+,\d+|\d+(?:\.\d*)?|\.\d+)(e[-+]?\d+)?/iy
const MORE_DIGITS = /[.,]\d/y

export class Cursor {
  /** Always past any spaces. */
  position = 0

  constructor(private readonly text: string) {
    this.advance(0)
  }

  get isAtEnd(): boolean {
    return this.position === this.text.length
  }

  peek(pattern: RegExp): RegExpExecArray | null {
    return matchAt(pattern, this.text, this.position)
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern)
    if (match) this.advance(match[0].length)
    return match
  }

  fault(problem: string, position: number): Error {
    return new SyntaxError(`at character ${position + 1}: ${problem}`)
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

  /** A JSON string, or the words up to the next keyword or separator. */
  name(what: string): string {
    const start = this.position
    if (this.text[start] === '"') return this.quoted()
    let end = start
    for (let word = this.peek(WORD); word && !isKeyword(word[0]); word = this.peek(WORD)) {
      if (end > start && this.peek(NEXT_TERM)) throw this.expected('a comma before the next term')
      end = this.position + word[0].length
      this.advance(word[0].length)
    }
    if (end === start) throw this.expected(what)
    return this.text.slice(start, end)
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
    if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
      const choices = `write ${digits.replace(',', '')} or ${digits.replace(',', '.')}`
      throw this.fault(`the comma in ${describe(digits)} could mark thousands or decimals; ${choices}`, this.position)
    }
    return this.checked(typed, digits, Number(typed.replace(',', '.')))
  }

  /** Moves past a number, unless its value is not what was typed. */
  private checked(typed: string, digits: string, value: number): number {
    if (matchAt(MORE_DIGITS, this.text, this.position + typed.length)) {
      throw this.fault(`more digits follow ${describe(typed)}; write one number, or a space between two`, this.position)
    }
    if (!Number.isFinite(value) || (value === 0 && /[1-9]/.test(digits))) {
      throw this.fault(`the number ${describe(typed)} is out of range`, this.position)
    }
    this.advance(typed.length)
    return value
  }

  private quoted(): string {
    const start = this.position
    let end = start + 1
    while (end < this.text.length && this.text[end] !== '"') end += this.text[end] === '\\' ? 2 : 1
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
