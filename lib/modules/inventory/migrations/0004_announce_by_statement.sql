-- New levels are announced once for each statement, as an import opens a thousand at a time.
drop trigger announce_level on stock_levels;
create trigger announce_level after delete on stock_levels for each row execute function announce_store_change();
create trigger announce_insert after insert on stock_levels referencing new table as changed
  for each statement execute function announce_changes('store', 'store_id');
