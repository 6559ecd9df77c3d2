/* Generated queries over one table, and how each host builds them of its own nodes. */
import { asc, desc, sql as dsql } from 'drizzle-orm'
import * as fc from 'fast-check'
import { query as onSqlite } from 'fetchmode/better-sqlite3'
import { query as onMysql } from 'fetchmode/mysql2'
import { query as onPg } from 'fetchmode/pg'
import { expressionBuilder, sql as ksql } from 'kysely'
import { KITS } from './open-drizzle.ts'

export async function seedCrew({ engine, run }) {
  const score = { postgres: 'float4', mysql: 'float', sqlite: 'real' }[engine]
  await run(`create table crew (id integer primary key, name varchar(20), boss integer, grade integer, score ${score})`)
}

export const crewRows = fc
  .array(
    fc.tuple(
      fc.constantFrom('ada', 'Ada', 'bob', 'BOB', 'cyd', 'é', "o'k", 'why?', '', '10', '9', null),
      fc.option(fc.integer({ min: 1, max: 6 }), { freq: 4 }),
      fc.option(fc.integer({ min: -1, max: 2 }), { freq: 4 }),
      fc.constantFrom(4.7, 4.7, -0.1, 0, 1e10, 2.5, null),
    ),
    { minLength: 0, maxLength: 11, size: 'max' },
  )
  .map((rows) => rows.map((row, index) => [index + 1, ...row]))

const COLLATIONS = { postgres: '"C"', mysql: 'utf8mb4_bin', sqlite: 'nocase' }
/** Some hide a column. */
const ALIASES = ['x', 'y', 'z', 'name', 'grade', 'id', 'n']

/**
 * An expression is `{ table, column }`, `{ value }`, `{ name }` for a bare name, `{ position }`, `{ call, of }`,
 * `{ operator, of }`, `{ collate, of }` or `{ reports }`, which counts the rows under one.
 */
function expressions(tables) {
  const column = (...names) => fc.record({ table: fc.constantFrom(...tables), column: fc.constantFrom(...names) })
  const call = (name, ...of) => fc.tuple(...of).map((parts) => ({ call: name, of: parts }))
  const small = fc.integer({ min: 1, max: 3 }).map((value) => ({ value }))
  const [whole, name] = [column('id', 'boss', 'grade'), column('name')]
  const computed = fc.oneof(
    fc.record({ operator: fc.constantFrom('+', '%', '-'), of: fc.tuple(whole, small) }),
    fc.record({ operator: fc.constant('-'), of: fc.tuple(whole, whole) }),
    call('coalesce', whole, small),
    call('abs', whole),
    call('lower', name),
    call('coalesce', name, fc.constantFrom({ value: 'bob' }, { value: 'zed' })),
  )
  const scalar = fc.oneof(column('id', 'name', 'boss', 'grade', 'score'), computed)
  const aggregate = fc.oneof(call('sum', whole), call('max', whole), call('count', name), call('min', column('score')))
  const collated = name.map((of) => ({ collate: true, of: [of] }))
  return { scalar, aggregate, collated, reports: column('id').map((reports) => ({ reports })) }
}

const unique = (items) => items.filter((item, index) => items.findIndex(({ as }) => as === item.as) === index)

/** Each query has a total order, whose last terms `by` may give in place of ORDER BY. */
export function crewQueries(engine) {
  return fc.constantFrom(undefined, 'inner', 'left').chain((join) => {
    const { scalar, aggregate, collated, reports } = expressions(join ? ['a', 'b'] : ['a'])
    const item = (expression) => fc.record({ expression, as: fc.constantFrom(...ALIASES), bare: fc.boolean() })
    const style = fc.record({
      form: fc.constantFrom('expression', 'expression', 'alias', 'alias', 'position', 'inside', 'other'),
      pick: fc.nat(9),
      descending: fc.boolean(),
      nulls: engine === 'mysql' ? fc.constant(undefined) : fc.constantFrom(undefined, undefined, 'first', 'last'),
    })
    return fc
      .record({
        kind: fc.constantFrom('plain', 'plain', 'star', 'grouped', 'grouped', 'byKey', 'distinct'),
        scalars: fc.array(item(scalar), { minLength: 1, maxLength: 3 }),
        aggregates: fc.array(item(aggregate), { minLength: 1, maxLength: 2 }),
        other: fc.oneof(scalar, scalar, collated, reports),
        otherAggregate: aggregate,
        styles: fc.array(style, { minLength: 0, maxLength: 3 }),
        tie: style,
        usesBy: fc.boolean(),
        where: fc.option(fc.integer({ min: 1, max: 5 }), { nil: undefined }),
      })
      .map((choice) => queryOf(engine, join, choice))
  })
}

