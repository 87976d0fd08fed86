-- Products that a bulk write has left to be indexed, so that its next batch and the index each get a processor.
create table product_backlog (
  store_id bigint not null,
  product_ids bigint[] not null
);
create index product_backlog_store_id_idx on product_backlog (store_id);
alter table product_backlog enable row level security;
create policy tenant on product_backlog for select to stoa_tenant
  using (store_id = (select nullif(current_setting('stoa.store_id', true), '')::bigint));
-- Lists change when the index does.
select shown_in_shops('product_backlog');

create function index_later() returns void language sql security definer set search_path = public, pg_temp as $$
  with taken as (delete from product_changes where transaction_id = pg_current_xact_id() returning *)
  insert into product_backlog
  select store_id, array_agg(distinct id) from taken, unnest(product_ids) as id group by store_id
$$;
revoke execute on function index_later from public;
grant execute on function index_later to stoa_tenant;

-- Indexes some of the caller's store's backlog, or with no store of anyone's, as the transaction commits.
-- Answers whether there was any.
create function index_backlog() returns boolean language plpgsql security definer
set search_path = public, pg_temp as $$
declare
  store bigint := coalesce(nullif(current_setting('stoa.store_id', true), '')::bigint,
    (select min(store_id) from product_backlog));
begin
  -- So that whoever finds none left knows that nobody is still at work on it.
  perform pg_advisory_xact_lock(hashtextextended('product_listings ' || store, 0));
  with taken as (
    delete from product_backlog
    where ctid = any (array(select ctid from product_backlog where store_id = store limit 4)) returning *
  )
  insert into product_changes select * from taken;
  return found;
end $$;
revoke execute on function index_backlog from public;
grant execute on function index_backlog to stoa_tenant;
