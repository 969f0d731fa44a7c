# Usage: Rscript extension.R EXTENSION
# The way of docs/sql.md gives R exact values, where a bare call does not.
library(DBI)
db <- dbConnect(RSQLite::SQLite(), ":memory:")
invisible(dbGetQuery(db, "SELECT load_extension(?)", params = list(commandArgs(TRUE)[1])))
dbWriteTable(db, "torsion", data.frame(a = c(-1L, -1L, 2000000000L), b = c(0L, 1L, 0L)))

found <- dbGetQuery(db, "SELECT CAST(j_invariant(a, b) AS TEXT) AS j,
                                CAST(discriminant(a, b) AS TEXT) AS discriminant,
                                torsion_structure(a, b) AS structure FROM torsion")
# By PARI's ellinit and elltors.
stopifnot(identical(found$j, c("1728", "-6912/23", "1728")),
          identical(found$discriminant, c("64", "-368", "-512000000000000000000000000000")),
          identical(found$structure, c("[2,2]", "[]", "[2]")))
cat("R reads exact values.\n")
