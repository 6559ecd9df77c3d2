/** About the memory that the table may take. */
const [MOST_CHARACTERS, CHARACTERS_AN_ENTRY] = [1 << 20, 32]

/**
 * The workbook's table of texts. It has to be kept to the end, so most texts stand in their cells instead. But
 * libraries such as exceljs read an empty text, and an escape such as `_x0001_`, right only from this table.
 */
export class SharedTexts {
  readonly #numbers = new Map<string, number>()
  #characters = 0

  /** The number by which a cell refers to this `<t>` element. Nothing once the table is full. */
  numberOf(element: string): number | undefined {
    if (!this.#numbers.has(element) && this.#characters < MOST_CHARACTERS) {
      this.#characters += element.length + CHARACTERS_AN_ENTRY
      this.#numbers.set(element, this.#numbers.size)
    }
    return this.#numbers.get(element)
  }

  get elements(): string[] {
    return [...this.#numbers.keys()]
  }
}
