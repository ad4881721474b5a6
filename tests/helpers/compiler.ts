import { join } from 'node:path'
import ts from 'typescript'
import { root } from './process'

const config = ts.parseJsonConfigFileContent(
  ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile).config,
  ts.sys,
  root,
)

export const projectFiles = config.fileNames

/** What an editor would run, over files on disk and `virtual` ones (by absolute path). */
export const languageService = (files: Array<string>, virtual: Record<string, string> = {}, options = {}) => {
  const readFile = (path: string) => virtual[path] ?? ts.sys.readFile(path)
  const settings = { ...config.options, ...options }
  return ts.createLanguageService({
    getCompilationSettings: () => settings,
    getScriptFileNames: () => [...files, ...Object.keys(virtual)],
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => {
      const text = readFile(path)
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text)
    },
    getCurrentDirectory: () => root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (path) => path in virtual || ts.sys.fileExists(path),
    readFile,
  })
}

export const errorsIn = (service: ts.LanguageService, file: string) =>
  [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)].map(
    ({ file, start, messageText }) => ({
      line: file?.text.split('\n')[file.getLineAndCharacterOfPosition(start ?? 0).line],
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }),
  )
