import { shape } from 'fetchmode'
import { DataTypes, Sequelize } from 'sequelize'
import { expect, test } from 'vitest'
import { onEngines } from '../support/engines.ts'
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
})
