/* The XML of a workbook around its cells, as ECMA-376 defines it. */
import { SAFE_DIGITS } from '../../shaping/exact/numbers.ts'

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
const SCHEMAS = 'http://schemas.openxmlformats.org'
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml'

const TIME_FORMATS = ['yyyy\\-mm\\-dd', 'yyyy\\-mm\\-dd\\ hh:mm:ss', 'yyyy\\-mm\\-dd\\ hh:mm:ss.000']
/** Without a format, LibreOffice may show a boolean as 1 or 0. */
const BOOLEAN_FORMAT = '"TRUE";"TRUE";"FALSE"'
const FIXED_FORMATS = Array.from({ length: SAFE_DIGITS + 1 }, (_, scale) => (0).toFixed(scale))
/** Those below are built in. */
const FIRST_FORMAT_ID = 164

/** The numbers of the styles. A number with so many decimals has `fixed` plus that count. */
export const STYLE = { plain: 0, header: 1, rightHeader: 2, day: 3, seconds: 4, milliseconds: 5, boolean: 6, fixed: 7 }
export const STYLE_COUNT = STYLE.fixed + FIXED_FORMATS.length

const ESCAPED =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: XML cannot hold them
  /[&<>"\r\0-\x08\v\f\x0e-\x1f\ufffe\uffff]|_(?=x[\da-f]{1,4}[_\0-\x08\v\f\x0e-\x1f\ufffe\uffff])/gi
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' }

/** A character that XML forbids is written as `_x0001_`. So the underscore of a text that looks like that is, too. */
export function xmlText(text: string): string {
  return text.replace(
    ESCAPED,
    (char) => ENTITIES[char] ?? `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  )
}

export const sheetPath = (number: number): string => `xl/worksheets/sheet${number}.xml`

export function sheetStart(widths: readonly number[], hasHeader: boolean): string {
  const pane = hasHeader ? '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>' : ''
  const columns = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`)
  return (
    `${DECLARATION}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>` +
    `${columns.length > 0 ? `<cols>${columns.join('')}</cols>` : ''}<sheetData>`
  )
}

export const SHEET_END = '</sheetData></worksheet>'

function relationships(targets: readonly (readonly [type: string, path: string])[]): string {
  const each = targets.map(
    ([type, path], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  )
  return `${DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`
}

function styles(): string {
  const list = (name: string, items: readonly string[]): string =>
    `<${name} count="${items.length}">${items.join('')}</${name}>`
  const font = (bold: string): string => `<font>${bold}<sz val="11"/><name val="Calibri"/><family val="2"/></font>`
  const style = (format: number, font: number, rest: string): string =>
    `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0"${rest}`
  const formats = [...TIME_FORMATS, BOOLEAN_FORMAT, ...FIXED_FORMATS]
  const aligned = (side: string): string => ` applyAlignment="1"><alignment horizontal="${side}"/></xf>`
  // Times with and without milliseconds line up on the left, under their title. Numbers stay on the right.
  const endOf = (format: string): string => (FIXED_FORMATS.includes(format) ? '/>' : aligned('left'))
  return `${DECLARATION}<styleSheet ${MAIN}>${[
    list(
      'numFmts',
      formats.map((code, at) => `<numFmt numFmtId="${FIRST_FORMAT_ID + at}" formatCode="${xmlText(code)}"/>`),
    ),
    list('fonts', [font(''), font('<b/>')]),
    list(
      'fills',
      ['none', 'gray125'].map((type) => `<fill><patternFill patternType="${type}"/></fill>`),
    ),
    list('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
    list('cellStyleXfs', [style(0, 0, '/>')]),
    list('cellXfs', [
      style(0, 0, ' xfId="0"/>'),
      style(0, 1, ' xfId="0" applyFont="1"/>'),
      style(0, 1, ` xfId="0" applyFont="1"${aligned('right')}`),
      ...formats.map((code, at) => style(FIRST_FORMAT_ID + at, 0, ` xfId="0" applyNumberFormat="1"${endOf(code)}`)),
    ]),
    list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
  ].join('')}</styleSheet>`
}

type Part = readonly [path: string, xml: string]

export function openingParts(): Part[] {
  return [
    ['_rels/.rels', relationships([['officeDocument', 'xl/workbook.xml']])],
    ['xl/styles.xml', styles()],
  ]
}

/** The parts that list the sheets. They come last, so that a cut-off file is no workbook even to a tool that repairs it. */
export function closingParts(names: readonly string[], texts: readonly string[]): Part[] {
  const paths = names.map((_, at) => sheetPath(at + 1))
  const sheets = names.map((name, at) => `<sheet name="${xmlText(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`)
  const override = (path: string, type: string): string =>
    `<Override PartName="/${path}" ContentType="${CONTENT}.${type}+xml"/>`
  return [
    ['xl/sharedStrings.xml', `${DECLARATION}<sst ${MAIN}>${texts.map((text) => `<si>${text}</si>`).join('')}</sst>`],
    [
      'xl/_rels/workbook.xml.rels',
      relationships([
        ...paths.map((path) => ['worksheet', path.slice('xl/'.length)] as const),
        ['styles', 'styles.xml'],
        ['sharedStrings', 'sharedStrings.xml'],
      ]),
    ],
    [
      'xl/workbook.xml',
      `${DECLARATION}<workbook ${MAIN} xmlns:r="${RELATIONS}"><workbookPr/><bookViews><workbookView/></bookViews>` +
        `<sheets>${sheets.join('')}</sheets></workbook>`,
    ],
    [
      '[Content_Types].xml',
      `${DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
        '<Default Extension="xml" ContentType="application/xml"/>' +
        `${override('xl/workbook.xml', 'sheet.main')}${override('xl/styles.xml', 'styles')}` +
        override('xl/sharedStrings.xml', 'sharedStrings') +
        `${paths.map((path) => override(path, 'worksheet')).join('')}</Types>`,
    ],
  ]
}
