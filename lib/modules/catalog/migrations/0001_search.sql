-- The search index. Triggers alone write these tables; tenants may read their own rows.
-- None refers to products, so that keeping them fresh takes no lock that a checkout could wait for.

-- One row for each period in which a product's lowest price stays the same: a sale starts and ends with no write.
create table product_listings (
  store_id bigint not null,
  product_id bigint not null,
  valid_from timestamptz not null,
  valid_until timestamptz not null,
  price bigint not null,
  -- Only for a product with several periods, whose band cannot be a term.
  dated_band bigint,
  title_en text collate "C" not null,
  title_fr text collate "C" not null,
  title_de text collate "C" not null,
  title_lb text collate "C" not null,
  primary key (store_id, product_id, valid_from) include (valid_until, price)
);
create index product_listings_dated_idx on product_listings (store_id, valid_until, valid_from)
  include (product_id, dated_band) where dated_band is not null;
do $$ declare name text; begin
  -- Each order has all that a list asks about, so a late page is found without reading the table.
  foreach name in array array['price', 'title_en', 'title_fr', 'title_de', 'title_lb'] loop
    execute format('create index %I on product_listings (store_id, %I, product_id) include (valid_from, valid_until)',
      'product_listings_' || name || '_idx', name);
  end loop;
end $$;

-- Which products have a term: one bit for each of a segment's 4,096 ids, less the empty bytes at both ends.
-- A term is a word, or begins with a sign that no word has; search/terms.ts lists them.
create table product_postings (
  store_id bigint not null,
  segment integer not null,
  skipped smallint not null,
  -- In the titles, brand or codes, which ranks a product higher.
  in_headline boolean not null,
  term text collate "C" not null,
  bits varbit not null,
  primary key (store_id, term, in_headline, segment)
) with (fillfactor = 90);

-- The terms under which each product is posted now, so that a change writes only the difference.
create table product_terms (
  store_id bigint not null,
  product_id bigint not null,
  headline tsvector not null,
  other tsvector not null
);
create index product_terms_product_id_idx on product_terms (store_id, product_id);
alter table product_terms alter headline set statistics 0, alter other set statistics 0;

-- Products of which a stock level has sold out or come back since they were indexed. A checkout only adds rows
-- here, so it never waits for the index; a list looks these products' stock up itself.
create table product_stock_turns (
  store_id bigint not null,
  product_id bigint not null
);
create index product_stock_turns_product_id_idx on product_stock_turns (store_id, product_id);

-- What an open transaction has changed. It empties its own rows as it commits.
create table product_changes (
  store_id bigint not null,
  product_ids bigint[] not null,
  transaction_id xid8 not null default pg_current_xact_id()
);
create index product_changes_transaction_id_idx on product_changes (transaction_id);

