import { standardSchemaResolver } from '@hookform/resolvers/standard-schema'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { useForm, type FieldValues, type UseFormReturn } from 'react-hook-form'
import { Pool, stats, type Fields, type Stats } from './support.js'

/** What a hook gives inside a component. */
const rendered = <A>(useHook: () => A): A => {
  const results: Array<A> = []
  renderToString(createElement(() => (results.push(useHook()), null)))
  return results[0]
}

/** The values that a form submits, or the fields that it refuses. */
const submitted = <In extends FieldValues, Out>(form: UseFormReturn<In, unknown, Out>) =>
  new Promise<Out | Array<string>>(
    (resolve) => void form.handleSubmit(resolve, (errors) => resolve(Object.keys(errors)))(),
  )

const Form = decoder(Pool, (u): u is number => Number.isFinite(u))

test('react-hook-form: an enumap in defaultValues throws, where a frozen record works', async () => {
  const edited = async (defaultValues: { stats: Fields }) => {
    const form = rendered(() => useForm({ defaultValues }))
    form.setValue('stats.mana', 5)
    return submitted(form)
  }
  assert.deepEqual(await edited({ stats: Object.freeze({ ...stats }) }), { stats: { health: 10, mana: 5 } })
  await assert.rejects(edited({ stats }), TypeError)
})

test('react-hook-form: toRecord goes in, and the decoder gives an enumap back', async () => {
  const resolver = standardSchemaResolver(Form as StandardSchemaV1<Fields, Stats>)
  const form = rendered(() => useForm({ defaultValues: EM.toRecord(stats), resolver }))
  form.setValue('mana', 5)
  const result: Stats | Array<string> = await submitted(form)
  assert.deepEqual(result, EM.set('mana', 5)(stats))
  form.setValue('mana', NaN)
  assert.deepEqual(await submitted(form), ['mana'])
})

// @ts-expect-error a decoder takes any input, and the resolver wants a type with fields
standardSchemaResolver(Form)
