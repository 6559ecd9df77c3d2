import type { BuiltIns } from './dialect.ts'

const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/))

const AGGREGATES = 'avg count max min sum'
const STATISTICS =
  'bit_and bit_or bit_xor json_arrayagg json_objectagg stddev stddev_pop stddev_samp var_pop var_samp variance'

export const POSTGRES_BUILT_INS: BuiltIns = {
  aggregates: names(`${AGGREGATES} ${STATISTICS} any_value array_agg bool_and bool_or corr covar_pop covar_samp every
    json_agg json_agg_strict json_object_agg jsonb_agg jsonb_agg_strict jsonb_object_agg mode percentile_cont
    percentile_disc range_agg range_intersect_agg regr_avgx regr_avgy regr_count regr_intercept regr_r2 regr_slope
    regr_sxx regr_sxy regr_syy string_agg xmlagg`),
  // The last four are of pgcrypto and uuid-ossp, which come with the server.
  volatile: names(`clock_timestamp gen_random_uuid nextval random random_normal timeofday uuidv4 uuidv7
    gen_random_bytes uuid_generate_v1 uuid_generate_v1mc uuid_generate_v4`),
  clocks: names('now statement_timestamp transaction_timestamp'),
  giveSets: names(`generate_series generate_subscripts json_array_elements json_array_elements_text json_each
    json_each_text json_object_keys jsonb_array_elements jsonb_array_elements_text jsonb_each jsonb_each_text
    jsonb_object_keys jsonb_path_query regexp_matches regexp_split_to_table string_to_table unnest`),
}

export const MYSQL_BUILT_INS: BuiltIns = {
  aggregates: names(`${AGGREGATES} ${STATISTICS} group_concat std`),
  volatile: names('nextval rand random_bytes sys_guid sysdate uuid uuid_short uuid_v4 uuid_v7'),
  clocks: names('curtime now utc_timestamp'),
  giveSets: new Set(),
}

export const SQLITE_BUILT_INS: BuiltIns = {
  aggregates: names(`${AGGREGATES} group_concat json_group_array json_group_object jsonb_group_array jsonb_group_object
    median percentile percentile_cont percentile_disc string_agg total`),
  volatile: names('random randomblob'),
  clocks: new Set(),
  giveSets: new Set(),
}
