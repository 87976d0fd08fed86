CREATE TABLE "tax_rates" (
	"country" text NOT NULL,
	"tax_class" text NOT NULL,
	"valid_from" date NOT NULL,
	"rate" integer NOT NULL,
	CONSTRAINT "tax_rates_country_tax_class_valid_from_pk" PRIMARY KEY("country","tax_class","valid_from")
);
--> statement-breakpoint
ALTER TABLE "tax_rates" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE POLICY "tenant" ON "tax_rates" AS PERMISSIVE FOR SELECT TO "stoa_tenant" USING (true);