import type { StandardSchemaV1 } from '@standard-schema/spec'
import * as EM from 'enumap'
import { decoder, type Decoder } from 'enumap/Decoder'
import * as N from 'fp-ts/number'
import * as t from 'io-ts'
import * as v from 'valibot'
import { z } from 'zod'
import { Attribute, Skill, Skills, typeOf, type Of, type Stats } from './support.js'

const numbers = decoder(Attribute, N.isNumber)
typeOf(numbers).is<Decoder<Stats>>()
typeOf(decoder(Attribute, t.number.is, { fallback: 0 })).is<Decoder<Stats>>()
typeOf(decoder(Attribute, z.string().transform(Number))).is<Decoder<Stats>>()
typeOf(decoder(Attribute, v.picklist(['low', 'high']), { fallback: 'low' })).is<Decoder<Of<'low' | 'high'>>>()
typeOf(decoder(Attribute, numbers)).is<Decoder<Of<Stats>>>()
typeOf(decoder(Attribute, t.array(t.string), { defaults: { wisdom: [] } })).is<Decoder<Of<Array<string>>>>()
typeOf(decoder(Attribute, t.number, { defaults: EM.make(Attribute, 1), exactNames: true })).is<Decoder<Stats>>()
decoder(Skills, N.isNumber, { defaults: { [Skill.stealth]: 1 }, numericKeys: true })
decoder(Skills, N.isNumber, { aliases: { sneak: Skill.stealth, spot: 'perception' }, unknownKeys: 'ignore' })

export const standard: StandardSchemaV1<unknown, Stats> = numbers
declare const output: StandardSchemaV1.InferOutput<typeof numbers>
typeOf(output).is<Stats>()

// @ts-expect-error a fallback of the wrong type
decoder(Attribute, N.isNumber, { fallback: '0' })
// @ts-expect-error an alias of no key
decoder(Attribute, N.isNumber, { aliases: { wis: 'wisom' } })
// @ts-expect-error a default of no key
decoder(Attribute, N.isNumber, { defaults: { wisom: 1 } })
