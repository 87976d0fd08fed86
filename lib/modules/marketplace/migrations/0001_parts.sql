ALTER TABLE "import_changes" DROP CONSTRAINT "import_changes_store_id_stores_id_fk";
--> statement-breakpoint
ALTER TABLE "import_issues" DROP CONSTRAINT "import_issues_store_id_stores_id_fk";
--> statement-breakpoint
ALTER TABLE "import_pictures" DROP CONSTRAINT "import_pictures_store_id_stores_id_fk";
