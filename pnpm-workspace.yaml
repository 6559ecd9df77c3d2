packages:
  - packages/*
  - bench
  - test
  - test/newest
  - test/oldest
# MikroORM pins a Kysely of its own, and only the application's copy gets fetchUsing.
overrides:
  "@mikro-orm/sql>kysely": ^0.29.10
  "@mikro-orm/postgresql>kysely": ^0.29.10
verifyDepsBeforeRun: install
allowBuilds:
  "@prisma/engines": false
  better-sqlite3: false
  bun: true
  cpu-features: false
  deno: true
  esbuild: true
  node: true
  prisma: false
  protobufjs: false
  ssh2: false
  workerd: false
