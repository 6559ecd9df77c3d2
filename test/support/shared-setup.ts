/* Runs before each file that shares its process, and forgets what the files before it left there. */
import mysql from 'mysql2'

// Older versions leave some settings out of the key of a cached parser.
mysql.clearParserCache()
delete globalThis[Symbol.for('fetchmode.warnings')]
