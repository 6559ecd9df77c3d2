/* TypeScript 5.9 in this process, so that its code stays warm and each library is parsed once. */
import { dirname } from 'node:path'
import ts from 'typescript-5.9'

export { ts }

/** Holds parsed files, apart for each set of the options that affect parsing. */
export const registry = ts.createDocumentRegistry(true)

export function readProject(path: string): ts.ParsedCommandLine {
  const { config } = ts.readConfigFile(path, ts.sys.readFile)
  return ts.parseJsonConfigFileContent(config, ts.sys, dirname(path))
}

/** Does what `tsc -p` does, and gives its output and exit code. */
export function compile(path: string): { code: number; output: string } {
  const { options, fileNames, errors } = readProject(path)
  const host = ts.createCompilerHost(options)
  host.getSourceFile = (name, target) => {
    const text = ts.sys.readFile(name)
    if (text === undefined) return undefined
    return registry.acquireDocument(name, options, ts.ScriptSnapshot.fromString(text), '', undefined, target)
  }
  const program = ts.createProgram({ rootNames: fileNames, options, host, configFileParsingDiagnostics: errors })
  const found = ts.sortAndDeduplicateDiagnostics([...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics])
  return { code: found.length > 0 ? 1 : 0, output: ts.formatDiagnostics(found, host) }
}
