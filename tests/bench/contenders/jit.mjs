import * as EM from 'enumap'
import { jit } from 'enumap/Jit'
import { contenderOf } from './any-enumap.mjs'

export const { setUp, toRecord } = contenderOf(EM, (keys) => jit(EM.schema(keys)))
