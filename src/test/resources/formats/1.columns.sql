-- Tables, views and variables saved by ppcat. Restore them with .read.
CREATE CACHED TABLE "PPCAT_OWN"."T"(
    "A" INTEGER,
    "B" INTEGER INVISIBLE 
);
INSERT INTO "PPCAT_OWN"."T" VALUES
(1, 2);
CREATE CACHED TABLE "PPCAT_OWN"."U"(
    "I" INTEGER,
    "J" INTEGER GENERATED ALWAYS AS ("I" * @"M")
);
INSERT INTO "PPCAT_OWN"."U"("I") VALUES
(3);
SET @"M" = 5;
