-- Content pages show the seller's details.
select shown_in_shops('invoice_settings');