do $$ declare name text; begin
  foreach name in array array[
    'product_listings', 'product_postings', 'product_terms', 'product_stock_turns', 'product_changes'
  ] loop
    execute format('alter table %I enable row level security', name);
    execute format('create policy tenant on %I for select to stoa_tenant
      using (store_id = (select nullif(current_setting(''stoa.store_id'', true), '''')::bigint))', name);
  end loop;
end $$;

-- As foldText, whatever the database's locale.
create function search_fold(source text) returns text language sql immutable parallel safe
return replace(replace(replace(replace(replace(replace(
  lower(regexp_replace(normalize(source, nfkd), '[\u0300-\u036f\u00ad]+', '', 'g')),
  'ß', 'ss'), 'æ', 'ae'), 'œ', 'oe'), 'ø', 'o'), 'ł', 'l'), 'đ', 'd');

-- Splits what is indexed and what is searched for alike. A word counts up to its 40th character.
create function search_words(source text) returns text[] language plpgsql immutable parallel safe as $$
declare
  spaced text := regexp_replace(left(public.search_fold(source), 150000),
    '[\u0001-\u001f!-/:-@\[-`{-\u00bf\u00d7\u00f7\u2000-\u2bff\u3000-\u303f]+', ' ', 'g');
begin
  if spaced ~ '[^ ]{41}' then
    spaced := regexp_replace(spaced, '([^ ]{40})[^ ]+', '\1', 'g');
  end if;
  return array_remove(string_to_array(spaced, ' '), '');
end $$;

-- As termOf. Codes are kept apart from words, or the letters that all SKUs begin with would match a term per product.
create function search_terms(source text) returns text[] language plpgsql immutable parallel safe as $$
declare
  words text[] := public.search_words(source);
begin
  if array_to_string(words, '') !~ '[0-9]' then
    return words;
  end if;
  return array_remove(array(select unnest(case when word !~ '[0-9]' then array[word]
    when word ~ '^[0-9]{8,}$' then array['$' || word]
    else array['%' || word, substring(word from '^[^0-9]{2,}')] end) from unnest(words) word), null);
end $$;

create function posting_bits(skipped smallint, bits varbit) returns bit language sql immutable parallel safe
return bits::bit(4096) >> skipped;

create function trimmed_bits(whole bit) returns table (skipped smallint, bits varbit)
language sql immutable parallel safe as $$
  select ((512 - length(rest)) * 8)::smallint,
    substring(whole from (512 - length(rest)) * 8 + 1 for length(rtrim(rest, '\x00')) * 8)::varbit
  from (select ltrim(substr(bit_send(whole), 5), '\x00') as rest offset 0) bytes
$$;

-- Where a price's band begins: 0, 10, 15, 20, 30, 50, 70, 100, 150…
create function price_band(price bigint) returns bigint language sql immutable parallel safe
return case when price < 10 then 0 else (10 ^ (length(price::text) - 2))::bigint
  * ('{10,15,20,30,50,70}'::integer[])[width_bucket(left(price::text, 2)::integer, '{10,15,20,30,50,70}'::integer[])] end;

-- The statistics know nothing of rows loaded in this transaction, and a nested loop chosen on their word would
-- take quadratic time. Hence one pass over each table, and hash joins. The store is named through a sub-select: one that
-- the statistics lack would count as empty, and any index that begins with it as good as another.
create function index_products(store bigint, ids bigint[]) returns void language plpgsql
set search_path = public, pg_temp set enable_nestloop = off set jit = off set work_mem = '64MB'
set plan_cache_mode = force_custom_plan as $$
declare
  fallback text := (select default_language from stores where id = store);
  emptied tid[];
begin
  delete from product_listings where store_id = (select store) and product_id = any (ids);
  -- Before the stock is read, so that a turn which commits in between stays noted.
  delete from product_stock_turns where store_id = (select store) and product_id = any (ids);

  with chosen as materialized (
    select id, is_active, is_featured, is_digital, option_names, replace(brand, '|', '/') as brand
    from products where store_id = (select store) and id = any (ids)
  ), variants as materialized (
    select product_id, sku, gtin, option_values, price, sale_price, sale_starts_at, sale_ends_at
    from product_variants where store_id = (select store) and product_id = any (ids)
  ), turns as (
    select distinct product_id, unnest(case when sale_price is null then array['-infinity'::timestamptz]
      else array_remove(array['-infinity', sale_starts_at, sale_ends_at], null) end) as moment
    from variants
  ), periods as (
    select product_id, moment as valid_from,
      lead(moment, 1, 'infinity') over (partition by product_id order by moment) as valid_until,
      min(coalesce(case when moment >= coalesce(sale_starts_at, '-infinity')
        and moment < coalesce(sale_ends_at, 'infinity') then sale_price end, price)) as price
    from turns join variants using (product_id) group by product_id, moment
  ), codes as (
    -- A SKU is also found without its punctuation.
    select product_id, string_agg(concat_ws(' ', sku, translate(sku, '-_./ ', ''), gtin), ' ') as codes
    from variants group by product_id
  ), choices as (
    -- A filter is written Name:Value, and several are joined by a bar.
    select product_id, array_agg('+' || translate(name, ':|', ' /') || ':' || replace(value, '|', '/')) as options
    from (select product_id, unnest(option_names) as name, unnest(option_values) as value
      from variants join chosen on id = product_id) pairs
    where name <> '' and value <> '' group by product_id
  ), shelves as (
    select product_id, array_agg('#' || category_id) as categories
    from product_categories where store_id = (select store) and product_id = any (ids) group by product_id
  ), texts as (
    select product_id, string_agg(title, ' ') as titles, string_agg(description, ' ') as descriptions,
      -- Among equal matches, the one with the shorter title is more about what was asked for.
      8 - least(min(cardinality(string_to_array(title, ' '))), 8) as brevity,
      min(sorted) filter (where language = 'en') as en, min(sorted) filter (where language = 'fr') as fr,
      min(sorted) filter (where language = 'de') as de, min(sorted) filter (where language = 'lb') as lb,
      coalesce(min(sorted) filter (where language = fallback), min(sorted)) as other
    from (select product_id, language, title, description, left(search_fold(title), 60) as sorted
      from product_translations where store_id = (select store) and product_id = any (ids) offset 0) translations
    group by product_id
  ), stocked as (
    select distinct product_id from stock_items item
    where store_id = (select store) and product_id = any (ids) and exists (
      select from stock_levels where store_id = (select store) and item_id = item.id and quantity > reserved offset 0)
  ), listed as (
    insert into product_listings
    select store, product_id, valid_from, valid_until, price,
      case when isfinite(valid_from) or isfinite(valid_until) then price_band(price) end,
      coalesce(en, other, ''), coalesce(fr, other, ''), coalesce(de, other, ''), coalesce(lb, other, '')
    from periods left join texts using (product_id) order by product_id
    returning *
  ), bands as (
    select product_id, array_remove(array[case when min(dated_band) is null then '^price:' || price_band(min(price)) end,
      '^en:' || left(min(title_en), 1), '^fr:' || left(min(title_fr), 1),
      '^de:' || left(min(title_de), 1), '^lb:' || left(min(title_lb), 1)], null) as bands
    from listed group by product_id
  ), former as (
    delete from product_terms where store_id = (select store) and product_id = any (ids) returning *
  ), latest as (
    insert into product_terms
    select store, id, array_to_tsvector(search_terms(concat_ws(' ', titles, brand, codes))),
      array_to_tsvector(search_terms(coalesce(descriptions, '')) || categories || options || bands || array_remove(array[
        case when is_digital or stocked.product_id is not null then '!stocked' end,
        '!all', case when is_active then '!active' end, case when is_featured then '!featured' end, '=' || brand,
        '~' || nullif(brevity & 4, 0), '~' || nullif(brevity & 2, 0), '~' || nullif(brevity & 1, 0)], null))
    from chosen
    join codes on codes.product_id = id
    join bands on bands.product_id = id
    left join stocked on stocked.product_id = id
    left join texts on texts.product_id = id
    left join choices on choices.product_id = id
    left join shelves on shelves.product_id = id
    returning *
  ), versions as (
    select * from former union all select * from latest
  ), flips as (
    -- A term that both versions of a product have cancels out.
    select term, in_headline, product_id >> 12 as segment,
      bit_xor(B'1'::bit(4096) >> (product_id & 4095)::integer) as flipped
    from (
      select product_id, true as in_headline, unnest(tsvector_to_array(headline)) collate "C" as term from versions
      union all select product_id, false, unnest(tsvector_to_array(other)) collate "C" from versions) every_term
    group by 1, 2, 3
  ), posted as (
    insert into product_postings as posting (store_id, term, in_headline, segment, skipped, bits)
    select store, term, in_headline, segment, skipped, bits from flips, trimmed_bits(flipped)
    where length(bits) > 0 order by term, in_headline, segment
    on conflict (store_id, term, in_headline, segment) do update set (skipped, bits) = (select * from trimmed_bits(
      posting_bits(posting.skipped, posting.bits) # posting_bits(excluded.skipped, excluded.bits)))
    returning ctid as place, length(bits) = 0 as is_empty
  )
  select array(select place from posted where is_empty) into emptied;
  delete from product_postings where ctid = any (emptied);
end $$;
revoke execute on function index_products from public;

-- The trigger functions run as the owner, on the store of the rows that were written.
create function note_product_changes() returns trigger language plpgsql security definer
set search_path = public, pg_temp as $$
begin
  if tg_table_name = 'products' then
    insert into product_changes select store_id, array_agg(id) from changed group by store_id;
  else
    insert into product_changes select store_id, array_agg(distinct product_id) from changed group by store_id;
  end if;
  return null;
end $$;

do $$ declare name text; event text[]; begin
  foreach name in array array['products', 'product_translations', 'product_variants', 'product_categories'] loop
    foreach event slice 1 in array array[['insert', 'new'], ['update', 'new'], ['update', 'old'], ['delete', 'old']] loop
      execute format('create trigger %I after %s on %I referencing %s table as changed
        for each statement execute function note_product_changes()',
        concat_ws('_', 'search', event[1], event[2]), event[1], name, event[2]);
    end loop;
  end loop;
end $$;

-- A title that is missing in one language sorts as the one in the store's default language.
create function note_default_language() returns trigger language plpgsql security definer
set search_path = public, pg_temp as $$
begin
  insert into product_changes select store_id, array_agg(id) from products where store_id = new.id group by store_id;
  return null;
end $$;
create trigger search_default_language after update of default_language on stores for each row
  when (old.default_language <> new.default_language) execute function note_default_language();

-- Indexes what this transaction has changed, and answers whether there was anything. Transactions that change
-- one store's products take turns from here to their end, or each could miss the other's change.
create function index_own_changes() returns boolean language plpgsql security definer
set search_path = public, pg_temp as $$
declare
  batch record;
begin
  if pg_current_xact_id_if_assigned() is null then
    return false;
  end if;
  for batch in
    with taken as (delete from product_changes where transaction_id = pg_current_xact_id() returning *)
    select store_id, array_agg(id) as ids
    from (select store_id, id, (row_number() over (partition by store_id order by id) - 1) / 5000 as part
      from (select distinct store_id, unnest(product_ids) as id from taken) changed) numbered
    group by store_id, part order by store_id, part
  loop
    perform pg_advisory_xact_lock(hashtextextended('product_listings ' || batch.store_id, 0));
    perform index_products(batch.store_id, batch.ids);
  end loop;
  return found;
end $$;
revoke execute on function index_own_changes from public;
grant execute on function index_own_changes to stoa_tenant;

-- At commit, so a product is indexed once however many statements wrote it, and the turn is the last lock taken.
create function index_at_commit() returns trigger language plpgsql security definer
set search_path = public, pg_temp as $$
begin
  perform index_own_changes();
  return null;
end $$;
create constraint trigger search_at_commit after insert on product_changes deferrable initially deferred
  for each row execute function index_at_commit();

create function note_stock_turn() returns trigger language plpgsql security definer
set search_path = public, pg_temp as $$
begin
  insert into product_stock_turns select store_id, product_id from stock_items
    where store_id = coalesce(new.store_id, old.store_id) and id = coalesce(new.item_id, old.item_id);
  return null;
end $$;
create trigger search_stock_removed after delete on stock_levels for each row
  when (old.quantity > old.reserved) execute function note_stock_turn();
create trigger search_stock_added after insert on stock_levels for each row
  when (new.quantity > new.reserved) execute function note_stock_turn();
create trigger search_stock_turned after update on stock_levels for each row
  when ((old.quantity > old.reserved) <> (new.quantity > new.reserved)) execute function note_stock_turn();

-- Indexes some of one store's stock turns as the transaction commits, and answers whether there were any.
create function index_stock_turns() returns boolean language plpgsql security definer
set search_path = public, pg_temp as $$
begin
  insert into product_changes select store_id, array_agg(product_id) from (
    select * from product_stock_turns where store_id = (select min(store_id) from product_stock_turns)
    order by product_id limit 2000) turns
  group by store_id;
  return found;
end $$;
revoke execute on function index_stock_turns from public;
grant execute on function index_stock_turns to stoa_tenant;

select index_products(store_id, array_agg(id)) from products group by store_id;
