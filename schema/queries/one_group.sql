-- Every curve with one group.
SELECT a, b, generators FROM torsion WHERE structure = '[6]' ORDER BY a, b;
