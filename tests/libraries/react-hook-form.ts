import { standardSchemaResolver } from '@hookform/resolvers/standard-schema'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import * as EM from 'enumap'
import { decoder } from 'enumap/Decoder'
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { useForm, type FieldValues, type UseFormReturn } from 'react-hook-form'
import { z } from 'zod'
import { Pool, stats, type Fields } from './support.js'

/** What a hook gives inside a component. */
const rendered = <A>(useHook: () => A): A => {
  const results: Array<A> = []
  renderToString(createElement(() => (results.push(useHook()), null)))
  return results[0]
}

/** The values that a form submits. It rejects with the fields that the form refuses. */
const submitted = <A extends FieldValues>(form: UseFormReturn<A>) =>
  new Promise<A>((resolve, reject) => {
    form
      .handleSubmit(resolve, (errors) => reject(new Error(Object.keys(errors).join())))()
      .catch(reject)
  })

const Form = decoder(Pool, z.coerce.number())
const resolver = standardSchemaResolver(Form as StandardSchemaV1<Fields>, undefined, { raw: true })

const FORMS = {
  defaultValues: () => useForm({ defaultValues: EM.toRecord(stats), resolver }),
  values: () => useForm({ values: EM.toRecord(stats), resolver }),
}

/** Types a mana, submits, and makes the enumap as the manual says. */
const edited = async (form: UseFormReturn<Fields>, value: number | string) => {
  await form.register('mana').onChange({ type: 'change', target: { name: 'mana', value } })
  const result = Form.decode({ ...stats, ...(await submitted(form)) })
  return result._tag === 'Right' ? result.right : assert.fail(result.left[0].message)
}

test('react-hook-form: an enumap in defaultValues throws, where a frozen record works', async () => {
  const nested = async (defaultValues: { stats: Fields }) => {
    const form = rendered(() => useForm({ defaultValues }))
    form.setValue('stats.mana', 5)
    return submitted(form)
  }
  assert.deepEqual(await nested({ stats: Object.freeze({ ...stats }) }), { stats: { health: 10, mana: 5 } })
  await assert.rejects(nested({ stats }), TypeError)
})

for (const [option, useHook] of Object.entries(FORMS)) {
  test(`react-hook-form: toRecord goes into ${option}, and an edit survives a submit and a reset`, async () => {
    const form = rendered(useHook)
    assert.deepEqual(await edited(form, 5), EM.set('mana', 5)(stats))
    form.reset(await submitted(form))
    assert.deepEqual(await edited(form, 0), EM.set('mana', 0)(stats))
    form.reset(EM.toRecord(stats))
    assert.deepEqual(await edited(form, -1), EM.set('mana', -1)(stats))
    await assert.rejects(edited(form, NaN), /^Error: mana$/)
  })
}

test('react-hook-form: the data of a coerced field is text, until it is decoded', async () => {
  const form = rendered(FORMS.defaultValues)
  assert.deepEqual(await edited(form, '5'), EM.set('mana', 5)(stats))
  assert.equal((await submitted(form)).mana, '5')
})

test('react-hook-form: a disabled field is not submitted, so it keeps its value', async () => {
  const form = rendered(FORMS.defaultValues)
  form.register('health', { disabled: true })
  assert.deepEqual(await edited(form, 5), EM.set('mana', 5)(stats))
  assert.deepEqual(await submitted(form), { mana: 5 })
})

// @ts-expect-error a decoder takes any input, and the resolver wants a type with fields
standardSchemaResolver(Form)
