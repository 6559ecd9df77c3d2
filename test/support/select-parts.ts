/** Splits a test's SELECT into the parts that each host's builder takes. The FROM part may hold joins. */
export function selectParts(sql) {
  const pattern =
    /^select (distinct )?(.+?) from (.+?)(?: where (.+?))?(?: group by (.+?))?(?: order by (.+?))?(?: limit (\d+))?$/s
  const [, distinct, list, from, where, groupBy, orderBy, limit] = pattern.exec(sql.trim().replace(/\s*\n\s*/g, ' '))
  const items = list.split(/, (?![^(]*\))/).map((text) => {
    const [expression, alias] = text.split(/ as (?![^(]*\))/)
    const plain = /^[a-z_][\w.]*$|\*$/i.test(expression)
    return { text, expression, plain, name: alias ?? expression.split('.').at(-1) }
  })
  return { distinct: Boolean(distinct), items, from, where, groupBy, orderBy, limit: limit && Number(limit) }
}
