import * as drizzle from 'drizzle-orm'
import { NEWEST } from './engines.ts'
import { KITS } from './open-drizzle.ts'

/** Two ids that a double cannot tell apart. */
export const LARGE = ['1800000000000000001', '1800000000000000002']

/** The statements that fill a database with authors, their books, and reviews of those. */
export const LIBRARY = [
  'create table authors (id integer primary key, full_name varchar(20), born date, code bigint)',
  'create table books (id integer primary key, author_id integer, title varchar(20), due date, code bigint)',
  'create table reviews (id integer primary key, book_id integer, code bigint)',
  `insert into authors values (1, 'cyd', '1990-03-01', ${LARGE[0]}), (2, 'ada', null, 7), (3, 'bob', '1985-12-31', ${LARGE[1]})`,
  `insert into books values (10, 1, 'one', '2024-03-01', ${LARGE[0]}), (11, 1, 'two', null, ${LARGE[1]}),
    (12, 3, 'three', '2024-03-02', 8), (13, null, 'four', null, null)`,
  `insert into reviews values (20, 11, ${LARGE[1]}), (21, 11, ${LARGE[0]})`,
]

/** Drizzle's tables for them, and the options that give a database their relations. */
export function library(engine) {
  const { table, integer, text, date, bigint, customType } = KITS[engine]
  const day = () => (engine === 'sqlite' ? text() : date({ mode: 'date' }))
  const code = () => (engine === 'sqlite' ? integer() : bigint({ mode: 'number' }))
  const shouted = customType({
    dataType: () => 'text',
    fromDriver: (cell) => cell.toUpperCase(),
    toDriver: (value) => value.toLowerCase(),
  })
  const authors = table('authors', { id: integer().primaryKey(), name: text('full_name'), born: day(), code: code() })
  const books = table('books', {
    id: integer().primaryKey(),
    authorId: integer('author_id'),
    title: shouted(),
    due: day(),
    code: code(),
  })
  const reviews = table('reviews', { id: integer().primaryKey(), bookId: integer('book_id'), code: code() })
  const tables = { authors, books, reviews }
  return { ...tables, config: NEWEST ? relationsOfNewest(tables) : relationsOfLegacy(tables) }
}

function relationsOfNewest(tables) {
  const relations = drizzle.defineRelations(tables, ({ one, many, authors, books, reviews }) => ({
    authors: { books: many.books({ from: authors.id, to: books.authorId }) },
    books: {
      author: one.authors({ from: books.authorId, to: authors.id }),
      reviews: many.reviews({ from: books.id, to: reviews.bookId }),
    },
  }))
  return { relations }
}

function relationsOfLegacy({ authors, books, reviews }) {
  const { relations } = drizzle
  const schema = {
    ...{ authors, books, reviews },
    ofAuthors: relations(authors, ({ many }) => ({ books: many(books) })),
    ofBooks: relations(books, ({ one, many }) => ({
      author: one(authors, { fields: [books.authorId], references: [authors.id] }),
      reviews: many(reviews),
    })),
    ofReviews: relations(reviews, ({ one }) => ({
      book: one(books, { fields: [reviews.bookId], references: [books.id] }),
    })),
  }
  return { schema, mode: 'default' }
}

/** `where` of a relational query, which each generation writes in its own way. */
export const whereOf = (condition) => (NEWEST ? { RAW: condition } : condition)
