-- The questions that the shell's .examples lists and runs.
-- Each is a paragraph: a comment line with the question, and the script that answers it.

-- Which s and t let X^4(1 + aX^(s(q-1)) + bX^(t(q-1))) permute, for even q?
.search --q 8,16,32 --by s,t --for '1 \le s < t \le 4' X^4(1 + aX^{s(q-1)} + bX^{t(q-1)})

-- For s = 1 and t = 3, which a and b do it, up to symmetry?
.search --q 16 --list --orbits --elements power X^4(1 + aX^{q-1} + bX^{3(q-1)})

-- What condition do those pairs meet?
.suggest --q 4,8,16,32 --confirm 64 X^4(1 + aX^{q-1} + bX^{3(q-1)})

-- Does that condition hold in larger fields?
.check --q 64,128 --poly 'X^4(1 + aX^{q-1} + bX^{3(q-1)})' a^2 = a^q b and X^3 + X + 1/N(b) has no root in F_q

-- Is it a theorem for every n?
.prove --p 2 --poly 'X^4(1 + aX^{q-1} + bX^{3(q-1)})' a^2 = a^q b and X^3 + X + 1/N(b) has no root in F_q

-- Is the case a = b = 1 in the literature already?
.known --q 32,128 X^4(1 + X^{q-1} + X^{3(q-1)})

-- How do I keep the theorem, for SQL to read? (keeps the table my_theorem)
.prove --p 2 --keep my_theorem X^4(1 + aX^{q-1} + bX^{3(q-1)})
select polynomial, condition, verdict from my_theorem;

-- Which such trinomials with a = b = 1 permute for infinitely many n, and are no power map in disguise? (keeps the table small_atlas)
.prove --p 2 --keep small_atlas --for 'r in 1..7' --for '1 \le s < t \le 6' X^r(1 + X^{s(q-1)} + X^{t(q-1)})
select polynomial, condition, components from small_atlas where residues is not null and not is_power;

-- How many pairs (a, b) in each field of the catalogue give a permutation?
select p, n, q, pairs, permutations from field;

-- Is there any pair on which the theorem and the computation disagree?
select count(*) as disagreements from trinomial where n <= 3 and is_pp <> predicted;

-- What are the permutations of GF(3^6), up to symmetry?
select a_log, b_log, proof_case, size from orbit where p = 3 and n = 3 and is_pp;

-- Which permutations have both coefficients in the subfield GF(27)?
select a_log, b_log from trinomial
where p = 3 and n = 3 and is_pp and holds('in_fq(a) and in_fq(b)', p, n, a, b);

-- How far outside the Hasse-Weil band of +-31 are the permutations for q = 243? (adds n = 5)
.generate --n 5
.plot --log select disc_nonsquares - disc_squares as excess, sum(size) as pairs from orbit where p = 3 and n = 5 group by excess order by excess

-- How does the discriminant vary over the (a_log, b_log) plane for q = 27?
.plot select a_log, b_log, disc_squares from trinomial where p = 3 and n = 3

-- Why is a = g^5, b = g^17 no permutation of GF(3^6)?
.explain --n 3 g^5 g^17

-- Which pairs pass Williams' criterion and still do not permute?
select n, a, b, has_root, disc_zeros from trinomial
where p = 3 and n <= 3 and disc_squares = 0 and not is_pp;
