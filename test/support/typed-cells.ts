const at = (clock) => ({ date: clock })
const TZ = 'TIMESTAMP WITH TIME ZONE'

/**
 * For each engine: a column type and a literal; what a spreadsheet in Tokyo holds; and DuckDB's type and text for the
 * Parquet column.
 */
// biome-ignore format: a table
export const TYPED_CELLS = {
  postgres: [
    ['smallint', '-32768', -32768, 'INTEGER', '-32768'],
    ['integer', '2147483647', 2147483647, 'INTEGER', '2147483647'],
    ['bigint', '-999999999999999', -999999999999999, 'BIGINT', '-999999999999999'],
    ['bigint', '9007199254740993', '9007199254740993', 'BIGINT', '9007199254740993'],
    ['oid', '4294967295', 4294967295, 'BIGINT', '4294967295'],
    ['real', '0.1', 0.1, 'FLOAT', '0.1'],
    ['double precision', '-1.5e-300', -1.5e-300, 'DOUBLE', '-1.5e-300'],
    ['double precision', "'-Infinity'", '-Infinity', 'DOUBLE', '-inf'],
    ['double precision', "'NaN'", 'NaN', 'DOUBLE', 'nan'],
    ['numeric(5, 2)', '-0.5', -0.5, 'DECIMAL(5,2)', '-0.50'],
    ['numeric(18, 4)', '12345678901234.5678', '12345678901234.5678', 'DECIMAL(18,4)', '12345678901234.5678'],
    ['numeric(38, 9)', '-12345678901234567890.1', '-12345678901234567890.100000000', 'DECIMAL(38,9)', '-12345678901234567890.100000000'],
    ['numeric(60, 1)', '1.5', 1.5, 'VARCHAR', '1.5'],
    ['numeric', '1.50', 1.5, 'VARCHAR', '1.50'],
    ['numeric', "'NaN'", 'NaN', 'VARCHAR', 'NaN'],
    ['money', '-1234.5', '-$1,234.50', 'VARCHAR', '-$1,234.50'],
    ['boolean', 'false', false, 'BOOLEAN', 'false'],
    ['text', "'=1+1'", '=1+1', 'VARCHAR', '=1+1'],
    ['varchar(9)', "'007'", '007', 'VARCHAR', '007'],
    ['char(3)', "'é'", 'é  ', 'VARCHAR', 'é  '],
    ['bytea', "'\\x00ff'", '00ff', 'BLOB', '\\x00\\xFF'],
    ['uuid', "'00000000-0000-4000-8000-000000000001'", '00000000-0000-4000-8000-000000000001', 'VARCHAR', '00000000-0000-4000-8000-000000000001'],
    ['date', "'2024-03-01'", at('2024-03-01T00:00:00.000'), 'DATE', '2024-03-01'],
    ['date', "'1899-12-31'", '1899-12-31', 'DATE', '1899-12-31'],
    ['date', "'infinity'", 'Infinity', 'DATE', 'infinity'],
    ['time', "'09:00:03.5'", '09:00:03.5', 'VARCHAR', '09:00:03.5'],
    ['timetz', "'09:00+09'", '09:00:00+09', 'VARCHAR', '09:00:00+09'],
    ['timestamp', "'2024-01-01 09:00:03.702001'", at('2024-01-01T09:00:03.702'), 'TIMESTAMP', '2024-01-01 09:00:03.702001'],
    // The clocks of the tests' zone skip this hour.
    ['timestamp', "'2024-03-31 02:30'", at('2024-03-31T02:30:00.000'), 'TIMESTAMP', '2024-03-31 02:30:00'],
    ['timestamp', "'1850-06-01 12:00'", '1850-06-01 12:00:00.000', 'TIMESTAMP', '1850-06-01 12:00:00'],
    ['timestamptz', "'2024-01-01 00:00:03.702001+00'", at('2024-01-01T09:00:03.702'), TZ, '2024-01-01 00:00:03.702001+00'],
    ['timestamptz', "'-infinity'", '-Infinity', TZ, '-infinity'],
    ['interval', "'-1 day 02:00'", '-1 days +02:00:00', 'VARCHAR', '-1 days +02:00:00'],
    ['json', `'[1.5, "a"]'`, '[1.5,"a"]', 'JSON', '[1.5,"a"]'],
    ['jsonb', `'{"id": 9007199254740993}'`, '{"id":9007199254740993}', 'JSON', '{"id":9007199254740993}'],
    ['integer[]', "'{1,null}'", '[1,null]', 'JSON', '[1,null]'],
    ['date[]', "'{2024-03-01}'", '["2024-03-01"]', 'JSON', '["2024-03-01"]'],
    ['numeric[]', "'{0.1234567890123456789}'", '[0.1234567890123456789]', 'JSON', '[0.1234567890123456789]'],
    ['text[]', "'{a,b}'", '["a","b"]', 'JSON', '["a","b"]'],
    ['point', "'(1.5,-2)'", '{"x":1.5,"y":-2}', 'JSON', '{"x":1.5,"y":-2}'],
    ['inet', "'127.0.0.1'", '127.0.0.1', 'VARCHAR', '127.0.0.1'],
    ['bit(3)', "'010'", '010', 'VARCHAR', '010'],
  ],
  mysql: [
    ['tinyint', '-128', -128, 'INTEGER', '-128'],
    ['boolean', 'true', 1, 'INTEGER', '1'],
    ['smallint', '-32768', -32768, 'INTEGER', '-32768'],
    ['mediumint unsigned', '16777215', 16777215, 'INTEGER', '16777215'],
    ['int', '-2147483648', -2147483648, 'INTEGER', '-2147483648'],
    ['int unsigned', '4294967295', 4294967295, 'BIGINT', '4294967295'],
    ['int(9) zerofill', '42', 42, 'BIGINT', '42'],
    ['bigint', '-9007199254740993', '-9007199254740993', 'BIGINT', '-9007199254740993'],
    ['bigint unsigned', '18446744073709551615', '18446744073709551615', 'UBIGINT', '18446744073709551615'],
    ['float', '0.1', 0.1, 'FLOAT', '0.1'],
    ['double', '-1.5e-300', -1.5e-300, 'DOUBLE', '-1.5e-300'],
    ['decimal(5, 2)', '-0.5', -0.5, 'DECIMAL(5,2)', '-0.50'],
    ['decimal(20, 0) unsigned', '12345678901234567891', '12345678901234567891', 'DECIMAL(20,0)', '12345678901234567891'],
    ['decimal(65, 1)', '1.5', 1.5, 'VARCHAR', '1.5'],
    ['year', '2024', 2024, 'INTEGER', '2024'],
    ['bit(9)', '256', '0100', 'BLOB', '\\x01\\x00'],
    ['mediumtext', "'=1+1'", '=1+1', 'VARCHAR', '=1+1'],
    ['varchar(5) character set latin1', "'é€'", 'é€', 'VARCHAR', 'é€'],
    ['varchar(5) collate utf8mb4_bin', "'007'", '007', 'VARCHAR', '007'],
    ['blob', "x'00ff'", '00ff', 'BLOB', '\\x00\\xFF'],
    ['date', "'2024-03-01'", at('2024-03-01T00:00:00.000'), 'DATE', '2024-03-01'],
    ['date', "'0001-01-01'", '0001-01-01', 'DATE', '0001-01-01'],
    ['time(1)', "'-100:00:03.5'", '-100:00:03.5', 'VARCHAR', '-100:00:03.5'],
    ['datetime(6)', "'2024-01-01 09:00:03.702001'", at('2024-01-01T09:00:03.702'), 'TIMESTAMP', '2024-01-01 09:00:03.702001'],
    ['datetime', "'2024-03-31 02:30'", at('2024-03-31T02:30:00.000'), 'TIMESTAMP', '2024-03-31 02:30:00'],
    ['timestamp(6) null', "'2024-01-01 01:00:03.702001'", at('2024-01-01T09:00:03.702'), TZ, '2024-01-01 00:00:03.702001+00'],
    ['json', `'[9007199254740993]'`, '[9007199254740993]', 'JSON', '[9007199254740993]'],
    ["enum('a', 'é')", "'é'", 'é', 'VARCHAR', 'é'],
    ["set('a', 'b')", "'a,b'", 'a,b', 'VARCHAR', 'a,b'],
  ],
  sqlite: [
    ['integer', '-5', -5, 'BIGINT', '-5'],
    ['integer', '9007199254740993', '9007199254740993', 'BIGINT', '9007199254740993'],
    ['integer', "'none'", 'none', 'VARCHAR', 'none'],
    ['real', '2.0', 2, 'DOUBLE', '2.0'],
    ['decimal(5, 2)', '-0.5', -0.5, 'DOUBLE', '-0.5'],
    ['boolean', 'true', true, 'BOOLEAN', 'true'],
    ['text', "'=1+1'", '=1+1', 'VARCHAR', '=1+1'],
    ['text', "'2024-03-01'", '2024-03-01', 'VARCHAR', '2024-03-01'],
    ['blob', "x'00ff'", '00ff', 'BLOB', '\\x00\\xFF'],
    ['date', "'2024-03-01'", at('2024-03-01T00:00:00.000'), 'DATE', '2024-03-01'],
    ['datetime', "'2024-03-31 02:30:00'", at('2024-03-31T02:30:00.000'), 'TIMESTAMP', '2024-03-31 02:30:00'],
    ['datetime', "'2024-01-01T00:00:03.702Z'", at('2024-01-01T09:00:03.702'), TZ, '2024-01-01 00:00:03.702+00'],
    ['json', `'[9007199254740993]'`, '[9007199254740993]', 'JSON', '[9007199254740993]'],
    ['', '1.5', 1.5, 'DOUBLE', '1.5'],
  ],
}

/** Makes the table `typed`: an id and one column a case, in one row of values and one of nulls. */
export async function seedTyped({ engine, run }) {
  const cases = TYPED_CELLS[engine]
  await run(`create table typed (id integer primary key, ${cases.map(([type], index) => `c${index} ${type}`)})`)
  await run(`insert into typed values (1, ${cases.map(([, literal]) => literal)}), (2, ${cases.map(() => 'null')})`)
}