function queryOf(engine, join, { kind, scalars, aggregates, other, otherAggregate, styles, tie, usesBy, where }) {
  const own = (column) => ({ table: 'a', column })
  const named = (items) =>
    items.map((item) =>
      item.bare && item.expression.column ? { ...item, as: item.expression.column } : { ...item, bare: false },
    )
  const key = { expression: own('id'), as: 'own' }
  const items = unique(
    {
      plain: () => [...named(scalars), key],
      star: () => named(scalars).filter(({ as }) => as.length === 1),
      grouped: () => [
        ...scalars.slice(0, 2).map((item, index) => ({ ...item, bare: false, as: `g${index}` })),
        ...named(aggregates),
      ],
      byKey: () => [key, { expression: own('name'), as: 'name', bare: true }, ...named(aggregates)],
      distinct: () => named(scalars),
    }[kind](),
  )
  const groups = { grouped: items.filter(({ as }) => /^g\d/.test(as)), byKey: [key] }[kind] ?? []
  const byName = (item) => (item.bare ? item.expression : { name: item.as })
  const termOf = ({ form, pick, descending, nulls }, item = items[pick % items.length], free = true) => {
    const loose = free && kind !== 'distinct'
    const expression =
      !item || (form === 'other' && loose)
        ? groups.length > 0
          ? otherAggregate
          : other
        : form === 'position'
          ? { position: items.indexOf(item) + (kind === 'star' ? 6 : 1) }
          : form === 'inside' && loose && engine !== 'postgres'
            ? { call: 'coalesce', of: [{ name: item.as }, { name: item.as }] }
            : form === 'alias'
              ? { name: item.as }
              : item.expression
    return { expression, descending, nulls }
  }
  const order = styles.map((style) => termOf(style))
  const ties = { plain: [key], star: [], distinct: items }[kind] ?? groups
  const follows = { form: 'alias', descending: order.at(-1)?.descending ?? false }
  const byTies = usesBy && kind !== 'star'
  const last =
    kind === 'star'
      ? [{ ...tie, expression: tie.pick % 2 ? own('id') : { name: 'id' } }]
      : ties.map((item) => termOf(byTies ? follows : tie, item, false))
  return {
    join,
    where,
    items,
    star: kind === 'star',
    distinct: kind === 'distinct',
    groups: [
      ...groups.map((item) => (tie.pick % 2 ? item.expression : byName(item))),
      ...(kind === 'byKey' && engine === 'mysql' ? [own('name')] : []),
    ],
    order: [...order, ...last],
    /** The same query with fewer terms, and the `by` that makes up for them. */
    paged: byTies ? { order, by: ties.map(({ as }) => as) } : undefined,
    merges: groups.length > 0 || kind === 'distinct',
  }
}

/** Writes an expression for a host. `raw` takes text and parts in turn. */
function spell(expression, kit) {
  const { table, column, value, name, position, call, operator, collate, reports } = expression
  const of = expression.of?.map((part) => spell(part, kit))
  if (column) return kit.column(table, column)
  if (value !== undefined) return kit.value(value)
  if (name) return kit.name(name)
  if (position) return kit.raw([String(position)])
  if (call) return kit.call?.(call, of) ?? kit.raw([`${call}(`, ...of.slice(1).map(() => ', '), ')'], ...of)
  if (operator) return kit.operator?.(operator, of) ?? kit.raw(['', ` ${operator} `, ''], ...of)
  if (collate) return kit.raw(['', ` collate ${COLLATIONS[kit.engine]}`], ...of)
  return (
    kit.reports?.(spell(reports, kit)) ??
    kit.raw(['(select count(*) from crew c where c.boss = ', ')'], spell(reports, kit))
  )
}

const suffix = ({ descending, nulls }) => `${descending ? ' desc' : ''}${nulls ? ` nulls ${nulls}` : ''}`
const template = (texts) => Object.assign([...texts], { raw: texts })

function onKysely({ db }, engine, { join, where, items, star, distinct, groups, order }) {
  const eb = expressionBuilder()
  const kit = {
    engine,
    column: (table, column) => eb.ref(`${table}.${column}`),
    value: (value) => eb.val(value),
    name: (name) => eb.ref(name),
    raw: (texts, ...parts) => ksql(template(texts), ...parts),
    call: (name, of) => (name in eb.fn && name !== 'coalesce' ? eb.fn[name](...of) : eb.fn(name, of)),
    operator: (operator, [left, right]) => eb(left, operator, right),
    reports: (id) => eb.selectFrom('crew as c').select(eb.fn.countAll().as('n')).where('c.boss', '=', id),
  }
  let builder = db.selectFrom('crew as a')
  if (join) builder = builder[`${join}Join`]('crew as b', 'b.id', 'a.boss')
  if (star) builder = builder.selectAll('a')
  for (const { expression, as, bare } of items)
    builder = builder.select(bare ? `${expression.table}.${as}` : spell(expression, kit).as(as))
  if (distinct) builder = builder.distinct()
  if (where) builder = builder.where(ksql`a.id > ${where} or a.id = 1`)
  for (const group of groups) builder = builder.groupBy(spell(group, kit))
  for (const { expression, descending, nulls } of order) {
    builder = builder.orderBy(spell(expression, kit), (term) => {
      const directed = descending ? term.desc() : term
      return nulls === 'first' ? directed.nullsFirst() : nulls ? directed.nullsLast() : directed
    })
  }
  return { shapes: builder, rows: () => builder.execute() }
}

