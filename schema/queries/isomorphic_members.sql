-- In a sweep of a family: the stored members that are isomorphic over Q to another.
SELECT minimal_model(ainvs) AS minimal_model, structure, count(*) AS members,
       group_concat(ainvs, ' ') AS models
FROM torsion
GROUP BY 1
HAVING members > 1
ORDER BY members DESC, 1;
