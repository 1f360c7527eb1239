/* A plain C baseline for the differential uniformity over F_{2^n}: a table of values, one u for a
 * power map, and x and x + u counted once.
 * gcc -O2 uniformity.c -o uniformity && ./uniformity 8 285
 * Arguments: n, the bits of a primitive modulus, and the exponents of a sum of powers of x.
 * Prints: its uniformity; or without exponents, "d,uniformity" for each x^d with 0 < d < 2^n - 1. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int size, *power, *value, *count;

static void add_term(int exponent) {
  for (int i = 0, log = 0; i < size - 1; i++) {
    value[power[i]] ^= power[log];
    log += exponent;
    if (log >= size - 1) log -= size - 1;
  }
}

/* The most x that give f(x + u) + f(x) one value. Of x and x + u, one lacks u's top bit. */
static int most_solutions(int u) {
  int top = 1 << (31 - __builtin_clz(u)), most = 0;
  memset(count, 0, size * sizeof *count);
  for (int i = 0; i < size / 2; i++) {
    int x = i + (i & -top), pairs = ++count[value[x] ^ value[x ^ u]];
    if (pairs > most) most = pairs;
  }
  return 2 * most;
}

int main(int argc, char **argv) {
  if (argc < 3) return 2;
  int modulus = atoi(argv[2]), most = 0;
  size = 1 << atoi(argv[1]);
  power = calloc(size, sizeof *power);
  value = calloc(size, sizeof *value);
  count = calloc(size, sizeof *count);
  for (int i = 0, x = 1; i < size - 1; i++) {
    power[i] = x;
    x = 2 * x >= size ? 2 * x ^ modulus : 2 * x;
  }
  if (argc == 3) {
    for (int d = 1; d < size - 1; d++) {
      memset(value, 0, size * sizeof *value);
      add_term(d);
      printf("%d,%d\n", d, most_solutions(1));
    }
    return 0;
  }
  for (int i = 3; i < argc; i++) add_term(atoi(argv[i]) % (size - 1));
  for (int u = 1; u < size; u++) {
    int solutions = most_solutions(u);
    if (solutions > most) most = solutions;
  }
  printf("%d\n", most);
}
