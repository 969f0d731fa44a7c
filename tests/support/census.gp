\\ The census of a height, by methods that share nothing with ectors: other parameters for the four
\\ common groups, and for the rest Kubert's table, a search that widens until it finds no more, and
\\ elltors. It needs curves.gp.

\\ The number of n >= 0 with lo <= n^2 <= hi, as a range.
squares(lo, hi) = if(hi < 0, [0, -1], [if(lo <= 0, 0, sqrtint(lo - 1) + 1), sqrtint(hi)]);

\\ The number of n in the range that are congruent to e modulo 2.
alike(range, e) = max(0, (range[2] - e) \ 2 - (range[1] - 1 - e) \ 2);

\\ The numbers of subgroups Z/2, Z/2 x Z/2, Z/4 and Z/3 of the curves with |a| <= A and |b| <= B.
subgroups(A, B) = {
  my(n = vector(4), reach = 2*max(sqrtint(A), sqrtnint(B, 3)) + 2);
  for(e = -reach, reach,
    \\ The curves with the root e.
    my(lo = if(e, max(-A, -e^2 - B \ abs(e)), -A), hi = if(e, min(A, -e^2 + B \ abs(e)), A), m);
    if(lo > hi, next);
    n[1] += hi - lo + 1 - #[a | a <- Set([-3*e^2, -3*e^2/4]), lo <= a && a <= hi && a == a \ 1];
    \\ It is the largest root, and the others differ by d.
    if(e > 0, n[2] += alike(squares(max(1, -4*hi - 3*e^2), min((3*e - 1)^2, -4*lo - 3*e^2)), e));
    \\ It is twice a point: 3e^2 + a = m^2, and 3e + 2m = s^2 for either sign of m.
    m = squares(max(1, 3*e^2 + lo), 3*e^2 + hi);
    if(m[1] <= m[2], foreach([m, [-m[2], -m[1]]], r,
      n[3] += alike(squares(max(1, 3*e + 2*r[1]), 3*e + 2*r[2]), e)
              - (e > 0 && issquare(6*e) && 2*r[1] <= 3*e && 3*e <= 2*r[2]))));
  \\ A flex (3t^2, y) with y > 0 has a = 6ty - 27t^4 and b = (y - 9t^3)^2 - 27t^6.
  for(t = -sqrtint(reach), sqrtint(reach),
    my(r = squares(27*t^6 - B, 27*t^6 + B), ends = if(t, vecsort([27*t^4 - A, 27*t^4 + A] / (6*t)), [0, B]));
    foreach([r, [-r[2], -max(1, r[1])]], v,
      my(lo = vecmax([1, ceil(ends[1]), v[1] + 9*t^3]), hi = min(floor(ends[2]), v[2] + 9*t^3));
      n[4] += max(0, hi - lo + 1) - (lo <= 4*t^3 && 4*t^3 <= hi)));
  n;
}

\\ The minimal curves there whose torsion contains g.
members(g, A, B) = {
  my(E = ellinit(kubert(g, 't)), f = -27*E.c4, h = -54*E.c6, found = List(), done = 0, size = 16);
  foreach(factor(denominator(E.disc))[, 1], p, if(poldegree(p) > 0,
    my(k = max(ceil(-valuation(f, p) / 4), ceil(-valuation(h, p) / 6))); f *= p^(4*k); h *= p^(6*k)));
  my(k = max(ceil(poldegree(f) / 4), ceil(poldegree(h) / 6)), d = denominator(content([f, h])), last);
  my(scale = (a, b) -> vecprod([p^min(if(a, valuation(a, p) \ 4, oo), if(b, valuation(b, p) \ 6, oo))
                                | p <- [2, 3, 5, 7]]));
  f *= d^4; h *= d^6;
  until(last < size / 4,
    last = 0;
    for(s = 1, size, my(F = s^(4*k) * subst(f, 't, 't/s), G = s^(6*k) * subst(h, 't, 't/s));
      for(r = -size, size, if(max(abs(r), s) <= done || gcd(r, s) > 1, next);
        my(a = subst(F, 't, r), b = subst(G, 't, r), u = scale(a, b));
        if(abs(a) <= A*u^4 && abs(b) <= B*u^6 && 4*a^3 + 27*b^2,
          listput(found, [a/u^4, b/u^6]); last = max(last, size))));
    done = size; size = size * 3 \ 2);
  Set(found);
}

\\ Prints "structure|count|minimal count" for each group.
census(H) = {
  my(A = sqrtnint(H \ 4, 3), B = sqrtint(H \ 27), n = matrix(15, 2), place = Map(), all = [0, 0]);
  for(i = 1, 15, mapput(place, GROUPS[i], i));
  foreach(Set(concat([members(g, A, B) | g <- [[5], [6], [7], [8], [9], [2,4]]])), e,
    my(u = min(if(e[1], sqrtnint(A \ abs(e[1]), 4), oo), if(e[2], sqrtnint(B \ abs(e[2]), 6), oo)));
    if(!isminimal(e[1], e[2]), error("not minimal: ", e));
    n[mapget(place, structure(e)), ] += [u, 1]);
  my(sub = matrix(4, 2));
  for(u = 1, max(sqrtnint(A, 4), sqrtnint(B, 6)), if(moebius(u),
    my(a = A \ u^4, b = B \ u^6, weights = [u == 1, moebius(u)]);
    sub += subgroups(a, b)~ * Mat(weights);
    all += weights * ((2*a + 1)*(2*b + 1) - 1 - 2*min(sqrtint(a \ 3), sqrtnint(b \ 2, 3)))));
  n[3, ] = sub[4, ] - n[6, ] - n[9, ] - n[11, ] - n[14, ];
  n[4, ] = sub[3, ] - n[8, ] - n[11, ] - 2*n[13, ] - 2*n[15, ];
  n[12, ] = sub[2, ] - n[13, ] - n[14, ] - n[15, ];
  n[2, ] = sub[1, ] - 3*sub[2, ] - n[4, ] - n[6, ] - n[8, ] - n[10, ] - n[11, ];
  n[1, ] = all - sum(i = 2, 15, n[i, ]);
  for(i = 1, 15, print(GROUPS[i], "|", n[i, 1], "|", n[i, 2]));
}
