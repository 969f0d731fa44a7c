-- The row of one curve. No row, inside `coverage`, means a singular pair, or a group that
-- is not stored: the trivial one, or one below the --min-order of the sweep.
SELECT * FROM torsion WHERE a = -43 AND b = 166;
