-- The questions that the shell's .examples lists and runs.
-- Each is a paragraph: a comment line with the question, and the script that answers it.

-- How many pairs of each field give a permutation?
select p, n, q, pairs, permutations from field;

-- Is there any pair on which the theorem and the computation disagree?
select count(*) as disagreements from trinomial where n <= 3 and is_pp <> predicted;

-- Which b go with a = g^14 when q = 27?
select a, b, gf_as_power(p, n, b) as b_power, is_pp, cond2
from trinomial where p = 3 and n = 3 and a = gf(3, 3, 'g^14') and cond1;

-- What are the permutations of GF(3^6), up to symmetry?
select a_log, b_log, proof_case, size from orbit where p = 3 and n = 3 and is_pp;

-- How much does the second condition add to the first?
select n, count(*) as cond1, count(*) filter (where cond2) as cond1_and_cond2
from trinomial where p = 3 and n <= 3 and cond1 group by n;

-- Which cases of the proof hold the permutations?
select n, proof_case, sum(size) as pairs, sum(case when is_pp then size else 0 end) as permutations
from orbit where p = 3 and n in (2, 3) group by n, proof_case order by n, proof_case;

-- Which pairs pass Williams' criterion and still do not permute?
select n, a, b, has_root, disc_zeros from trinomial
where p = 3 and n <= 3 and disc_squares = 0 and not is_pp;

-- How near does a non-permutation come to passing that criterion?
select n, min(disc_squares) as fewest_squares from orbit
where p = 3 and n in (2, 3) and not is_pp group by n;

-- Which permutations have both coefficients in the subfield GF(27)?
select a_log, b_log from trinomial
where p = 3 and n = 3 and is_pp and holds('in_fq(a) and in_fq(b)', p, n, a, b);

-- Why is a = g^5, b = g^17 no permutation of GF(3^6)?
.explain --n 3 g^5 g^17

-- Do the paper's two conditions, typed as printed, match the data?
.check --p 3 --n 1..3 a^qb^q = a(b^{q+1} - a^{q+1}) and is_square(1 - (b/a)^{q+1})

-- How does the discriminant vary over the (a_log, b_log) plane for q = 27?
.plot select a_log, b_log, disc_squares from trinomial where p = 3 and n = 3

-- How far outside the Hasse-Weil band of +-31 are the permutations for q = 243? (adds n = 5)
.generate --n 5
.plot --log select disc_nonsquares - disc_squares as excess, sum(size) as pairs from orbit where p = 3 and n = 5 group by excess order by excess

-- Which trinomials X^r h(X^(q-1)) permute for infinitely many q = 2^n, and are no power map in disguise? (keeps the table small_atlas)
.prove --p 2 --keep small_atlas --for 'r in 1..7' --for '1 \le s < t \le 6' X^r(1 + X^{s(q-1)} + X^{t(q-1)})
select polynomial, condition, components from small_atlas where residues is not null and not is_power;
