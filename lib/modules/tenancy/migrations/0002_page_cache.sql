select shown_in_shops('stores', 'store', 'id'), shown_in_shops('merchants', 'merchant', 'id'),
  shown_in_shops('platforms', 'platform', 'id'), shown_in_shops('platform_modules', 'platform');
