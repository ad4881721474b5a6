import { pathToFileURL } from 'node:url'

/** The entry points of this build, or for `baseline` of the one in ENUMAP_BASELINE. */
export const entryPointsOf = async (name) => {
  const load = (entry, file) =>
    import(name === 'baseline' ? new URL(file, pathToFileURL(process.env.ENUMAP_BASELINE)) : entry)
  return {
    EM: await load('enumap', 'index.js'),
    Mod: await load('enumap/Modifier', 'Modifier.js'),
    decoder: (await load('enumap/Decoder', 'Decoder.js')).decoder,
  }
}
