import { from, shape } from 'fetchmode'
import { DataTypes, Sequelize } from 'sequelize'
import { DataSource } from 'typeorm'
import { expect, onTestFinished, test, vi } from 'vitest'
import { onEngines } from '../support/engines.ts'
import { expectCode } from '../support/results.ts'
import { seedShop } from '../support/shop.ts'

onEngines(['postgres'], seedShop, (database) => {
  test("shape reads a model instance's values, through its getters and with its includes", async () => {
    const sequelize = new Sequelize(database.url, { logging: false, define: { timestamps: false } })
    const shouted = {
      type: DataTypes.STRING,
      get() {
        return this.getDataValue('name').toUpperCase()
      },
    }
    const User = sequelize.define('user', { name: shouted })
    User.hasMany(sequelize.define('post', {}), { foreignKey: 'user_id' })
    const users = await User.findAll({ where: { id: [2, 3] }, include: 'posts', order: ['id'] }).finally(() =>
      sequelize.close(),
    )
    expect(shape(users, 'row')).toStrictEqual([
      { name: 'BOB', id: 2, posts: [] },
      { name: 'CYD', id: 3, posts: [{ id: 12, user_id: 3 }] },
    ])
  })

  test('TypeORM gets its connection back, however its stream is left', async () => {
    const source = await new DataSource({ type: 'postgres', url: database.url, poolSize: 1 }).initialize()
    onTestFinished(() => source.destroy())
    const numbers = from(() =>
      source.createQueryBuilder().select('n').from('(select generate_series(1, 1e7) n)', 't').stream(),
    )
    const ways = [
      async () => {
        for await (const _ of numbers.fetchUsing('column').stream()) break
      },
      () => expectCode('ROW_COUNT', () => numbers.fetchUsing('scalar')),
      () => expect(numbers.fetchUsing('column').execute({ signal: AbortSignal.timeout(0) })).rejects.toThrow(/timeout/),
    ]
    for (const leave of ways) {
      await leave()
      await vi.waitFor(() => expect(source.driver.master.idleCount).toBe(1))
    }
  })
})
