-- Rows are only ever added, each under its own transaction's id, so no writer waits for another.
create function announce_changes() returns trigger language plpgsql security definer
set search_path = public, pg_temp as $$
begin
  execute format('insert into cache_changes (tag) select distinct %L || %I from changed on conflict do nothing',
    tg_argv[0] || ':', tg_argv[1]);
  return null;
end $$;

-- For a row trigger with a condition of its own.
create function announce_store_change() returns trigger language plpgsql security definer
set search_path = public, pg_temp as $$
begin
  insert into cache_changes (tag) values ('store:' || coalesce(new.store_id, old.store_id)) on conflict do nothing;
  return null;
end $$;

-- A module's migration calls this for each table that public pages show. `kind` is store, merchant or platform.
create function shown_in_shops(shown text, kind text default 'store', id_column text default null)
returns void language plpgsql as $$
declare
  event text;
begin
  foreach event in array array['insert', 'update', 'delete'] loop
    execute format('create trigger %I after %s on %I referencing %s table as changed
      for each statement execute function announce_changes(%L, %L)', 'announce_' || event, event, shown,
      case event when 'delete' then 'old' else 'new' end, kind, coalesce(id_column, kind || '_id'));
  end loop;
end $$;
revoke execute on function shown_in_shops from public;
