# Servers for the tests and the benchmark:
#   docker compose up --wait
#   export FETCHMODE_PG_URL=postgres://postgres:fetchmode@127.0.0.1:54320/postgres
#   export FETCHMODE_MYSQL_URL=mysql://root:fetchmode@127.0.0.1:33060/mysql
services:
  postgres:
    image: postgres:17
    environment:
      POSTGRES_PASSWORD: fetchmode
    ports:
      - 127.0.0.1:54320:5432
    healthcheck:
      test: pg_isready -h 127.0.0.1 -U postgres
      interval: 1s
      retries: 60
  mysql:
    image: mysql:8.4
    environment:
      MYSQL_ROOT_PASSWORD: fetchmode
    ports:
      - 127.0.0.1:33060:3306
    healthcheck:
      test: mysqladmin ping -h 127.0.0.1 -pfetchmode
      interval: 1s
      retries: 120
