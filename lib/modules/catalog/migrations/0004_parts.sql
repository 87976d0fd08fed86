ALTER TABLE "price_periods" DROP CONSTRAINT "price_periods_store_id_stores_id_fk";
--> statement-breakpoint
ALTER TABLE "product_categories" DROP CONSTRAINT "product_categories_store_id_stores_id_fk";
--> statement-breakpoint
ALTER TABLE "product_translations" DROP CONSTRAINT "product_translations_store_id_stores_id_fk";
