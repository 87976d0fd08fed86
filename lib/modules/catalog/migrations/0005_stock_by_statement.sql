-- Once for each statement, as an import opens a thousand levels at a time.
create function note_new_stock() returns trigger language plpgsql security definer
set search_path = public, pg_temp as $$
begin
  insert into product_stock_turns select added.store_id, item.product_id from added, lateral (
    select product_id from stock_items where store_id = added.store_id and id = added.item_id offset 0) item
  where added.quantity > added.reserved;
  return null;
end $$;
drop trigger search_stock_added on stock_levels;
create trigger search_stock_added after insert on stock_levels referencing new table as added
  for each statement execute function note_new_stock();
