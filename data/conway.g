# Writes data/conway.txt:  gap -q -b data/conway.g > data/conway.txt
SetPrintFormattingStatus("*stdout*", false);
Print("# Conway polynomials, from Frank Lübeck's tables as shipped with GAP ", GAPInfo.Version, ".\n");
Print("# Made by: gap -q -b data/conway.g > data/conway.txt\n");
Print("# Each line: p, the degree, then the coefficients from the constant term up.\n");
Print("# Every degree that divides 2n is listed, for p < 1000 and p^n <= 2^21, and every d with p^d <= 2^24.\n");
for p in Filtered([2 .. 999], IsPrime) do
  for d in Union([1 .. LogInt(2^24, p)], Union(List([1 .. LogInt(2^21, p)], n -> DivisorsInt(2 * n)))) do
    coefficients := List(CoefficientsOfUnivariatePolynomial(ConwayPolynomial(p, d)), IntFFE);
    Print(JoinStringsWithSeparator(List(Concatenation([p, d], coefficients), String), " "), "\n");
  od;
od;
QUIT;
