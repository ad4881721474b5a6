// Both readers of text on long inputs, to be raced against themselves at another length.
import { longTexts } from '../helpers/long-texts.cjs'
import { EM, Mod } from './build.mjs'
import { serve, setup } from './serve.mjs'

// Results of different sizes cannot be compared, so there is no answer.
serve(Object.fromEntries(longTexts(EM, Mod, setup.size).map(({ name, read }) => [name, [1, read]])), () => null)
