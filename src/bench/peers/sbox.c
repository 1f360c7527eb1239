/* Plain C baselines for two measures of an S-box over F_{2^n}.
 * gcc -O2 sbox.c -o sbox && ./sbox boomerang < table
 * The argument is boomerang or nonlinearity. The table is decimal numbers with spaces between. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int size, value[1 << 16], count[1 << 16], last[1 << 16], before[1 << 16];

/* For each a, only pairs x, y with the same difference f(x + a) + f(x) are visited. */
static int boomerang(void) {
  int most = 0;
  for (int a = 1; a < size; a++) {
    memset(count, 0, size * sizeof *count);
    memset(last, -1, size * sizeof *last);
    for (int x = 0; x < size; x++) {
      int difference = value[x] ^ value[x ^ a];
      before[x] = last[difference];
      last[difference] = x;
      for (int y = before[x]; y >= 0; y = before[y]) count[value[x] ^ value[y]] += 2;
    }
    for (int b = 1; b < size; b++)
      if (count[b] > most) most = count[b];
  }
  return most;
}

/* One fast Walsh transform for each component. */
static int nonlinearity(void) {
  int largest = 0, *sum = count;
  for (int v = 1; v < size; v++) {
    for (int x = 0; x < size; x++) sum[x] = 1 - 2 * __builtin_parity(v & value[x]);
    for (int half = 1; half < size; half *= 2)
      for (int start = 0; start < size; start += 2 * half)
        for (int i = start; i < start + half; i++) {
          int other = sum[i + half];
          sum[i + half] = sum[i] - other;
          sum[i] += other;
        }
    for (int u = 0; u < size; u++)
      if (abs(sum[u]) > largest) largest = abs(sum[u]);
  }
  return (size - largest) / 2;
}

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  while (size < 1 << 16 && scanf("%d", value + size) == 1) size++;
  printf("%d\n", strcmp(argv[1], "boomerang") == 0 ? boomerang() : nonlinearity());
  return 0;
}
