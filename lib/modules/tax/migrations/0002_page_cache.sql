-- Content pages show the VAT number.
select shown_in_shops('tax_settings');
