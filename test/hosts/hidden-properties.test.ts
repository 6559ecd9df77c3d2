import { defineEntity, MikroORM, p } from '@mikro-orm/postgresql'
import { from, shape } from 'fetchmode'
import { Model } from 'objection'
import { DataTypes, Sequelize, Model as SequelizeModel } from 'sequelize'
import { DataSource, EntitySchema } from 'typeorm'
import { expect, onTestFinished, test } from 'vitest'
import { onEngines } from '../support/engines.ts'
import { parquetOf, xlsxLines } from '../support/files.ts'
import { openForTest } from '../support/hosts.ts'
import { text } from '../support/results.ts'

const withoutPassword = ({ password: _, ...rest }) => rest

class User {
  id = 1
  name = 'ada'
  password = 'secret'
  toJSON() {
    return withoutPassword(this)
  }
}

/** Each gives an account and its member, by the ORM's usual way to keep a property out of JSON. */
const ORMS = {
  async Sequelize({ url }) {
    const sequelize = new Sequelize(url, { logging: false, define: { timestamps: false } })
    onTestFinished(() => sequelize.close())
    class Member extends SequelizeModel {
      toJSON() {
        return withoutPassword(this.get())
      }
    }
    Member.init({ name: DataTypes.STRING, password: DataTypes.STRING }, { sequelize, tableName: 'members' })
    const Note = sequelize.define('note', {})
    Note.belongsTo(Member, { foreignKey: 'member_id', as: 'member' })
    return { members: await Member.findAll(), notes: await Note.findAll({ include: 'member' }) }
  },
  async TypeORM({ url }) {
    const id = { type: Number, primary: true }
    const columns = { id, name: { type: String }, password: { type: String } }
    const member = { type: 'many-to-one', target: 'User', joinColumn: { name: 'member_id' } }
    const entities = [
      new EntitySchema({ name: 'User', target: User, tableName: 'members', columns }),
      new EntitySchema({ name: 'notes', columns: { id }, relations: { member } }),
    ]
    const source = await new DataSource({ type: 'postgres', url, entities }).initialize()
    onTestFinished(() => source.destroy())
    return {
      members: await source.manager.find(User),
      notes: await source.manager.find('notes', { relations: { member: true } }),
    }
  },
  async Objection(database) {
    const { db } = openForTest('knex', database)
    class Member extends Model {
      static tableName = 'members'
      $formatJson(json) {
        return withoutPassword(super.$formatJson(json))
      }
    }
    class Note extends Model {
      static tableName = 'notes'
      static relationMappings = {
        member: {
          relation: Model.BelongsToOneRelation,
          modelClass: Member,
          join: { from: 'notes.member_id', to: 'members.id' },
        },
      }
    }
    return { members: await Member.query(db), notes: await Note.query(db).withGraphFetched('member') }
  },
  async MikroORM({ url }) {
    const properties = { id: p.integer().primary(), name: p.string(), password: p.string().hidden() }
    const Member = defineEntity({ name: 'Member', tableName: 'members', properties })
    const Note = defineEntity({
      name: 'Note',
      tableName: 'notes',
      properties: { id: p.integer().primary(), member: () => p.manyToOne(Member) },
    })
    const orm = await MikroORM.init({ clientUrl: url, entities: [Member, Note] })
    onTestFinished(() => orm.close())
    return {
      members: await orm.em.fork().findAll(Member),
      notes: await orm.em.fork().findAll(Note, { populate: ['member'] }),
    }
  },
}

async function inEachFormat(query) {
  return [
    ...(await Promise.all(['json', 'ndjson', 'csv'].map((format) => text(query.export(format))))),
    `${await xlsxLines(query.export('xlsx'))}`,
    JSON.stringify(await parquetOf(query.export('parquet'))),
  ]
}

async function expectHidden(rows) {
  for (const choice of [
    ['row'],
    ['tuple'],
    ['group', { key: 'id' }],
    ['row', { value: (row) => ({ ...row }) }],
    ['row', { into: class {} }],
  ]) {
    const query = from(rows).fetchUsing(...choice)
    for (const written of [...(await inEachFormat(query)), JSON.stringify([...(await query.execute())])]) {
      expect(written).toContain('ada')
      expect(written).not.toMatch(/password|secret/)
    }
  }
}

async function expectNameable(members) {
  const csv = (...choice) =>
    text(
      from(members)
        .fetchUsing(...choice)
        .export('csv'),
    )
  expect(await csv('row', { pick: ['name', 'password'] })).toBe('name,password\r\nada,secret\r\n')
  expect(await csv('column', { value: ({ password }) => password })).toBe('value\r\nsecret\r\n')
  expect(shape(members, 'keyPair', { key: 'id', value: 'password' })).toEqual(new Map([[1, 'secret']]))
}

test("what a class's toJSON leaves out stays hidden, unless an option names it", async () => {
  await expectHidden([new User()])
  await expectHidden([{ id: 1, members: [new User()] }])
  await expectNameable([new User()])
})

test('what toJSON masks is exported masked', async () => {
  const row = { card: '4111', toJSON: () => ({ card: '****' }) }
  expect(await text(from([row]).fetchUsing('row').export('csv'))).toBe('card\r\n****\r\n')
})

onEngines(
  ['postgres'],
  ({ run }) =>
    run(`create table members as select 1 as id, 'ada' as name, 'secret' as password;
      create table notes as select 1 as id, 1 as member_id`),
  (database) => {
    test.each(Object.keys(ORMS))('what a model of %s hides stays hidden, in a relation too', async (name) => {
      const { members, notes } = await ORMS[name](database)
      await expectHidden(members)
      await expectHidden(notes)
      await expectNameable(members)
    })
  },
)
