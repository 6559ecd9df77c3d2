/* What an editor suggests, asked of each compiler's own language service. */
import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { COMPILERS } from './processes.ts'
import { readProject, registry, ts } from './typescript-5.9.ts'

interface Editor {
  /** The suggestions at an offset in the file. */
  suggest(offset: number): Promise<string[]>
  close(): void
}

/** TypeScript 5.9 runs in this process. */
function languageService(file: string): Editor {
  const { options } = readProject(join(dirname(file), 'tsconfig.json'))
  const service = ts.createLanguageService(
    {
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => options,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => [file],
      getScriptVersion: () => '',
      getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFileSync(name, 'utf8')),
    },
    registry,
  )
  return {
    suggest: async (offset) =>
      service.getCompletionsAtPosition(file, offset, {})?.entries.map(({ name }) => name) ?? [],
    // Disposing of the service would take the libraries out of the registry.
    close() {},
  }
}

/** The native compiler speaks the Language Server Protocol. */
function languageServer(file: string): Editor {
  const server = spawn(process.execPath, [COMPILERS.current, '--lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'ignore'] })
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message })
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
  }
  const replies = []
  const ask = (method, params) =>
    new Promise((resolve, reject) => {
      const id = replies.push(({ result, error }) => (error ? reject(new Error(error.message)) : resolve(result))) - 1
      send({ id, method, params })
    })
  onMessages(server.stdout, (message) => {
    if (!message.method) replies[message.id](message)
    else if ('id' in message) send({ id: message.id, result: null })
  })

  const text = readFileSync(file, 'utf8')
  const uri = pathToFileURL(file).href
  const ready = ask('initialize', { processId: process.pid, rootUri: null, capabilities: {} }).then(() => {
    send({ method: 'initialized', params: {} })
    const textDocument = { uri, languageId: 'typescript', version: 0, text }
    send({ method: 'textDocument/didOpen', params: { textDocument } })
  })
  return {
    async suggest(offset) {
      await ready
      const lines = text.slice(0, offset).split('\n')
      const position = { line: lines.length - 1, character: lines.at(-1).length }
      const list = await ask('textDocument/completion', { textDocument: { uri }, position })
      // The label of an optional property ends in "?".
      return list?.items.map(({ label }) => label.replace(/\?$/, '')) ?? []
    },
    close: () => server.stdin.end(),
  }
}

function onMessages(stream, handle) {
  let unread = Buffer.alloc(0)
  stream.on('data', (bytes) => {
    unread = Buffer.concat([unread, bytes])
    for (;;) {
      const header = /^Content-Length: (\d+)\r\n\r\n/.exec(unread.toString('latin1', 0, 40))
      const end = header ? header[0].length + Number(header[1]) : Number.POSITIVE_INFINITY
      if (unread.length < end) return
      handle(JSON.parse(unread.toString('utf8', header[0].length, end)))
      unread = unread.subarray(end)
    }
  })
}

/** Each opens a file that has a tsconfig.json beside it. */
export const EDITORS = { '5.9': languageService, current: languageServer }
