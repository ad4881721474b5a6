// Reads what a player typed in one stat's field of the workbench.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { TYPES } from '../game.js'
import { cellReader, type Cell } from './cell.js'
import { itemNames, Stat, type Modifiers } from './stats.js'
import { label } from './text.js'

type Key = EM.KeyOf<typeof Stat>

const readCell = cellReader('.')

/** A caption has its type and its stage in brackets. */
const withoutBrackets = (text: string, types: ReadonlyArray<string>): string =>
  text.replace(/\(([^()]*)\)/g, (all, inside: string) => {
    if (/^stage\s/i.test(inside)) return ` ${inside} `
    const type = types.find((known) => known.toLowerCase() === inside.toLowerCase())
    return type === undefined ? all : ` type ${JSON.stringify(type)} `
  })

/** A stat stands before the first clause. These words of an amount, and "if", are no stat. */
const CLAUSES = /\b(?:per|limit|until|when|unless|type|stage|if|while)\b[^,;]*/gi
const AMOUNT_WORDS = /\b(?:at|least|most|set|to|more|less|increased|reduced)\b/gi

const seemsToNameStat = (text: string): boolean => /[a-z]{3}/i.test(text.replace(CLAUSES, '').replace(AMOUNT_WORDS, ''))

const ownPart = (key: Key, item: Modifiers): E.Either<string, Mod.Modifier> => {
  const other = Stat.keys.find((stat) => stat !== key && Mod.terms(item[stat]).length > 0)
  if (other === undefined) return E.right(item[key])
  return E.left(`an effect on ${label(other)} goes in the ${label(other)} field`)
}

/** Saved gear may have types of its own, which its captions show. */
const typesOf = (gear: ReadonlyArray<Modifiers>): Array<string> => {
  const terms = gear.flatMap((item) => EM.values(item).flatMap(Mod.terms))
  return [...new Set([...TYPES, ...terms.flatMap(({ type }) => type ?? [])])]
}

/** Reads effects without their stat, or the lines of a caption. Saves hold the first form, so that is tried first. */
export const fieldReader =
  (gear: ReadonlyArray<Modifiers>) =>
  (key: Key, text: string): E.Either<string, Cell> => {
    const cell = readCell(text)
    if (E.isRight(cell)) return cell
    const types = typesOf(gear)
    const plain = withoutBrackets(text, types)
    const isItem = seemsToNameStat(plain)
    return pipe(
      Mod.itemDecoder(Stat, { ...itemNames, types }).decode(isItem ? plain : { [key]: plain }),
      // The position is one in the text without brackets, so it is left out.
      E.mapLeft(([{ message }]) => (isItem ? message.replace(/^at character \d+, in ".*?": /, '') : cell.left)),
      E.flatMap((item) => ownPart(key, item)),
      E.map((modifier) => ({ modifier, warning: '' })),
    )
  }
