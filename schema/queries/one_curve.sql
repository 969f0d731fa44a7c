-- The row of one curve. No row, inside `coverage`, means trivial torsion or a singular pair.
SELECT * FROM torsion WHERE a = -43 AND b = 166;
