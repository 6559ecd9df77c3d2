/** By engine and column: a type, and the SQL of a value that rises with `n`, from 1 to 6. */
export const KINDS = {
  postgres: {
    small: ['integer', (n) => n - 4],
    big: ['bigint', (n) => `922337203685477580${n}`],
    amount: ['numeric', (n) => `0.1000000000000000000${n}`],
    single: ['float4', (n) => `4.${n}`],
    ratio: ['float8', (n) => 1 + n * Number.EPSILON],
    flag: ['boolean', (n) => n > 3],
    word: ['text', (n) => `'é''?\\${n}'`],
    padded: ['char(4)', (n) => `'a${n}'`],
    uuid: ['uuid', (n) => `'00000000-0000-0000-0000-00000000000${n}'`],
    bytes: ['bytea', (n) => `'\\xff0${n}'`],
    day: ['date', (n) => `'2024-02-0${n}'`],
    clock: ['time', (n) => `'10:00:00.00000${n}'`],
    wall: ['timestamp', (n) => `'2024-01-01 00:00:00.00000${n}'`],
    moment: ['timestamptz', (n) => `'2024-01-01 00:00:00.00000${n}+02'`],
    span: ['interval', (n) => `'-1 mons +2 days 00:00:00.00000${n}'`],
    doc: ['jsonb', (n) => `'{"a": ${n}}'`],
    list: ['integer[]', (n) => `'{1,${n}}'`],
    days: ['date[]', (n) => `'{2024-02-0${n}}'`],
    period: ['daterange', (n) => `'[2024-02-0${n},)'`],
  },
  mysql: {
    small: ['integer', (n) => n - 4],
    big: ['bigint unsigned', (n) => `1844674407370955160${n}`],
    amount: ['decimal(30, 20)', (n) => `0.1000000000000000000${n}`],
    ratio: ['double', (n) => `${1 + n * Number.EPSILON}e0`],
    plain: ['varchar(9)', (n) => `'word ${n}'`],
    word: ['varchar(9)', (n) => `'é''?😀${n}'`],
    bytes: ['varbinary(2)', (n) => `x'ff0${n}'`],
    mood: ["enum('z', 'y', 'x', 'c', 'b', 'a')", (n) => n],
    day: ['date', (n) => `'2024-02-0${n}'`],
    clock: ['time(6)', (n) => `'10:00:00.00000${n}'`],
    wall: ['datetime(6)', (n) => `'2024-01-01 00:00:00.00000${n}'`],
    moment: ['timestamp(6) null', (n) => `from_unixtime(1700000000.00000${n})`],
  },
  sqlite: {
    small: ['integer', (n) => n - 4],
    big: ['integer', (n) => `922337203685477580${n}`],
    ratio: ['real', (n) => 1 + n * Number.EPSILON],
    word: ['text', (n) => `'é''?😀${n}'`],
    bytes: ['blob', (n) => `x'ff0${n}'`],
  },
}

export async function seedKinds({ engine, run }) {
  const columns = Object.entries(KINDS[engine])
  await run(`create table kinds (n integer, ${columns.map(([name, [type]]) => `${name} ${type}`)})`)
  for (const n of [3, 1, 6, 2, 5, 4])
    await run(`insert into kinds values (${n}, ${columns.map(([, [, value]]) => value(n))})`)
}
