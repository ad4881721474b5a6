import { MarkdownPageEvent } from 'typedoc-plugin-markdown'

const shorten = (page) => {
  page.contents = page.contents
    // These sections only repeat the signature above them.
    .replace(/^(#+) (Type Parameters|Parameters|Returns)\n[^]*?(?=^(?!\1#)#|^\*\*\*|(?![^]))/gm, '')
    // The compiler spells `Enumap` out where it is part of an intersection.
    .replace(/\{ readonly \[K in Key\]: [^{}]+ \} & EnumapBase</g, 'Enumap<')
}

export default {
  entryPoints: ['src/index.ts', 'src/Decoder.ts', 'src/Modifier.ts'],
  tsconfig: 'src/tsconfig.json',
  plugin: ['typedoc-plugin-markdown', (app) => app.renderer.on(MarkdownPageEvent.END, shorten)],
  out: 'docs/api',
  router: 'module',
  readme: 'none',
  groupOrder: ['Functions', 'Variables', '*'],
  disableSources: true,
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  expandParameters: true,
  expandObjects: true,
  interfacePropertiesFormat: 'table',
  validation: { notExported: false },
  treatWarningsAsErrors: true,
}
