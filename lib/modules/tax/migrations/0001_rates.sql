-- In basis points. Rates before 2023 are not recorded.
INSERT INTO "tax_rates" ("country", "tax_class", "valid_from", "rate")
SELECT country, 'standard', '2023-01-01', rate FROM (VALUES
  ('AT', 2000), ('BE', 2100), ('BG', 2000), ('CY', 1900), ('CZ', 2100), ('DE', 1900), ('DK', 2500),
  ('EE', 2000), ('ES', 2100), ('FI', 2400), ('FR', 2000), ('GR', 2400), ('HR', 2500), ('HU', 2700),
  ('IE', 2300), ('IT', 2200), ('LT', 2100), ('LU', 1600), ('LV', 2100), ('MT', 1800), ('NL', 2100),
  ('PL', 2300), ('PT', 2300), ('RO', 1900), ('SE', 2500), ('SI', 2200), ('SK', 2000)
) AS standard (country, rate);

INSERT INTO "tax_rates" ("country", "tax_class", "valid_from", "rate") VALUES
  ('EE', 'standard', '2024-01-01', 2200), ('EE', 'standard', '2025-07-01', 2400),
  ('FI', 'standard', '2024-09-01', 2550),
  ('RO', 'standard', '2025-08-01', 2100),
  ('SK', 'standard', '2025-01-01', 2300),
  ('LU', 'standard', '2024-01-01', 1700),
  ('LU', 'intermediate', '2023-01-01', 1300), ('LU', 'intermediate', '2024-01-01', 1400),
  ('LU', 'reduced', '2023-01-01', 700), ('LU', 'reduced', '2024-01-01', 800),
  ('LU', 'super_reduced', '2023-01-01', 300),
  ('BE', 'intermediate', '2023-01-01', 1200), ('BE', 'reduced', '2023-01-01', 600),
  ('DE', 'reduced', '2023-01-01', 700),
  ('FR', 'intermediate', '2023-01-01', 1000), ('FR', 'reduced', '2023-01-01', 550),
  ('FR', 'super_reduced', '2023-01-01', 210),
  ('NL', 'reduced', '2023-01-01', 900);
