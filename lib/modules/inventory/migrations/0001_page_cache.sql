select shown_in_shops('stock_items');

-- Pages show no figure above 10, so selling from a full shelf leaves them cached.
create trigger announce_level after insert or delete on stock_levels for each row
  execute function announce_store_change();
create trigger announce_low_level after update on stock_levels for each row
  when (least(old.quantity - old.reserved, 11) <> least(new.quantity - new.reserved, 11))
  execute function announce_store_change();
