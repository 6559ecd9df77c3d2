import { Lazy } from '@fetchmode/core/host'

/** The lexer and the dialects. They describe the columns of a statement where no driver does. */
export const SQL_READER = new Lazy(() => import('@fetchmode/core/sql'))
