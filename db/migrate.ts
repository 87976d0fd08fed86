import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import type postgres from 'postgres'
import { SetupError } from '@/lib/config/read-variables'
import { logger } from '@/lib/log/logger'
import { pool } from './pool'
import { TENANT_ROLE } from './tenant-tables'

export interface MigrationSource {
  owner: string
  folder: string
}

const MIGRATION_LOCK = 0x5704_0001

const PREPARE = `
  create table if not exists migrations (
    owner text not null, name text not null, hash text not null,
    applied_at timestamptz not null default now(), primary key (owner, name)
  );
  do $$ begin
    if not exists (select from pg_roles where rolname = '${TENANT_ROLE}') then
      create role ${TENANT_ROLE} nologin;
    end if;
    begin
      set local role ${TENANT_ROLE};
      reset role;
    exception when insufficient_privilege then
      grant ${TENANT_ROLE} to current_user;
    end;
  end $$`

/** Privileges follow policies, so a table that was given no policy is closed to tenants, not open. */
const GRANT = `
  grant usage on schema public to ${TENANT_ROLE};
  do $$ declare item record; begin
    for item in
      select c.oid::regclass as name,
        case when exists (select from pg_policy p where p.polrelid = c.oid and p.polcmd <> 'r')
          then 'select, insert, update, delete' else 'select' end as privileges
      from pg_class c
      where c.relnamespace = 'public'::regnamespace
        and (c.relrowsecurity and exists (select from pg_policy p where p.polrelid = c.oid)
          or c.relkind = 'v' and 'security_invoker=true' = any (c.reloptions))
    loop
      execute format('grant %s on %s to ${TENANT_ROLE}', item.privileges, item.name);
    end loop;
  end $$`

function readMigrations(folder: string) {
  const journal = path.join(folder, 'meta/_journal.json')
  if (!existsSync(journal)) return []
  const { entries } = JSON.parse(readFileSync(journal, 'utf8')) as { entries: { tag: string }[] }
  return entries.map(({ tag }) => {
    const text = readFileSync(path.join(folder, `${tag}.sql`), 'utf8').replaceAll('\r\n', '\n')
    return { name: tag, text, hash: createHash('sha256').update(text).digest('hex') }
  })
}

async function migrateOwner(sql: postgres.TransactionSql, { owner, folder }: MigrationSource) {
  const known = readMigrations(folder)
  const applied = await sql`select name, hash from migrations where owner = ${owner}`
  for (const { name, hash } of applied) {
    const file = known.find((migration) => migration.name === name)
    if (!file) {
      throw new SetupError(`The database is newer than this code (it has ${owner}/${name}): upgrade Stoa.`)
    }
    if (file.hash !== hash) {
      throw new SetupError(`Migration ${owner}/${name} changed after it was applied: restore that file.`)
    }
  }
  const pending = known.filter(({ name }) => !applied.some((row) => row.name === name))
  for (const { name, text, hash } of pending) {
    await sql.unsafe(text)
    await sql`insert into migrations (owner, name, hash) values (${owner}, ${name}, ${hash})`
    logger().debug({ owner, name }, 'migration applied')
  }
  return pending.length
}

/** Applies every pending migration, all or none, and answers how many. Instances may race to call it. */
export function migrate(sources: MigrationSource[]): Promise<number> {
  return pool().begin(async (sql) => {
    await sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`
    await sql.unsafe(PREPARE)
    let count = 0
    for (const source of sources) count += await migrateOwner(sql, source)
    if (count > 0) await sql.unsafe(GRANT)
    return count
  })
}