function onKnex({ db: knex }, engine, { join, where, items, star, distinct, groups, order }) {
  const raw = (texts, ...parts) => knex.raw(texts.join('?'), parts)
  const kit = {
    engine,
    raw,
    column: (table, column) => knex.ref(`${table}.${column}`),
    value: (value) => value,
    name: (name) => knex.ref(name),
  }
  const plain = ({ table, column, name }) => name ?? (column && `${table}.${column}`)
  const builder = knex('crew as a')
  if (join) builder[`${join}Join`]('crew as b', 'b.id', 'a.boss')
  if (star) builder.select('a.*')
  for (const { expression, as, bare } of items) {
    if (['sum', 'max', 'count', 'min'].includes(expression.call))
      builder[expression.call]({ [as]: plain(expression.of[0]) })
    else builder.select(bare ? plain(expression) : { [as]: plain(expression) || spell(expression, kit) })
  }
  if (distinct) builder.distinct()
  if (where) builder.where('a.id', '>', where).orWhere('a.id', 1)
  for (const group of groups) builder.groupBy(plain(group) || spell(group, kit))
  for (const term of order) {
    const column = plain(term.expression)
    if (column && (!term.nulls || engine === 'postgres'))
      builder.orderBy(column, term.descending ? 'desc' : 'asc', term.nulls)
    else builder.orderByRaw(raw(['', suffix(term)], spell(term.expression, kit)))
  }
  return { shapes: builder, rows: async () => await builder.clone() }
}

function onDrizzle({ db }, engine, { join, where, items, star, distinct, groups, order }) {
  const { table, integer, text, real, alias } = KITS[engine]
  const crew = table('crew', { id: integer(), name: text(), boss: integer(), grade: integer(), score: real() })
  const tables = { a: alias(crew, 'a'), b: alias(crew, 'b') }
  const kit = {
    engine,
    column: (name, column) => tables[name][column],
    value: (value) => value,
    name: (name) => dsql`${dsql.identifier(name)}`,
    raw: (texts, ...parts) => dsql(template(texts), ...parts),
  }
  const all = star ? ['id', 'name', 'boss', 'grade', 'score'].map((column) => [column, tables.a[column]]) : []
  const listed = items.map(({ expression, as, bare }) => [
    as,
    bare ? spell(expression, kit) : dsql`${spell(expression, kit)}`.as(as),
  ])
  const builder = db[distinct ? 'selectDistinct' : 'select'](Object.fromEntries([...all, ...listed])).from(tables.a)
  if (join) builder[`${join}Join`](tables.b, dsql`${tables.b.id} = ${tables.a.boss}`)
  if (where) builder.where(dsql`${tables.a.id} > ${where} or ${tables.a.id} = 1`)
  if (groups.length > 0) builder.groupBy(...groups.map((group) => spell(group, kit)))
  const termOf = (term) =>
    term.nulls
      ? kit.raw(['', suffix(term)], spell(term.expression, kit))
      : (term.descending ? desc : asc)(spell(term.expression, kit))
  builder.orderBy(...order.map(termOf))
  return { shapes: builder, rows: async () => await builder }
}

function onBare({ driver }, engine, { join, where, items, star, distinct, groups, order }) {
  const values = []
  const value = (given) => {
    // On PostgreSQL a value that comes twice has one number.
    if (engine === 'postgres') return `$${values.indexOf(given) + 1 || values.push(given)}`
    values.push(given)
    return '?'
  }
  const raw = (texts, ...parts) => texts.reduce((all, text, index) => all + parts[index - 1] + text)
  const kit = { engine, raw, value, column: (table, column) => `${table}.${column}`, name: (name) => name }
  const list = items.map(
    ({ expression, as, bare }) => spell(expression, kit) + (bare ? '' : `${as.length === 1 ? '' : ' as'} ${as}`),
  )
  const text = [
    `select ${distinct ? 'distinct ' : ''}${[...(star ? ['a.*'] : []), ...list].join(', ')} from crew a`,
    join && `${join} join crew b on b.id = a.boss`,
    where && `where a.id > ${value(where)} or a.id = 1`,
    groups.length > 0 && `group by ${groups.map((group) => spell(group, kit))}`,
    order.length > 0 && `order by ${order.map((term) => spell(term.expression, kit) + suffix(term))}`,
  ]
  const sql = text.filter(Boolean).join(' ')
  const rows = {
    postgres: async () => (await driver.query(sql, values)).rows,
    mysql: async () => (await driver.promise().query(sql, values))[0],
    sqlite: async () => driver.prepare(sql).all(values),
  }[engine]
  return { shapes: { postgres: onPg, mysql: onMysql, sqlite: onSqlite }[engine](driver, sql, values), rows }
}

/** Gives what has `fetchUsing`, and a way to run the query without it. */
export const buildOn = (host, engine, query) =>
  ({ kysely: onKysely, knex: onKnex, drizzle: onDrizzle, bare: onBare })[host.name](host, engine, query)
