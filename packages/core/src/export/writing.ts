/* What every export loads at its first read. XLSX and Parquet are loaded apart, since they are large. */

export { EXPORTER } from '../shaping/details/exported.ts'
export { csv } from './csv.ts'
export { json, ndjson } from './json.ts'
export { pieceSink } from './pieces.ts'
