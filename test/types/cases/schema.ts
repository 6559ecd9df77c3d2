import type { Generated, JSONColumnType } from 'kysely'

export interface Profile {
  city: string
  address?: { zip: number }
  tags: string[]
}

export interface Database {
  users: {
    id: Generated<number>
    username: string
    role: 'admin' | 'guest'
    born: Date | null
    password: string
    profile: JSONColumnType<Profile>
  }
  posts: { id: Generated<number>; user_id: number; title: string }
}

export interface User {
  id: number
  username: string
  role: 'admin' | 'guest'
  born: Date | null
  password: string
  profile: Profile
}

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

/** `is<number>()(value)` compiles only if the value's type is exactly `number`: not `any`, and no wider or narrower. */
export declare function is<Expected>(): <Actual>(
  value: Actual,
  ...wrong: Same<Actual, Expected> extends true ? [] : [expected: Expected, actual: Actual]
) => void

export declare function itemOf<Item>(items: AsyncIterable<Item>): Item
