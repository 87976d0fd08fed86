ALTER TABLE "stock_levels" DROP CONSTRAINT "stock_levels_store_id_stores_id_fk";
--> statement-breakpoint
ALTER TABLE "stock_movements" DROP CONSTRAINT "stock_movements_store_id_stores_id_fk";
