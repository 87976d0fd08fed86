select shown_in_shops('media'), shown_in_shops('content_pages'), shown_in_shops('platform_pages', 'platform');

-- Saving a draft changes no public page.
create trigger announce_theme after insert or delete on themes for each row execute function announce_store_change();
create trigger announce_published_theme after update on themes for each row
  when (old.published <> new.published) execute function announce_store_change();
