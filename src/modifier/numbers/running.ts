// A running total. It uses two doubles while they hold safe integers, and BigInts after that.
import * as B from './big.js'
import { areFinite, fromBig, isSafe, toBig, type Fraction } from './fraction.js'
import { meant } from './meant.js'

export const commonDivisor = (a: number, b: number): number => {
  while (b !== 0) {
    const rest = a % b
    a = b
    b = rest
  }
  return a
}

/** An exact fraction that is changed in place, as a total is while its terms are applied. */
export class Running implements Fraction {
  numerator = 0
  denominator = 1
  big: B.Big | undefined = undefined

  set({ numerator, denominator, big }: Fraction): this {
    this.big = big
    return this.setParts(numerator, denominator)
  }

  /** Becomes the number that was meant by `n`. */
  read(n: number): this {
    // Stryker disable next-line ConditionalExpression: whole numbers take a short cut, with the same result
    if (!Number.isSafeInteger(n)) return this.set(meant(n))
    this.big = undefined
    return this.setParts(n, 1)
  }

  add(a: Fraction): this {
    const shared = commonDivisor(this.denominator, a.denominator)
    const mine = this.denominator / shared
    const theirs = a.denominator / shared
    const left = this.numerator * theirs
    const right = a.numerator * mine
    const denominator = this.denominator * theirs
    if (this.isSmallWith(a) && isSafe(denominator) && isSafe(Math.abs(left) + Math.abs(right))) {
      return this.setParts(left + right, denominator)
    }
    return this.continueInBigInts(a, B.plus, this.numerator + a.numerator)
  }

  multiply(a: Fraction): this {
    const numerator = this.numerator * a.numerator
    const denominator = this.denominator * a.denominator
    if (this.isSmallWith(a) && isSafe(numerator) && isSafe(denominator)) return this.setParts(numerator, denominator)
    return this.continueInBigInts(a, B.times, numerator)
  }

  private isSmallWith(a: Fraction): boolean {
    return this.big === undefined && a.big === undefined
  }

  private setParts(numerator: number, denominator: number): this {
    this.numerator = numerator
    this.denominator = denominator
    return this
  }

  /**
   * Does the operation in BigInts. If either number is not finite, the result is `rough`, the floating-point answer.
   */
  private continueInBigInts(a: Fraction, operation: (mine: B.Big, theirs: B.Big) => B.Big, rough: number): this {
    return areFinite(this, a) ? this.set(fromBig(operation(toBig(this), toBig(a)))) : this.read(rough)
  }
}
