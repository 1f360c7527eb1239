-- The catalogue's stored tables, in H2's dialect. This file needs none of ppcat's classes.
-- It is the source of jOOQ's generated classes, and its comments are what .schema prints.

CREATE TABLE catalogue (
  format_version INT NOT NULL COMMENT 'The layout of this file',
  family VARCHAR NOT NULL COMMENT 'The exponents s1,s2 of X(1 + aX^(s1(q-1)) + bX^(s2(q-1))); the paper''s are q,2'
);
COMMENT ON TABLE catalogue IS 'One row that describes the file';

CREATE TABLE field (
  p INT NOT NULL COMMENT 'The characteristic',
  n INT NOT NULL COMMENT 'q = p^n, and the field has q^2 elements',
  q INT NOT NULL COMMENT 'p^n',
  modulus VARCHAR NOT NULL COMMENT 'The Conway polynomial of degree 2n, whose root is g',
  depth VARCHAR NOT NULL COMMENT 'What is stored: pairs, orbits or census. Every pair is decided at each depth',
  pairs NUMERIC(26) NOT NULL COMMENT 'Pairs decided, tallied from the work done',
  orbits BIGINT COMMENT 'Orbits found; NULL at depth census',
  permutations BIGINT NOT NULL COMMENT 'Pairs for which f permutes the field',
  disagreements BIGINT COMMENT 'Pairs where is_pp differs from predicted; NULL outside the paper''s family',
  stored_orbits BIGINT NOT NULL COMMENT 'Rows that this field has in the table orbit',
  method VARCHAR NOT NULL COMMENT 'How the pairs were decided',
  version VARCHAR NOT NULL COMMENT 'The version of ppcat that decided them',
  generated_at TIMESTAMP(0) WITH TIME ZONE NOT NULL COMMENT 'When the work ended',
  seconds NUMERIC(12, 2) NOT NULL COMMENT 'Wall-clock time of the run that finished the field',
  PRIMARY KEY (p, n)
);
COMMENT ON TABLE field IS 'One row per catalogued field';

-- pair, orbit and trinomial share these columns.
SET @pair_columns = $$
  p INT NOT NULL COMMENT 'The characteristic',
  n INT NOT NULL COMMENT 'q = p^n, and a and b lie in the field with q^2 elements',
  a BIGINT NOT NULL COMMENT 'The coefficient a. The element c0 + c1*g + ... has the code c0 + c1*p + ...',
  b BIGINT NOT NULL COMMENT 'The coefficient b, as a code',
  is_pp BOOLEAN NOT NULL COMMENT 'Whether f permutes the field; computed, never taken from the theorem',
  predicted BOOLEAN COMMENT 'The verdict of Theorem 1.1',
  a_log BIGINT NOT NULL COMMENT 'a = g^a_log',
  b_log BIGINT NOT NULL COMMENT 'b = g^b_log',
  has_root BOOLEAN NOT NULL COMMENT 'Whether 1 + a*x^s1 + b*x^s2 vanishes at some x with x^(q+1) = 1',
  cond1_value BIGINT COMMENT '(ab)^q - a(N(b) - N(a)); for p = 2, b(1 + N(a) + N(b)) + a^(2q)',
  cond1 BOOLEAN COMMENT 'Whether cond1_value is 0',
  cond2_value BIGINT COMMENT '1 - 4N(b/a); for p = 2, N(b/a), plus 1 if N(b) = 1',
  cond2 BOOLEAN COMMENT 'Whether cond2_value is a nonzero square in F_q; for p = 2, whether its trace to F_2 is 0',
  alt_cond1 BOOLEAN COMMENT 'For p > 3: whether a^(q-1) + 3b = 0',
  alt_cond2 BOOLEAN COMMENT 'For p > 3: whether -3*cond2_value is a nonzero square in F_q',
  disc0 BIGINT COMMENT 'For p = 3: the constant term of the Williams discriminant Delta(Y)',
  disc1 BIGINT COMMENT 'For p = 3: the coefficient of Y in Delta(Y)',
  disc2 BIGINT COMMENT 'For p = 3: the coefficient of Y^2 in Delta(Y)',
  disc3 BIGINT COMMENT 'For p = 3: the coefficient of Y^3 in Delta(Y)',
  disc4 BIGINT COMMENT 'For p = 3: the coefficient of Y^4 in Delta(Y)',
  disc_nonsquares INT COMMENT 'For p = 3: at how many of its q + 1 points the discriminant is a nonsquare',
  disc_zeros INT COMMENT 'For p = 3: at how many points it is zero',
  disc_squares INT COMMENT 'For p = 3: at how many points it is a nonzero square; 0 for a permutation',
  proof_case VARCHAR(3) COMMENT 'For p = 3: the case of the paper''s proof that covers the pair, 1.1 to 3.2'
$$;

-- Queries often leave out p, so the indexes do not start with it.
EXECUTE IMMEDIATE 'CREATE TABLE pair (' || @pair_columns || ')';
COMMENT ON TABLE pair IS 'One row per pair (a, b), stored for the fields of depth pairs';
CREATE INDEX pair_by_code ON pair (n, a, b, p);
CREATE INDEX pair_by_verdict ON pair (is_pp, predicted, cond1, n, p);

EXECUTE IMMEDIATE 'CREATE TABLE orbit (' || @pair_columns
  || ', size BIGINT NOT NULL COMMENT ''The number of pairs in the orbit'')';
COMMENT ON TABLE orbit IS 'One row per orbit under scaling and Frobenius, by its least (a_log, b_log). A census keeps those that permute, survive the sieve, or meet cond1 or alt_cond1';
CREATE INDEX orbit_by_log ON orbit (n, a_log, b_log, p);
CREATE INDEX orbit_by_verdict ON orbit (is_pp, predicted, cond1, n, p);

-- Two look-ups in orbit_by_verdict, where is_pp <> predicted would read every row.
CREATE VIEW disagreement AS
  SELECT * FROM orbit WHERE is_pp = TRUE AND predicted = FALSE
  UNION ALL
  SELECT * FROM orbit WHERE is_pp = FALSE AND predicted = TRUE;
COMMENT ON VIEW disagreement IS 'The orbits where is_pp differs from predicted; complete at every depth';

-- Users' SQL runs under this name.
CREATE USER reader PASSWORD '';
GRANT SELECT ON SCHEMA public TO reader;
