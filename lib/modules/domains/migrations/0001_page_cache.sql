select shown_in_shops('store_domains');
